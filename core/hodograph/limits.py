"""Sizes far above real use. Input beyond them is refused before it can exhaust the memory."""

from typing import TypeGuard

from hodograph.errors import HodographError

MEGABYTE = 1 << 20

MOST_PICKS = 1_000_000
MOST_CURVES = 2_000
MOST_ROWS = 1_048_576
MOST_COLUMNS = 16_384
MOST_CELLS = 10_000_000
MOST_FILE_BYTES = 100 * MEGABYTE
MOST_UNPACKED_BYTES = 300 * MEGABYTE
MOST_NESTING = 50
MOST_SAMPLES = 100_000_000
LARGEST_NUMBER = 1e12


def is_number(value: object, largest: float = LARGEST_NUMBER) -> TypeGuard[float]:
    """Whether a value is a number of a usable size. True, false and NaN are not."""
    return isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < largest


def check_picks(count: int, curves: int = 1) -> None:
    if count > MOST_PICKS:
        raise HodographError("limit_picks", count=count, limit=MOST_PICKS)
    if curves > MOST_CURVES:
        raise HodographError("limit_curves", count=curves, limit=MOST_CURVES)


def check_cells(rows: int, columns: int) -> None:
    if rows > MOST_ROWS or columns > MOST_COLUMNS or rows * columns > MOST_CELLS:
        raise HodographError(
            "limit_cells", most_rows=MOST_ROWS, most_columns=MOST_COLUMNS, most_cells=MOST_CELLS
        )
