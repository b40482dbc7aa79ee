"""The units that the user works in. The core always holds km, s and km/s."""

from dataclasses import dataclass
from typing import Literal

from hodograph.survey.project import Project
from hodograph_app.common.i18n import tr
from hodograph_app.common.numbers import number_text, significant, with_error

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

    def exact(self, value: float, quantity: Quantity, digits: int = 10) -> str:
        """A value that the user gave, with its unit and without trailing zeros, such as "8 km/s"."""
        return f"{number_text(value * self.scale(quantity), digits)} {self.symbol(quantity)}"

    def with_error(self, value: float, error: float | None, quantity: Quantity) -> str:
        """A stored value rounded to its error, such as "5 ± 2 km"."""
        scale = self.scale(quantity)
        return f"{with_error(value * scale, error and error * scale)} {self.symbol(quantity)}"
