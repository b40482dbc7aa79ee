"""From the chords' times to the velocity on each ring's cap."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hodograph.errors import HodographError, Notice, Progress, no_progress, note, warning
from hodograph.model import Model
from hodograph.numerics.scatter import rms
from hodograph.tools.ring import checks
from hodograph.tools.ring.background import Background, background_of_model, fit_background
from hodograph.tools.ring.cap import Cap, solve_cap
from hodograph.tools.ring.layout import FEWEST_CHORDS, Ring, find_rings
from hodograph.tools.ring.survey import Chords
from hodograph.tools.ring.volume import Volume, iterate, part

MOST_ITERATIONS = 10
_BIASING = 0.01
"""An anomaly of this fraction of the background can shift a fitted gradient by several per cent."""


@dataclass(frozen=True, eq=False)
class Tomogram:
    """The caps by rising radius. `linear` are those of the first pass, the same unless `iterations` > 0."""

    background: Background
    caps: tuple[Cap, ...]
    linear: tuple[Cap, ...]
    iterations: int
    notices: tuple[Notice, ...]

    @property
    def rms(self) -> float:
        return rms(np.concatenate([cap.residual[~cap.blunder] for cap in self.caps]))

    def node_table(self) -> dict[str, NDArray[Any]]:
        """Columns over the nodes of all the caps. `dv` is V − V₀, and `ring` counts from 1."""
        parts = [
            {
                "ring": np.full(len(cap.nodes), number),
                **dict(zip("xyz", cap.nodes.T, strict=True)),
                "v": cap.velocity(cap.nodes),
                "dv": cap.anomaly(cap.nodes),
                "rays": cap.coverage(cap.nodes),
                "sampled": cap.sampled(cap.nodes),
            }
            for number, cap in enumerate(self.caps, 1)
        ]
        return {name: np.concatenate([columns[name] for columns in parts]) for name in parts[0]}


def reconstruct(
    chords: Chords,
    *,
    velocity: float | None = None,
    gradient: float | None = None,
    model: Model | None = None,
    tolerance: float | None = None,
    iterated: bool = False,
    progress: Progress = no_progress,
) -> Tomogram:
    """Find the rings and the anomaly under each.

    The background comes from the 1-D `model`, if one is given. Otherwise it is `velocity` + `gradient` · z,
    and either of them that is None is fitted to the times. `tolerance` is that of `find_rings`.
    """
    chords, notices = checks.usable_chords(chords)
    rings = _rings(chords, tolerance)
    stray = ~np.isin(np.arange(len(chords)), np.concatenate([ring.members for ring in rings]))
    notices += checks.stray_notices(chords, stray)
    if model is None:
        background = fit_background(chords.length[~stray], chords.time[~stray], velocity, gradient)
    else:
        background, departure = background_of_model(model, rings[-1].radius)
        notices.append(note("ring_background_of_model", **vars(background), percent=100 * departure))
        if model.z_bottom[-1] < (depth := float(background.cap_depth(rings[-1].radius, 0.0))):
            notices.append(warning("ring_model_shallow", bottom=float(model.z_bottom[-1]), depth=depth))
    checks.check_times(chords[~stray], background)

    caps = linear = _solve_caps(rings, chords, background, None, part(progress, 0, 10))
    fitted = chords[np.concatenate([cap.ring.members[~cap.blunder] for cap in linear])]
    iterations = 0
    if iterated:
        last = iterate(fitted, background, MOST_ITERATIONS, lambda done: progress(0.1 + 0.8 * done**0.5))
        caps = _solve_caps(rings, chords, background, last.volume, part(progress, 9, 10))
        iterations = max(last.passes, 1)
        if not last.settled:
            notices.append(warning("ring_unsettled", count=iterations))
        notices += checks.depth_notices(caps)
        if len(rings) < 3:
            notices.append(warning("ring_iterated_few_rings"))
    elif checks.too_strong(linear, fitted, lambda done: progress(0.1 + 0.9 * done)):
        notices.insert(0, warning("ring_too_strong", percent=100 * checks.strength(linear)))
    if model is None and None in (velocity, gradient):
        biased = gradient is None and checks.strength(caps) > _BIASING
        notices.append((warning if biased else note)("ring_background_fitted", **vars(background)))
    notices = [*checks.velocity_notices(caps), *notices, *checks.cap_notices(caps)]
    return Tomogram(background, caps, linear, iterations, tuple(notices))


def _rings(chords: Chords, tolerance: float | None) -> list[Ring]:
    if tolerance is not None and not 0 < tolerance < np.inf:
        raise HodographError("ring_bad_tolerance")
    rings = find_rings(chords, tolerance)
    if not rings:
        raise HodographError("ring_none_found", fewest=FEWEST_CHORDS)
    return rings


def _solve_caps(
    rings: Sequence[Ring], chords: Chords, background: Background, volume: Volume | None, progress: Progress
) -> tuple[Cap, ...]:
    return tuple(
        solve_cap(ring, chords[ring.members], background, volume, part(progress, index, len(rings)))
        for index, ring in enumerate(rings)
    )
