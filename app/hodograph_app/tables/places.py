"""Notices follow their curves to where they land in the tables."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from hodograph.errors import Notice, Place
from hodograph.survey.editing import lowered_index, trimmed
from hodograph.survey.phase import TABLES
from hodograph.survey.project import Project
from hodograph.survey.waves import tables_of


def moved(notices: Iterable[Notice], move: Callable[[Place], Place]) -> list[Notice]:
    """Notices about curves that have landed elsewhere in the tables."""
    return [
        replace(
            notice,
            place=notice.place and move(notice.place),
            values={
                name: move(value) if isinstance(value, Place) else value
                for name, value in notice.values.items()
            },
        )
        for notice in notices
    ]


def appended(notices: Iterable[Notice], host: Project) -> list[Notice]:
    """Notices about curves that are appended to those of `host`."""

    def lowered(place: Place) -> Place:
        for table, (wave, kind) in TABLES.items():
            if table == place.table:
                shift = len(trimmed(tables_of(host, wave).refracted))
                return replace(place, curve=lowered_index(kind, place.curve, shift))
        return place

    return moved(notices, lowered)
