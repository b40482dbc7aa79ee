"""Keys inside a project's sections that this release does not know: a later release's, or another writer's.

They wait in `Project.extras` under the name of their section, which no other extra can have, and go back on
saving. A curve's key may describe its picks one by one, so it goes back only to a curve with the same
numbers; likewise for a layer and the sea floor.
"""

import hashlib
import json
from collections.abc import Iterator, Mapping
from dataclasses import fields
from difflib import get_close_matches
from typing import Any

from hodograph.errors import Notice, warning
from hodograph.formats.projects.hodo_line import LINE_KEY
from hodograph.survey.phase import KINDS
from hodograph.survey.project import Layer, Parameters

SECTIONS: dict[str, tuple[str, ...]] = {
    "parameters": tuple(item.name for item in fields(Parameters)),
    **dict.fromkeys(KINDS, ("x", "t", "error", "excluded", "rows", "stray", "enabled", "name")),
    "known_layers": tuple(item.name for item in fields(Layer)),
    "seafloor": ("x", "z"),
}
"""The keys that this release knows in each section's objects."""
TOP_KEYS = ("format", "version", "title", "shear", *SECTIONS, LINE_KEY)

_NUMBERS = ("x", "t", "z", *SECTIONS["known_layers"])
_LISTS = (*KINDS, "known_layers")
_MOST_WARNINGS = 20


def set_aside(data: Mapping[str, Any]) -> dict[str, Any]:
    """The extras that hold the unknown keys in a file's data, whose known keys have been checked."""
    extras = {}
    for section, known in SECTIONS.items():
        items = _objects(data, section)
        unknown = [{key: value for key, value in item.items() if key not in known} for item in items]
        if any(unknown):
            extras[section] = [
                {"owner": _fingerprint(section, item), "keys": keys}
                for item, keys in zip(items, unknown, strict=True)
            ]
    return extras


def put_back(data: Mapping[str, Any], extras: Mapping[str, Any]) -> None:
    """Add the keys that were set aside to the objects of `data` that they came from."""
    for section in SECTIONS:
        waiting: dict[str, list[dict[str, Any]]] = {}
        for _, owner, keys in _kept(extras, section):
            waiting.setdefault(owner, []).append(keys)
        for item in _objects(data, section) if waiting else ():
            if own := waiting.get(_fingerprint(section, item)):
                item.update(own.pop(0))


def doubtful_keys(extras: Mapping[str, Any]) -> list[Notice]:
    """A warning for each unknown key in a section, and for top-level keys that look like a slip."""
    notices = []
    for section, known in SECTIONS.items():
        places: dict[str, str] = {}
        for index, _, keys in _kept(extras, section):
            for name in keys:
                places.setdefault(name[:60], f"{section}[{index}]" if section in _LISTS else section)
        for name, place in list(places.items())[:_MOST_WARNINGS]:
            if meant := get_close_matches(name.lower(), known, 1):
                notices.append(warning("hodo_misspelt_key", name=name, key=place, meant=meant[0]))
            else:
                notices.append(warning("hodo_unknown_key", name=name, key=place))
    for key in extras:
        if key in SECTIONS["parameters"]:
            notices.append(warning("hodo_parameter_outside", key=key))
        elif key not in SECTIONS and (meant := get_close_matches(key[:60].lower(), TOP_KEYS, 1, 0.85)):
            notices.append(warning("hodo_doubtful_key", key=key[:60], meant=meant[0]))
    return notices


def _objects(data: Mapping[str, Any], section: str) -> list[dict[str, Any]]:
    items = (data.get(section) or []) if section in _LISTS else [data.get(section)]
    return [{} if item is None else item for item in items]


def _fingerprint(section: str, item: Mapping[str, Any]) -> str:
    values = (item.get(key) for key in _NUMBERS if key in SECTIONS[section])
    numbers = [
        list(map(float, [value] if isinstance(value, int | float) else value or ())) for value in values
    ]
    return hashlib.sha256(json.dumps(numbers).encode()).hexdigest()[:16]


def _kept(extras: Mapping[str, Any], section: str) -> Iterator[tuple[int, str, dict[str, Any]]]:
    """The index, fingerprint and unknown keys of each object. Extras may come from an edited workbook."""
    entries = extras.get(section)
    for index, entry in enumerate(entries if isinstance(entries, list) else ()):
        match entry:
            case {"owner": str(owner), "keys": dict(keys)}:
                yield (
                    index,
                    owner,
                    {key: value for key, value in keys.items() if key not in SECTIONS[section]},
                )
