"""Notices gathered by cause, so that a cause which many picks or curves share is told once."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from hodograph.errors import Level, Notice, Place
from hodograph.survey.phase import TABLES
from hodograph_app.text.i18n import counted, tr
from hodograph_app.text.units import Units
from hodograph_app.text.wording import curve_name, describe

LEVELS = ("error", "warning", "note")

_LISTED = {"split_automatically": "offset"}
"""Codes whose notices differ in this value alone. One sentence lists all the values."""

_WRAPPERS = ("about_shear", "line_mean_curve")
"""Codes that only say whose message their value `notice` is."""

_APART = ("phase_assigned", "curve_assigned")
"""Codes whose notices each say something else of their curve."""

_MOST_NAMED = 8
"""So many of the other places are named, which keeps a message to about two lines."""


class Cause(NamedTuple):
    """The first notice of a code, and those that say the same of other rows or curves."""

    first: Notice
    others: tuple[Notice, ...] = ()

    @property
    def level(self) -> Level:
        return self.first.level

    def text(self, units: Units) -> str:
        text = describe(self.first, units)
        if not (places := [notice.place for notice in self.others if notice.place]):
            return text
        names = _names(places[:_MOST_NAMED]) + ("…" if len(places) > _MOST_NAMED else ".")
        if all(place.row is None for place in places):
            return f"{text} " + counted(
                "Likewise in {count} more [curve|curves]: {names}", len(places), names=names
            )
        return f"{text} " + counted(
            "Likewise in {count} more [place|places]: {names}", len(places), names=names
        )


def causes(notices: Iterable[Notice]) -> list[Cause]:
    """The causes, errors first and notes last, and otherwise in the order of the notices.

    Notices with no place in the tables of picks stay apart, since only their words tell one from another.
    """
    groups: dict[object, list[Notice]] = {}
    for number, notice in enumerate(notices):
        inner = notice.values["notice"].code if notice.code in _WRAPPERS else ""
        shared = (inner or notice.code) in _LISTED or (
            notice.place is not None and notice.place.table in TABLES
        )
        shared = shared and notice.code not in _APART
        groups.setdefault((notice.code, inner, notice.level) if shared else number, []).append(notice)
    return sorted(map(_cause, groups.values()), key=lambda cause: LEVELS.index(cause.level))


def _cause(notices: list[Notice]) -> Cause:
    first, *others = notices
    if first.code in _WRAPPERS and first.values["notice"].code in _LISTED:
        inner = _cause([notice.values["notice"] for notice in notices]).first
        return Cause(replace(first, values={**first.values, "notice": inner}))
    if name := _LISTED.get(first.code):
        listed = tuple(notice.values[name] for notice in notices)
        return Cause(replace(first, values={**first.values, name: listed, "count": len(listed)}))
    return Cause(first, tuple(others))


def _names(places: list[Place]) -> str:
    """Such as "Branch 1, rows 3, 8; Branch 2"."""
    rows: dict[str, list[str]] = {}
    for place in places:
        rows.setdefault(curve_name(place.table, place.curve), []).extend(
            [] if place.row is None else [str(place.row + 1)]
        )
    templates = "{curve}", tr("{curve}, row {row}"), tr("{curve}, rows {row}")
    return "; ".join(
        templates[min(len(numbers), 2)].format(curve=curve, row=", ".join(numbers))
        for curve, numbers in rows.items()
    )
