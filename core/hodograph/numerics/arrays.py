"""Array types shared by the whole core."""

from dataclasses import fields
from typing import Any, ClassVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Integers = NDArray[np.intp]
Flags = NDArray[np.bool_]


class ComparedByValue:
    """Equality for dataclasses that hold arrays, over the fields that are marked to be compared."""

    __dataclass_fields__: ClassVar[dict[str, Any]]

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and all(
            _same(getattr(self, item.name), getattr(other, item.name))
            for item in fields(self)
            if item.compare
        )


def _same(mine: Any, theirs: Any) -> bool:
    return mine is theirs or bool(
        np.array_equal(mine, theirs) if isinstance(mine, np.ndarray) else mine == theirs
    )


def read_only(values: ArrayLike, dtype: type) -> Any:
    """A flat copy that cannot be changed."""
    array: Any = np.array(values, dtype=dtype).reshape(-1)
    array.flags.writeable = False
    return array
