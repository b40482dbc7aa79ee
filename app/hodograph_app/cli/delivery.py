"""The end of every tool's command: the messages, the files for --out, and the JSON or the report."""

import argparse
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from hodograph.errors import Notice
from hodograph.formats.files import make_folder
from hodograph.survey.project import Project
from hodograph_app.cli import common, paper
from hodograph_app.output.export import save_text
from hodograph_app.output.tool_output import Output
from hodograph_app.text.i18n import tr


def deliver(
    args: argparse.Namespace,
    source: Path,
    output: Output,
    data: Callable[[], Mapping[str, Any]],
    notices: Sequence[Notice],
) -> int:
    """Files are named after `source`, the input. Returns the exit code."""
    common.print_notices(notices, args.units)
    if args.out:
        from hodograph_app.charts.export import save_picture

        make_folder(args.out)
        save_text(args.out / f"{source.stem}-report.txt", output.report_text(args.units, notices))
        output.save_values(args.out / f"{source.stem}-values.csv", regional=bool(args.decimal_mark))
        for name, figure in output.figures().items():
            save_picture(figure, args.out / f"{source.stem}-{name}.png")
        common.print_message(tr("Written: {path}").format(path=args.out))
    if args.illustrated:
        paper.write(args.illustrated, args, Project(source.stem), lambda: output.draft(args.units, notices))
    if args.json:
        common.print_json(data(), notices)
    else:
        common.print_result(output.report_text(args.units))
    return 0
