"""The one place where a number becomes text for a person to read, copy or open in a spreadsheet.

Every function writes the user's decimal mark, and none groups thousands. Files for programs are written by
the core, and always have a point.
"""

import math
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from hodograph.formats.models.result_layout import MISSING, number_texts

Mark = Literal[".", ","]

FULL_DIGITS = 15
"""All that a spreadsheet keeps. It also hides the last-bit noise of a change of units."""

MEASURED_DIGITS = 5
"""However small its error, a measured value shows no more: picks are never timed better than this."""

_mark: Mark = "."
_mark_for_now: ContextVar[Mark | None] = ContextVar("mark", default=None)


def decimal_mark() -> Mark:
    return _mark_for_now.get() or _mark


def chosen_mark() -> Mark:
    """The user's own, whatever is being written."""
    return _mark


def set_decimal_mark(mark: Mark) -> None:
    global _mark
    _mark = mark


@contextmanager
def written_with(mark: Mark) -> Iterator[None]:
    """Use another decimal mark for a while, in this thread, as in the messages that JSON carries."""
    before = _mark_for_now.set(mark)
    try:
        yield
    finally:
        _mark_for_now.reset(before)


def formatted(value: float, spec: str) -> str:
    """A number by one of Python's format specifications, such as "+.2f"."""
    return format(value, spec).replace(".", decimal_mark())


def number_text(value: float, digits: int = FULL_DIGITS) -> str:
    """A number to at most `digits` significant digits, but with all of its whole part."""
    if 10.0**digits <= abs(value) + 0.5 < 1e15:
        return formatted(value, ".0f")
    if 1e-6 <= abs(value) < 1e-4:
        return np.format_float_positional(value, digits, fractional=False, trim="-").replace(
            ".", decimal_mark()
        )
    return formatted(value + 0.0, f".{digits}g")


def significant(value: float, digits: int = 3) -> str:
    """A number to at least `digits` significant digits, with an exponent only if it is extreme."""
    if not 1e-7 <= abs(value) < 1e9:
        return formatted(value, f".{digits}g")
    return fixed(value, max(0, digit_places(value, digits)))


def fixed(value: float, places: int) -> str:
    """A number with so many decimals, and never a negative zero. -1 rounds to tens, -2 to hundreds."""
    if not math.isfinite(value):
        return MISSING
    return formatted(round(float(value), places) + 0.0, f".{max(places, 0)}f")


def fixed_texts(values: NDArray[Any], places: int) -> list[str]:
    """A whole column with the same decimals."""
    texts = number_texts(values, places)
    return texts if decimal_mark() == "." else [text.replace(".", decimal_mark()) for text in texts]


def digit_places(value: float, digits: int) -> int:
    """The decimals that leave a value so many significant digits; negative to round to tens or more."""
    return digits - 1 - (math.floor(math.log10(abs(value))) if value and math.isfinite(value) else 0)


def error_places(value: float, error: float, digits: int = MEASURED_DIGITS) -> int:
    """The decimals that a value with this error deserves; negative to round to tens or more.

    The error keeps one digit, or two if the first is 1, so rounding changes it by a fifth at most. A value
    that this would round to zero gets one more place, if that shows it.
    """
    most = digit_places(max(abs(value), error), digits)
    if not 0 < error < math.inf:
        return most
    places = digit_places(error, 1)
    leading = error * 10.0**places
    if leading < 1.95 or (not round(value, places) and round(value, places + 1)):
        places += 1
    return min(places, most)


def to_error(value: float, error: float | None, digits: int = MEASURED_DIGITS) -> str:
    """A value rounded to its error, which is not written: "5" for 5.187 ± 2.4."""
    if not math.isfinite(value):
        return MISSING
    if error is None or not 0 < error < math.inf:
        return significant(value, min(digits, 3))
    return fixed(value, error_places(value, error, digits))


def with_error(value: float, error: float | None, digits: int = MEASURED_DIGITS) -> str:
    """Such as "5 ± 2" or "5.19 ± 0.14". An error too small for the value's `digits` is rounded up.

    Without an error (None, zero or not finite) it is the value alone, to three digits.
    """
    if error is None or not 0 < error < math.inf or not math.isfinite(value):
        return to_error(value, None, digits)
    places = error_places(value, error, digits)
    return f"{fixed(value, places)} ± {fixed(max(error, 10.0**-places), places)}"


def listed(texts: Iterable[str]) -> str:
    """Several numbers in a sentence. Semicolons part them where a comma is the decimal mark."""
    return ("; " if decimal_mark() == "," else ", ").join(texts)
