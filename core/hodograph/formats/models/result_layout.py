"""Columns of numbers as aligned text, with digits to suit the survey: 50 m or 800 km."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hodograph.formats.models.result_tables import Measure
from hodograph.numerics.arrays import Floats
from hodograph.result import Result

MISSING = "-"


def decimals(result: Result) -> dict[Measure, int]:
    """Decimal places for each measure, in km and s, that give its largest value five or six digits."""
    fits = result.fits
    time = places_for((fit.time for fit in fits), 5)
    return {
        "count": 0,
        "position": places_for((fit.offset / result.project.parameters.km_per_unit for fit in fits), 6),
        "depth": places_for([result.model.z_bottom], 5),
        "time": max(time, 3),
        "misfit": max(time, 3) + 1,
        "velocity": 4,
        "curvature": min(places_for((fit.curvature for fit in fits), 5), 10),
        "angle": 2,
        "weight": 2,
    }


def places_for(columns: Iterable[Floats], digits: int) -> int:
    """Decimal places that give the largest value so many digits."""
    largest = max((np.abs(column[np.isfinite(column)]).max(initial=0) for column in columns), default=0)
    return min(max(digits - 1 - math.floor(math.log10(largest or 1)), 0), 12)


def number_texts(values: NDArray[Any], places: int) -> list[str]:
    """The values with a fixed number of decimals, and never a negative zero."""
    pattern = f"%.{places}f"
    texts = [pattern % value for value in (np.round(values, places) + 0.0).tolist()]
    for index in np.flatnonzero(~np.isfinite(values)):
        texts[index] = MISSING
    return texts


def aligned(columns: Sequence[Sequence[str]], left: int = 0) -> list[str]:
    """The lines of a table. The first `left` columns are set flush left, and the others flush right."""
    pattern = "  ".join(
        f"%{'-' if index < left else ''}{max(map(len, column), default=0)}s"
        for index, column in enumerate(columns)
    )
    return [(pattern % row).rstrip() for row in zip(*columns, strict=True)]
