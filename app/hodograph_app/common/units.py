"""The units that the user works in. The core always holds km, s and km/s."""

import math
from dataclasses import dataclass
from typing import Literal

from hodograph.survey.project import Project
from hodograph_app.common.i18n import tr

Quantity = Literal["length", "time", "velocity"]


@dataclass(frozen=True)
class Units:
    """Velocity is the unit of length per second."""

    length: Literal["km", "m"] = "km"
    time: Literal["s", "ms"] = "s"

    @classmethod
    def saved_in(cls, project: Project) -> "Units":
        saved = project.extras.get("units")
        saved = saved if isinstance(saved, dict) else {}
        return cls("m" if saved.get("length") == "m" else "km", "ms" if saved.get("time") == "ms" else "s")

    def scale(self, quantity: Quantity) -> float:
        """Multiply a stored value by this to show it; divide a typed one to store it."""
        small = self.time == "ms" if quantity == "time" else self.length == "m"
        return 1000.0 if small else 1.0

    def symbol(self, quantity: Quantity) -> str:
        if quantity == "time":
            return tr("ms") if self.time == "ms" else tr("s")
        if quantity == "length":
            return tr("m") if self.length == "m" else tr("km")
        return tr("m/s") if self.length == "m" else tr("km/s")

    def text(self, value: float, quantity: Quantity, digits: int = 3) -> str:
        """A stored value with its unit, such as "5.39 km/s"."""
        return f"{significant(value * self.scale(quantity), digits)} {self.symbol(quantity)}"


def significant(value: float, digits: int = 3) -> str:
    """A number to at least `digits` significant digits, with an exponent only if it is extreme."""
    if not 1e-7 <= abs(value) < 1e9:
        return f"{value:.{digits}g}"
    return f"{value:.{max(0, digits - 1 - math.floor(math.log10(abs(value))))}f}"
