"""`hodograph line`: the mean curve and the section of a line of shots."""

import argparse
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from hodograph.errors import HodographError, Notice, warning
from hodograph.formats.files import make_folder, write_atomically
from hodograph.formats.models.line_json import line_data
from hodograph.formats.opening import read_line
from hodograph.formats.picks.sgt_writer import sgt_file
from hodograph.inversion.comparison import with_layer_counts
from hodograph.line.pipeline import invert_line, usual_settings
from hodograph.line.result import LineResult
from hodograph.line.stretch import with_stretch
from hodograph.survey.display import length_name, suited_time, with_suited_reduction
from hodograph.survey.line_picks import line_picks
from hodograph.survey.project import Project
from hodograph.survey.shots import line_of
from hodograph_app.cli import common, jobs, overrides, paper
from hodograph_app.output.export import save_text
from hodograph_app.output.line_files import SECTION_WRITERS, save_section
from hodograph_app.output.line_report import line_report
from hodograph_app.output.report.text import as_text
from hodograph_app.text.i18n import tr
from hodograph_app.text.units import Units


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file",
        type=common.path_argument,
        metavar="FILE",
        help=tr("a project, a pick file, or a table of shot, receiver and time"),
    )
    parser.add_argument(
        "--between",
        nargs=2,
        type=common.number_argument,
        metavar=("X1", "X2"),
        help=tr("keep the picks whose midpoints lie between these positions, in the file's units"),
    )
    parser.add_argument(
        "--section-smoothing",
        type=common.number_argument,
        metavar="-3..3",
        help=tr("make the section smoother or rougher than the picks call for"),
    )
    common.add_shared_arguments(parser)
    paper.add_arguments(parser)
    jobs.add_arguments(parser)


class _Solved(NamedTuple):
    """`between` is a saved project's stretch. `shown` lends the pictures its title and reduction velocity."""

    result: LineResult
    notices: list[Notice]
    between: tuple[float, float] | None
    shown: Project


def run(args: argparse.Namespace) -> int:
    solved = _solve(args, args.uncertainty or bool(args.illustrated))
    result, notices, between, _ = solved
    if args.out:
        _write(args, *solved)
    if args.illustrated:
        _write_report(args.illustrated, args, solved)
    if args.json:
        data = line_data(result)
        data["mean"] |= common.message_lists(result.mean.notices)
        common.print_json({"file": str(args.file)} | data, notices)
    else:
        common.print_result(as_text(line_report(result, args.units, between=between)))
    return 0


def write_reports(args: argparse.Namespace, paths: Sequence[Path]) -> None:
    """For `hodograph export`, which has none of this command's own flags."""
    args = argparse.Namespace(**vars(args), between=None, section_smoothing=None)
    solved = _solve(args, uncertainty=True)
    for path in paths:
        _write_report(path, args, solved)


def _write_report(path: Path, args: argparse.Namespace, solved: _Solved) -> None:
    from hodograph_app.figures.line.subject import LineSubject
    from hodograph_app.output.paper.line import line_draft

    result, notices, between, shown = solved
    subject = LineSubject(result.line, args.units, result, shown, between=between)
    paper.write(path, args, shown, lambda: line_draft(subject, result, notices))


def _solve(args: argparse.Namespace, uncertainty: bool) -> _Solved:
    if args.shot:
        raise HodographError("line_one_shot")
    options = jobs.read_options(args)
    opened = read_line(args.file, options)
    if args.units is common.UNSTATED_UNITS:
        args.units = Units(
            length_name(opened.length_scale),
            suited_time(opened.length_scale, opened.time_scale, opened.line.offset.max(initial=0)),
        )
    line, units = opened.line, args.units
    if args.side != "both":
        other_side = (line.receiver_x > line.shot_x) == (args.side == "left")
        line = replace(line, excluded=line.excluded | other_side)
    settings, phases = replace(usual_settings(line), title=args.file.stem), options.phases
    if saved := opened.project:
        picks = line_picks(saved)
        settings, phases = (
            replace(picks.settings, title=saved.title or args.file.stem),
            phases or picks.phases,
        )
    settings, notices = overrides.apply(settings, args, units)
    kept = line_of(saved or Project())
    notices = [*opened.notices, *notices, *([warning("line_setting_unused", name="job")] if args.job else [])]
    common.print_notices(notices, units)
    in_degrees = settings.parameters.geometry == "sphere-deg"
    per_km = 1 / settings.parameters.km_per_unit if in_degrees else units.scale("length")
    with common.progress_line(tr("Inverting…")) as progress:
        result = invert_line(
            line,
            settings,
            phases=phases,
            between=args.between and (args.between[0] / per_km, args.between[1] / per_km),
            uncertainty=uncertainty,
            smoothing=kept.smoothing if args.section_smoothing is None else args.section_smoothing,
            progress=progress,
        )
    if saved and not options.phases:
        result = replace(result, notices=picks.own(result.notices))
    between = None if args.between else kept.between
    result = with_stretch(result, between, uncertainty)
    if args.compare_layers:
        result = replace(result, mean=with_layer_counts(result.mean))
    common.print_notices(result.notices, units)
    return _Solved(
        result, [*notices, *result.notices], between, saved or with_suited_reduction(result.mean.project)
    )


def _write(
    args: argparse.Namespace,
    result: LineResult,
    notices: Sequence[Notice],
    between: tuple[float, float] | None,
    shown: Project,
) -> None:
    from hodograph_app.output.pictures import save_line_pictures

    folder, stem, units = args.out, args.file.stem, args.units
    make_folder(folder)
    save_text(folder / f"{stem}-report.txt", as_text(line_report(result, units, notices, between)))
    for suffix in SECTION_WRITERS:
        save_section(folder / f"{stem}-section{suffix}", result.section, units, bool(args.decimal_mark))
    write_atomically(folder / f"{stem}-fitted.sgt", sgt_file(result.line[result.status == "fitted"]))
    save_line_pictures(result, folder, stem, units, shown, between)
    common.print_message(tr("Written: {path}").format(path=folder))
