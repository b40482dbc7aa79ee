"""The names and units of what the tool computes. Needs no Qt."""

from typing import NamedTuple

from hodograph_app.text.i18n import mark, tr
from hodograph_app.text.units import Units


class Quantity(NamedTuple):
    """`title` is a marked English text. `time` and `length` are the powers of those units in the quantity."""

    title: str
    symbol: str
    time: int
    length: int

    def scale(self, units: Units) -> float:
        """Multiply a stored value by this to show it. What is per second stays per second."""
        return float(units.scale("time") ** max(self.time, 0) * units.scale("length") ** self.length)

    def unit(self, units: Units) -> str:
        length = units.symbol("length") + "²" * (abs(self.length) == 2)
        if self.time < 0:
            return f"{length}/{tr('s')}"
        return "/".join([units.symbol("time")] * self.time + [length] * bool(self.length))

    def suffix(self, units: Units) -> str:
        """The unit for a column's name in a file, such as "_s_km2"."""
        length = [units.length + "2" * (abs(self.length) == 2)] * bool(self.length)
        parts = [*length, "s"] if self.time < 0 else [units.time] * self.time + length
        return "".join(f"_{part}" for part in parts)


LENGTH, TIME, COUNT = Quantity("", "", 0, 1), Quantity("", "T", 1, 0), Quantity("", "", 0, 0)
SPREADING, DIVERGENCE = Quantity(mark("Geometrical spreading"), "G", -1, 2), Quantity("", "J", 0, 2)

QUANTITIES = {
    "t12": Quantity(mark("Mixed derivative"), "T12", 1, -2),
    "t12_error": Quantity(mark("Standard error of T12"), "σ(T12)", 1, -2),
    "t12_margin": Quantity(mark("90 % interval of T12"), "±T12", 1, -2),
    "moveout_velocity": Quantity(mark("Moveout velocity"), "V", -1, 1),
    "spreading": Quantity(mark("Relative spreading, point source"), "G/Gmin", 0, 0),
    "spreading_in_plane": Quantity(mark("Relative spreading, in the plane"), "G/Gmin", 0, 0),
    "t1": Quantity(mark("First derivative by the source"), "T1", 1, -1),
    "t2": Quantity(mark("First derivative by the receiver"), "T2", 1, -1),
    "t11": Quantity(mark("Second derivative by the source"), "T11", 1, -2),
    "t22": Quantity(mark("Second derivative by the receiver"), "T22", 1, -2),
    "tx": Quantity(mark("First derivative by the midpoint"), "TX", 1, -1),
    "tl": Quantity(mark("First derivative by the half-offset"), "TL", 1, -1),
    "txx": Quantity(mark("Second derivative by the midpoint"), "TXX", 1, -2),
    "txl": Quantity(mark("Derivative by midpoint and half-offset"), "TXL", 1, -2),
    "tll": Quantity(mark("Second derivative by the half-offset"), "TLL", 1, -2),
}
