"""A measured value in words: "31 ± 5 km", or "5 km (1 to 10 km)" where a ± would mislead."""

import math

from hodograph.errors import Interval
from hodograph_app.text.i18n import tr
from hodograph_app.text.numbers import to_error, with_error

_LOPSIDED = 2.5
"""One side of a lopsided interval is this many times the other. Chance in the draws gives less."""

_NEGLIGIBLE = 0.02
"""Sides that differ by less than this share of the value differ too little to change an interpretation."""

_NEAR_LIMIT = 0.5
"""A ± that goes more than this share of the way to an impossible value, such as zero, is not quoted."""

_FINEST = 1 / 3
"""A range is rounded to its shorter side, so that this shows, but no finer than to this share of the ±."""


def quoted_range(
    value: float, error: float | None, interval: Interval | None, limit: float = 0.0
) -> Interval | None:
    """The ends to quote in place of the ±, or None if that will do. The quantity cannot pass `limit`.

    Without an `interval`, the ends are those of the ±, cut off at the limit.
    """
    if error is None or not 0 < error < math.inf:
        return None
    low, high = interval or (value - error, value + error)
    short, long = sorted([value - low, high - value])
    lopsided = long > _LOPSIDED * short and long - short > _NEGLIGIBLE * abs(value)
    if not lopsided and error <= _NEAR_LIMIT * abs(value - limit):
        return None
    return (max(low, limit), high) if value >= limit else (low, min(high, limit))


def precision(value: float, error: float | None, interval: Interval | None) -> float | None:
    """The error to which `measured_text` rounds this value."""
    ends = quoted_range(value, error, interval)
    return _step(value, error, ends) if ends and error else error


def measured_text(
    value: float,
    error: float | None,
    interval: Interval | None,
    *,
    scale: float = 1.0,
    unit: str = "",
    limit: float = 0.0,
) -> str:
    """The value times `scale`, rounded to its error, and then its ± or its range."""
    ends, unit = quoted_range(value, error, interval, limit), unit and f" {unit}"
    if not (ends and error):
        return with_error(value * scale, error and error * scale) + unit
    step = _step(value, error, ends)
    shown, low, high = (to_error(number * scale, step * scale) for number in (value, *ends))
    return f"{shown}{unit} ({tr('{low} to {high}').format(low=low, high=high)}{unit})"


def range_alone(text: str) -> str:
    """What `measured_text` put in brackets, for where there is no room for more. Empty for a ±."""
    return text.partition("(")[2].removesuffix(")")


def _step(value: float, error: float, ends: Interval) -> float:
    return max(min(value - ends[0], ends[1] - value), _FINEST * error)
