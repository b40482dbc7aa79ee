"""What the interpreter knows of a layer from elsewhere, such as a borehole."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, get_args

from hodograph.errors import HodographError, Notice, note
from hodograph.limits import MOST_CURVES, is_number

Quantity = Literal["velocity", "depth", "uniform"]
QUANTITIES: tuple[Quantity, ...] = get_args(Quantity)


@dataclass(frozen=True)
class Fact:
    """One statement about a layer, counted from 1 as in `Result.strata`, water and known layers included.

    Its "velocity" (km/s, everywhere in it) or the "depth" of its base (km) lies between `low` and `high`.
    Either may be None, and equal ones fix the value. A "uniform" layer has one velocity, and takes no bounds.
    """

    layer: int
    quantity: Quantity
    low: float | None = None
    high: float | None = None

    def __post_init__(self) -> None:
        given = [value for value in (self.low, self.high) if value is not None]
        if not (
            type(self.layer) is int
            and 1 <= self.layer <= MOST_CURVES
            and self.quantity in QUANTITIES
            and bool(given) == (self.quantity != "uniform")
            and all(is_number(value) and value > 1e-9 for value in given)
            and given == sorted(given)
        ):
            raise HodographError("bad_fact", layer=str(self.layer)[:60])

    @property
    def bounds(self) -> tuple[float, float]:
        return self.low or 0.0, self.high or math.inf

    @property
    def fixed(self) -> bool:
        return self.low is not None and self.low == self.high

    @property
    def statement(self) -> Notice:
        """The fact as a clause of a message."""
        values = {"layer": self.layer, "low": self.low, "high": self.high}
        match self.quantity, self.low, self.high:
            case "uniform", _, _:
                return note("fact_uniform", layer=self.layer)
            case "velocity", None, _:
                return note("fact_velocity_below", **values)
            case "velocity", _, None:
                return note("fact_velocity_above", **values)
            case "velocity", low, high:
                return note("fact_velocity_is" if low == high else "fact_velocity_between", **values)
            case _, None, _:
                return note("fact_depth_below", **values)
            case _, _, None:
                return note("fact_depth_above", **values)
        return note("fact_depth_is" if self.fixed else "fact_depth_between", **values)


def in_order(facts: Iterable[Fact]) -> tuple[Fact, ...]:
    """From the top down. Of two facts about the same quantity of a layer, the later stands."""
    latest = {(fact.layer, QUANTITIES.index(fact.quantity)): fact for fact in facts}
    return tuple(latest[key] for key in sorted(latest))


def facts_from(items: object) -> tuple[Fact, ...]:
    """Facts, or the JSON objects that a project file holds for them."""
    try:
        if not isinstance(items, list | tuple):
            raise TypeError
        facts = [item if isinstance(item, Fact) else Fact(**item) for item in items]
    except TypeError as error:
        raise HodographError("parameter_not_facts", name="facts", value=str(items)[:60]) from error
    if len(in_order(facts)) < len(facts):
        twice = next(fact for fact in facts if facts.count(fact) > 1 or fact not in in_order(facts))
        raise HodographError("fact_twice", fact=twice.statement)
    return in_order(facts)
