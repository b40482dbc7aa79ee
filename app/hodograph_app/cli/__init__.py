"""The `hodograph` command.

Each command is a module here with `add_arguments(parser)` and `run(args) -> int`. Only the one asked
for is imported. A `HodographError` that escapes from `run` becomes a message and exit code 2.
"""

import os
import sys
from collections.abc import Sequence
from importlib import import_module

from hodograph import __version__
from hodograph.errors import HodographError, notice_of
from hodograph_app.cli import common
from hodograph_app.cli.parser import Parser, split_language, translated_argparse
from hodograph_app.text import i18n, regional
from hodograph_app.text.i18n import mark, tr
from hodograph_app.text.units import Units

COMMANDS = {
    "invert": mark("Find the velocity–depth curve for each file."),
    "export": mark("Write a project or its model in another format."),
    "line": mark("Find the mean curve and the section of a line of shots."),
    "refractor": mark("Find dipping refractors from reversed curves."),
    "ring": mark("Find the velocity anomaly under rings of sources and receivers."),
    "timefield": mark("Find the derivatives of a time field."),
}
INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command, or open the window. Returns the exit code."""
    common.prepare_streams()
    language, words = split_language(sys.argv[1:] if argv is None else argv)
    i18n.set_language(language or "en")
    command = words.pop(0) if words and words[0] in COMMANDS else None
    try:
        return _run_command(command, words) if command else _open_window(words, language)
    except SystemExit as stop:
        return int(stop.code or 0)
    except KeyboardInterrupt:
        common.print_message(tr("Interrupted."))
        return INTERRUPTED
    except BrokenPipeError:
        # The reader has gone, as `head` does. Without this, Python complains again when it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return common.FAULT


def _run_command(name: str, words: list[str]) -> int:
    module = import_module(f"{__name__}.{name}")
    with translated_argparse():
        parser = Parser(f"hodograph {name}", tr(COMMANDS[name]))
        module.add_arguments(parser)
        parser.add_argument(
            "--decimal-mark",
            choices=regional.CHOICES,
            help=tr("the decimal mark to write (default: the system's, but a point in CSV files)"),
        )
        args = parser.parse(words)
    regional.choose_mark(args.decimal_mark or "system", in_window=False)
    try:
        return int(module.run(args))
    except (HodographError, MemoryError) as error:
        common.print_notices([notice_of(error)], getattr(args, "units", Units()))
        return common.BAD_INPUT


def _open_window(words: list[str], language: str | None) -> int:
    with translated_argparse():
        commands = "\n".join(f"  {name:<11} {tr(summary)}" for name, summary in COMMANDS.items())
        parser = Parser(
            "hodograph",
            tr("Turns seismic travel-time curves into a velocity–depth curve.")
            + "\n"
            + tr("With no command, opens the window."),
            f"{tr('commands (each has its own --help):')}\n{commands}",
        )
        parser.add_argument(
            "file",
            nargs="?",
            type=common.path_argument,
            metavar="FILE",
            help=tr("a project or a table to open"),
        )
        parser.add_argument(
            "--version",
            action="version",
            version=f"Hodograph {__version__}",
            help=tr("show the version and exit"),
        )
        args, extra = parser.parse_known_args(words)
        if extra and args.file and not args.file.exists():
            parser.error(
                tr("“{word}” is not a command. The commands are: {commands}.").format(
                    word=args.file, commands=", ".join(COMMANDS)
                )
            )
        parser.parse_args(words)
    if not _has_display():
        common.print_error(
            tr("There is no display to open the window on. “hodograph invert FILE” works without one.")
        )
        return common.BAD_INPUT

    from hodograph_app.window import application

    return application.run(args.file, language)


def _has_display() -> bool:
    """Qt aborts the process when it finds no display, so look first."""
    names = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    return sys.platform in ("win32", "darwin") or any(os.environ.get(name) for name in names)
