"""The most that is read, kept and inverted. Input beyond these sizes is refused before any long work."""

from typing import TypeGuard

from hodograph.errors import HodographError

MEGABYTE = 1 << 20

MOST_PICKS = 250_000
MOST_INVERTED_CURVES = 100
MOST_TABLE_ROWS = 300_000
MOST_TABLE_COLUMNS = 2_500
MOST_TABLE_CELLS = 2_000_000
"""A job at any of these sizes takes seconds on a laptop. The columns hold a pair for each of 1,000 shots."""

MOST_SAVED_PICKS = 1_000_000
MOST_CURVES = 2_000
MOST_ROWS = 1_048_576
MOST_COLUMNS = 16_384
MOST_SAVED_CELLS = 10_000_000
"""A project or an exported workbook may hold more, so that all that was ever saved still opens."""

MOST_FILE_BYTES = 100 * MEGABYTE
MOST_UNPACKED_BYTES = 300 * MEGABYTE
MOST_NESTING = 50
MOST_SAMPLES = 100_000_000
LARGEST_NUMBER = 1e12


def is_number(value: object, largest: float = LARGEST_NUMBER) -> TypeGuard[float]:
    """Whether a value is a number of a usable size. True, false and NaN are not."""
    return isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < largest


def check_picks(count: int, curves: int = 1, *, saved: bool = False) -> None:
    if count > (limit := MOST_SAVED_PICKS if saved else MOST_PICKS):
        raise HodographError("limit_picks", count=count, limit=limit)
    if curves > MOST_CURVES:
        raise HodographError("limit_curves", count=curves, limit=MOST_CURVES)


def check_inversion(picks: int, curves: int) -> None:
    check_picks(picks)
    if curves > MOST_INVERTED_CURVES:
        raise HodographError("limit_curves", count=curves, limit=MOST_INVERTED_CURVES)


def check_cells(rows: int, columns: int, *, saved: bool = False) -> None:
    most_rows, most_columns, most_cells = (
        (MOST_ROWS, MOST_COLUMNS, MOST_SAVED_CELLS)
        if saved
        else (MOST_TABLE_ROWS, MOST_TABLE_COLUMNS, MOST_TABLE_CELLS)
    )
    if rows > most_rows or columns > most_columns or rows * columns > most_cells:
        raise HodographError(
            "limit_cells", most_rows=most_rows, most_columns=most_columns, most_cells=most_cells
        )
