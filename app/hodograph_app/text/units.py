"""The units that the user works in. The core always holds km, s and km/s."""

from dataclasses import dataclass
from typing import Literal

from hodograph.errors import Interval, Measured
from hodograph.survey.display import PER_KM, PER_SECOND, LengthName, TimeName
from hodograph.survey.project import Project
from hodograph_app.text.i18n import mark, tr
from hodograph_app.text.intervals import measured_text
from hodograph_app.text.numbers import number_text, significant, with_error

Quantity = Literal["length", "time", "velocity"]

SYMBOLS = (
    *(mark("km"), mark("m"), mark("cm"), mark("mm"), mark("ft"), mark("yd"), mark("mi")),
    *(mark("s"), mark("ms"), mark("km/s"), mark("m/s"), mark("ft/s")),
)


def unit_text(symbol: str) -> str:
    """A unit's symbol in the user's language."""
    return tr(symbol) if symbol in SYMBOLS else symbol


@dataclass(frozen=True)
class Units:
    """Velocity is the unit of length per second."""

    length: LengthName = "km"
    time: TimeName = "s"

    @classmethod
    def saved_in(cls, project: Project) -> "Units":
        saved = project.extras.get("units")
        saved = saved if isinstance(saved, dict) else {}
        length: LengthName = next((name for name in PER_KM if name == saved.get("length")), "km")
        return cls(length, "ms" if saved.get("time") == "ms" else "s")

    def scale(self, quantity: Quantity) -> float:
        """Multiply a stored value by this to show it; divide a typed one to store it."""
        return PER_SECOND[self.time] if quantity == "time" else PER_KM[self.length]

    def symbol(self, quantity: Quantity) -> str:
        name = self.time if quantity == "time" else self.length
        return unit_text(f"{name}/s" if quantity == "velocity" else name)

    def text(self, value: float, quantity: Quantity, digits: int = 3) -> str:
        """A stored value with its unit, such as "5.39 km/s"."""
        return f"{significant(value * self.scale(quantity), digits)} {self.symbol(quantity)}"

    def exact(self, value: float, quantity: Quantity, digits: int = 10) -> str:
        """A value that the user gave, with its unit and without trailing zeros, such as "8 km/s"."""
        return f"{number_text(value * self.scale(quantity), digits)} {self.symbol(quantity)}"

    def with_error(
        self, value: float, error: float | None, quantity: Quantity, interval: Interval | None = None
    ) -> str:
        """A stored value rounded to its error: "5 ± 2 km", or "5 km (1 to 10 km)".

        A `Measured` value brings its own interval. A time may have either sign, so it keeps its ±.
        """
        scale, symbol = self.scale(quantity), self.symbol(quantity)
        if quantity == "time":
            return f"{with_error(value * scale, error and error * scale)} {symbol}"
        interval = value.interval if isinstance(value, Measured) else interval
        return measured_text(value, error, interval, scale=scale, unit=symbol)


UNIT_CHOICES = {
    Units("km", "s"): mark("Kilometres and seconds"),
    Units("m", "ms"): mark("Metres and milliseconds"),
    Units("m", "s"): mark("Metres and seconds"),
    Units("km", "ms"): mark("Kilometres and milliseconds"),
    Units("ft", "ms"): mark("Feet and milliseconds"),
    Units("ft", "s"): mark("Feet and seconds"),
}
