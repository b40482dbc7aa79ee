"""What the interpreter supplies to ring tomography, in km and s."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from hodograph.numerics.arrays import Floats
from hodograph.tools.anomaly import GaussianAnomaly
from hodograph.tools.ring.background import Background
from hodograph.tools.ring.design import Design
from hodograph.tools.ring.survey import COLUMNS

BACKGROUNDS = ("fitted", "typed", "model")
MOST_RINGS = 50
COUNTS = {"rings": (1, MOST_RINGS), "directions": (3, 180), "chords": (4, 500)}
"""The design's whole numbers, with their bounds."""

_PUBLISHED = Design()
PUBLISHED_DESIGN: dict[str, float] = {
    "rings": len(_PUBLISHED.radii),
    "radius": _PUBLISHED.radii[-1],
    "directions": _PUBLISHED.directions,
    "chords": _PUBLISHED.chords,
    "noise": _PUBLISHED.noise,
    **vars(_PUBLISHED.background),
    "amplitude": _PUBLISHED.anomaly.amplitude,
    **dict(zip("xyz", _PUBLISHED.anomaly.centre, strict=True)),
    **{f"width_{axis}": round(width, 6) for axis, width in zip("xyz", _PUBLISHED.anomaly.width, strict=True)},
}


@dataclass(frozen=True)
class RingWork:
    """`chords` are rows of `survey.COLUMNS`. A number that is None is taken from the data.

    `velocity` and `gradient` serve a "typed" `background`. `design` holds the designer's fields.
    """

    chords: tuple[tuple[float, ...], ...] = ()
    background: str = BACKGROUNDS[0]
    velocity: float | None = None
    gradient: float | None = None
    tolerance: float | None = None
    design: Mapping[str, float] = field(default_factory=PUBLISHED_DESIGN.copy)

    @property
    def table(self) -> Floats:
        return np.array(self.chords, float).reshape(-1, len(COLUMNS))

    @property
    def settings(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in ("background", "velocity", "gradient", "tolerance")}

    @property
    def options(self) -> dict[str, Any]:
        """The arguments of `reconstruct` that the settings give, apart from a model for the background."""
        typed = {"velocity": self.velocity, "gradient": self.gradient} if self.background == "typed" else {}
        return {"tolerance": self.tolerance, **typed}


def make_design(values: Mapping[str, float]) -> Design:
    """The survey that the designer's fields describe: evenly spaced rings. Raises HodographError."""
    count = int(values["rings"])
    return Design(
        Background(values["velocity"], values["gradient"]),
        GaussianAnomaly(
            values["amplitude"],
            (values["x"], values["y"], values["z"]),
            (values["width_x"], values["width_y"], values["width_z"]),
        ),
        tuple(values["radius"] * number / count for number in range(1, count + 1)),
        int(values["directions"]),
        int(values["chords"]),
        values["noise"],
    )
