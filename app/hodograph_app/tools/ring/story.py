"""The words of ring tomography's illustrated report."""

import numpy as np

from hodograph.tools.ring.tomography import Tomogram
from hodograph_app.output.paper.draft import Method, Story
from hodograph_app.text.i18n import tr
from hodograph_app.text.numbers import number_text
from hodograph_app.text.units import Units
from hodograph_app.tools.ring.report import ring_name

_MOST_MAPS = 4
"""Of more rings than this, an even choice is shown."""


def ring_story(tomogram: Tomogram, units: Units, angle: float = 0.0, shift: float = 0.0) -> Story:
    """`angle` and `shift` place the section."""
    caps = tomogram.caps
    names = {index + 1: ring_name(index + 1, cap, units) for index, cap in enumerate(caps)}
    shown = np.linspace(len(caps), 1, min(len(caps), _MOST_MAPS)).round().astype(int)[::-1].tolist()
    section = tr("The anomaly in a vertical section at {angle}°, {shift} from the centre.")
    captions = {"section": section.format(angle=number_text(angle, 6), shift=units.text(shift, "length"))}
    for number in shown:
        captions[f"map-{number}"] = tr("{ring}: the anomaly on its cap, seen from above.").format(
            ring=names[number]
        )
    captions[f"coverage-{len(caps)}"] = tr("How densely rays cover the last ring's cap, and the section.")
    captions[f"residuals-{len(caps)}"] = tr(
        "The delays and residuals of all chords, and the last ring's residuals."
    )
    captions["error"] = tr("The error Q of the recovered anomaly, against the ring's radius.")
    steps = [
        tr(
            "The velocity is a background V₀ = A + Bz and an anomaly δV. In the background, every ray "
            "between two points of a ring lies on one spherical cap. To first order a ray's delay is the "
            "integral of the anomaly along it, so each cap is a problem of plane tomography. It is solved by "
            "damped least squares for a cubic spline, with the damping that makes the delays most likely."
        )
    ]
    if tomogram.iterations:
        steps.append(tr("All the rings were then solved together, with rays bent through the anomaly."))
    source = tr(
        "A Russian paper on the inverse kinematic problem as computed tomography, which builds on "
        "V. G. Romanov's linearisation."
    )
    return Story(tr("Ring tomography"), captions, Method(" ".join(steps), [source]))
