"""What all commands share: flags, exit codes and printing.

Results go to standard output; messages and progress go to standard error.
"""

import argparse
import io
import os
import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from hodograph.errors import Notice, Progress, no_progress
from hodograph.formats.models.result_json import json_line
from hodograph.formats.options import ReadOptions
from hodograph.formats.tables.clock import origin_seconds
from hodograph.formats.tables.numerals import parse_number
from hodograph.result import Result
from hodograph.survey.display import PER_KM, PER_SECOND
from hodograph_app.output.report.lines import cause_line
from hodograph_app.text.causes import causes
from hodograph_app.text.i18n import tr
from hodograph_app.text.numbers import written_with
from hodograph_app.text.units import Units
from hodograph_app.text.wording import describe

FAULT = 1
BAD_INPUT = 2
UNSTATED_UNITS = Units()
"""`args.units` is this very object when --units is not given."""


def add_shared_arguments(parser: argparse.ArgumentParser) -> None:
    """Add --json, --out (a `Path` or None) and the reading flags. Every parser has --language."""
    parser.add_argument("--json", action="store_true", help=tr("print the result as JSON, in km and s"))
    parser.add_argument(
        "--out",
        type=path_argument,
        metavar="FOLDER",
        help=tr("write the results and pictures to this folder"),
    )
    add_reading_arguments(parser)


def add_reading_arguments(parser: argparse.ArgumentParser) -> None:
    """Add --units (a `Units`), --sheet, --decimal, --encoding and --origin-time, all for `read_options`."""
    parser.add_argument(
        "--units",
        type=_units_argument,
        default=UNSTATED_UNITS,
        metavar="m,ms",
        help=tr(
            "the units of tables, flags and reports: km, m or ft; s or ms (default: the file's own, or km,s)"
        ),
    )
    parser.add_argument("--sheet", metavar="NAME", help=tr("the workbook's sheet to read"))
    parser.add_argument("--decimal", choices=("point", "comma"), help=tr("the table's decimal mark"))
    parser.add_argument("--encoding", metavar="NAME", help=tr("the text's encoding, such as cp1251"))
    parser.add_argument(
        "--origin-time",
        type=_clock_argument,
        metavar="HH:MM:SS",
        help=tr("when the shot or the earthquake happened, for a table of times of day"),
    )


def read_options(args: argparse.Namespace) -> ReadOptions:
    """What the reading flags say about the file."""
    scales = args.units.scale("length"), args.units.scale("time")
    return ReadOptions(
        *scales,
        pick_scales=None if args.units is UNSTATED_UNITS else scales,
        encoding=args.encoding,
        decimal=args.decimal and ("," if args.decimal == "comma" else "."),
        sheet=args.sheet,
        origin_time=args.origin_time,
    )


def _clock_argument(text: str) -> float:
    if (seconds := origin_seconds(text)) is None:
        raise argparse.ArgumentTypeError(
            tr("“{value}” is not a time of day such as 10:00:05.3").format(value=text)
        )
    return seconds


def _units_argument(text: str) -> Units:
    names = [name.strip() for name in text.lower().split(",")]
    lengths = [name for name in PER_KM for given in names if given == name]
    times = [name for name in PER_SECOND for given in names if given == name]
    if len(lengths) > 1 or len(times) > 1 or len(lengths) + len(times) != len(names):
        raise argparse.ArgumentTypeError(
            tr("“{value}” is not one of km,s  m,ms  m,s  km,ms  ft,ms  ft,s").format(value=text)
        )
    return Units(lengths[0] if lengths else "km", times[0] if times else "s")


def number_argument(text: str) -> float:
    """An argparse type: a finite number, with a decimal point or comma."""
    if (value := parse_number(text.replace(",", "."))) is None:
        raise argparse.ArgumentTypeError(tr("“{value}” is not a number").format(value=text))
    return value


def counting_argument(text: str) -> int:
    """An argparse type: 1, 2, 3..."""
    if not (text.strip().isdecimal() and len(text) < 10 and int(text)):
        raise argparse.ArgumentTypeError(tr("“{value}” is not a whole number from 1 up").format(value=text))
    return int(text)


def path_argument(text: str) -> Path:
    """An argparse type: a path. Windows shells leave "~" for the program to expand."""
    return Path(os.path.expanduser(text))  # noqa: PTH111 (Path.expanduser fails on Excel's "~$book.xlsx")


def prepare_streams() -> None:
    """Make printing safe: a windowed build has no streams, and a code page lacks most of our letters.

    Redirected output is UTF-8 unless PYTHONIOENCODING says otherwise.
    """
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, io.StringIO())
        elif isinstance(stream, io.TextIOWrapper):
            keep = stream.isatty() or "PYTHONIOENCODING" in os.environ
            stream.reconfigure(encoding=stream.encoding if keep else "utf-8", errors="backslashreplace")


def print_result(text: str) -> None:
    print(text.rstrip("\n"), flush=True)


def print_json(data: Mapping[str, Any], notices: Iterable[Notice] = ()) -> None:
    """Print one line of JSON, with the notices under "warnings" and "notes". Arrays are welcome in `data`."""
    print_result(json_line({**message_lists(notices), **data}))


def message_lists(notices: Iterable[Notice]) -> dict[str, list[str]]:
    messages: dict[str, list[str]] = {"warnings": [], "notes": [], "codes": []}
    for cause in causes(notices):
        with written_with("."):
            messages["notes" if cause.level == "note" else "warnings"].append(cause.text(Units()))
        messages["codes"].append(cause.first.code)
    return messages


def verdict_keys(result: Result) -> dict[str, str]:
    """The sentence that goes with the JSON's `verdict`, and its code."""
    if result.verdict is None:
        return {}
    with written_with("."):
        return {"verdict_text": describe(result.verdict.reason), "verdict_code": result.verdict.reason.code}


def print_message(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def print_error(text: str) -> None:
    print_message(tr("Error: {message}").format(message=text))


def print_notices(notices: Iterable[Notice], units: Units, prefix: str = "") -> None:
    for cause in causes(notices):
        print_message(prefix + cause_line(cause, units))


@contextmanager
def progress_line(label: str) -> Iterator[Progress]:
    """A progress callback that shows a percentage on a terminal, and wipes it at the end."""
    if not sys.stderr.isatty():
        yield no_progress
        return
    shown = ""

    def show(fraction: float) -> None:
        nonlocal shown
        text = f"{label} {fraction:4.0%}"
        if text != shown:
            shown = text
            print(f"\r{text}", end="", file=sys.stderr, flush=True)

    try:
        yield show
    finally:
        print(f"\r{' ' * len(shown)}\r", end="", file=sys.stderr, flush=True)
