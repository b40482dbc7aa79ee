"""How this computer writes numbers, and CSV as its spreadsheet expects it."""

import csv
import io
import locale
import re
import sys
from contextlib import suppress

from hodograph_app.text.i18n import mark
from hodograph_app.text.numbers import Mark, decimal_mark, set_decimal_mark

CHOICES = {"system": mark("As the system"), "point": mark("Point: 1.5"), "comma": mark("Comma: 1,5")}

_NUMBER = re.compile(r"[-+]?\d*\.\d+(e[-+]?\d+)?")


def choose_mark(choice: str, *, in_window: bool) -> None:
    """Set the decimal mark by one of `CHOICES`."""
    set_decimal_mark(system_mark(in_window) if choice == "system" else "," if choice == "comma" else ".")


def system_mark(in_window: bool) -> Mark:
    """The command line asks the C library, to spare loading Qt. A desktop may tell only Qt."""
    if in_window:
        from PySide6.QtCore import QLocale

        return "," if QLocale.system().decimalPoint() == "," else "."
    before = locale.setlocale(locale.LC_NUMERIC)
    try:
        locale.setlocale(locale.LC_NUMERIC, "")
        return "," if locale.localeconv()["decimal_point"] == "," else "."
    except locale.Error:
        return "."
    finally:
        locale.setlocale(locale.LC_NUMERIC, before)


def system_separator() -> str:
    """Windows' list separator, at which Excel splits a CSV file. Other systems have none."""
    if sys.platform == "win32":
        import winreg

        with (
            suppress(OSError),
            winreg.OpenKey(winreg.HKEY_CURRENT_USER, r"Control Panel\International") as key,
        ):
            return str(winreg.QueryValueEx(key, "sList")[0])
    return ""


def column_separator() -> str:
    """Where the list separator is the decimal mark too, Excel falls back on the semicolon."""
    separator = system_separator()
    if separator in (",", ";", "|") and separator != decimal_mark():
        return separator
    return ";" if decimal_mark() == "," else ","


def for_spreadsheet(table: bytes, separator: str | None = None) -> bytes:
    """CSV that was written for programs, with the user's decimal mark and separator of columns."""
    decimal, text = decimal_mark(), io.StringIO()
    writer = csv.writer(text, delimiter=separator or column_separator(), lineterminator="\n")
    for row in csv.reader(io.StringIO(table.decode())):
        writer.writerow(cell.replace(".", decimal) if _NUMBER.fullmatch(cell) else cell for cell in row)
    return text.getvalue().encode("utf-8" if table.isascii() else "utf-8-sig")
