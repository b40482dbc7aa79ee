"""A tool's work under its own key of `Project.extras`: a frozen dataclass, with a JSON key for each field.

A value that cannot be used is refused by name, and is never dropped. It stays where it is until the user
enters another in its place, and then moves to the list "unread". Unknown keys stay too.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any, Generic, NamedTuple, TypeVar

from hodograph.errors import HodographError
from hodograph.formats.json_values import as_list, as_number
from hodograph.limits import is_number
from hodograph.numerics.arrays import Floats

Work = TypeVar("Work")
Rows = tuple[tuple[Any, ...], ...]
"""A table of numbers, with None for an empty cell."""

_UNREAD = "unread"


class Field(NamedTuple):
    """`read` takes JSON data and their place in the file, and raises `HodographError` if they will not do."""

    read: Callable[[Any, str], Any]
    write: Callable[[Any], Any] = lambda value: value


@dataclass(frozen=True)
class Saved(Generic[Work]):
    """`unusable` gives the place of each field's bad value. Such a field has its default in `work`."""

    work: Work
    unusable: Mapping[str, str]

    def whole(self) -> Work:
        """The work, if all of it could be read."""
        for place in self.unusable.values():
            raise HodographError("saved_work_unusable", key=place)
        return self.work


@dataclass(frozen=True)
class WorkFormat(Generic[Work]):
    """`empty` gives the default of every field that is missing or null.

    A tool that `takes_line` has work in any project of several shots, even if its key is absent.
    """

    key: str
    empty: Work
    fields: Mapping[str, Field]
    takes_line: bool = False

    def read(self, data: Any) -> Saved[Work]:
        if not isinstance(data, dict):
            return Saved(self.empty, {} if data is None else {"": self.key})
        values, unusable = {}, {}
        for name, field in self.fields.items():
            place = f"{self.key}.{name}"
            try:
                if data.get(name) is not None:
                    values[name] = field.read(data[name], place)
            except HodographError as error:
                inner = error.notice.values.get("key", "")
                unusable[name] = inner if inner.startswith(place) else place
        empty: Any = self.empty
        return Saved(replace(empty, **values), unusable)

    def write(self, changes: Mapping[str, Any], over: Any = None) -> dict[str, Any] | None:
        """The data `over` with these fields changed, or None if nothing is left in them."""
        if not isinstance(over, dict | None):
            over = {_UNREAD: [over]}
        data = dict(over or {})
        replaced = {name: data.pop(name) for name in changes if name in data}
        if unusable := self.read(replaced).unusable:
            earlier = data.get(_UNREAD, [])
            earlier = earlier if isinstance(earlier, list) else [earlier]
            data[_UNREAD] = [*earlier, {name: replaced[name] for name in unusable}]
        for name, value in changes.items():
            if value is not None and value != ():
                data[name] = self.fields[name].write(value)
        return data or None


def require(holds: bool, key: str) -> None:
    if not holds:
        raise HodographError("saved_work_unusable", key=key)


def _checked(accepts: Callable[[Any], bool]) -> Field:
    def read(data: Any, key: str) -> Any:
        require(accepts(data), key)
        return data

    return Field(read)


def one_of(*choices: str) -> Field:
    return _checked(lambda data: data in choices)


def whole_number(least: int, most: int) -> Field:
    return _checked(lambda data: type(data) is int and least <= data <= most)


def table(width: int, gaps: bool = False) -> Field:
    """Rows of `width` numbers. With `gaps`, a cell may be null."""

    def read(data: Any, key: str) -> Rows:
        for index, row in enumerate(as_list(data, key)):
            fits = isinstance(row, list) and len(row) == width
            require(fits and all(is_number(c) or (gaps and c is None) for c in row), f"{key}[{index}]")
        return tuple(map(tuple, data))

    return Field(read, lambda rows: [list(row) for row in rows])


def rows_of(values: Floats) -> Rows:
    """An array as a saved table. NaN is an empty cell."""
    return tuple(tuple(None if math.isnan(cell) else cell for cell in row) for row in values.tolist())


NUMBER = Field(as_number)
VELOCITY = _checked(lambda data: is_number(data) and data > 1e-9)
