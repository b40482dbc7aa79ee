"""A project file's JSON values, checked. `key` is a value's place in the file, which a refusal names.

A missing or null object, list or text is an empty one.
"""

from typing import Any

from hodograph.errors import HodographError
from hodograph.limits import is_number


def as_object(value: Any, key: str) -> dict[str, Any]:
    if not isinstance(value, dict | None):
        raise HodographError("hodo_not_object", key=key)
    return value or {}


def as_list(value: Any, key: str) -> list[Any]:
    if not isinstance(value, list | None):
        raise HodographError("hodo_not_list", key=key)
    return value or []


def as_text(value: Any, key: str) -> str:
    """Half of a surrogate pair is valid JSON but cannot be shown or written, so it becomes "?"."""
    if not isinstance(value, str | None):
        raise HodographError("hodo_not_text", key=key)
    return (value or "").encode("utf-8", "replace").decode("utf-8")


def as_flag(value: Any, key: str) -> bool:
    if not isinstance(value, bool):
        raise HodographError("hodo_not_flag", key=key)
    return value


def as_number(value: Any, key: str) -> float:
    if not is_number(value):
        raise HodographError("hodo_not_number", key=key)
    return float(value)


def as_numbers(value: Any, key: str) -> list[float]:
    items = as_list(value, key)
    for index, item in enumerate(items):
        if not is_number(item):
            raise HodographError("hodo_not_number", key=f"{key}[{index}]")
    return items
