"""Array types shared by the whole core."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Integers = NDArray[np.intp]
Flags = NDArray[np.bool_]


class ComparedByValue:
    """Equality for dataclasses that hold arrays."""

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and all(
            mine is theirs or _same(mine, theirs)
            for mine, theirs in zip(vars(self).values(), vars(other).values(), strict=True)
        )


def _same(mine: Any, theirs: Any) -> bool:
    return bool(np.array_equal(mine, theirs) if isinstance(mine, np.ndarray) else mine == theirs)


def read_only(values: ArrayLike, dtype: type) -> Any:
    """A flat copy that cannot be changed."""
    array: Any = np.array(values, dtype=dtype).reshape(-1)
    array.flags.writeable = False
    return array
