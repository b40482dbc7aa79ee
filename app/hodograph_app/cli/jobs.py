"""From a file and the flags to projects and results, for `invert` and `export`."""

import argparse
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, get_args

import hodograph
from hodograph.errors import HodographError, Notice
from hodograph.formats import options
from hodograph.formats.opening import open_jobs
from hodograph.result import Result
from hodograph.survey.plausibility import looks_like_metres, question_units
from hodograph.survey.project import Project
from hodograph.survey.waves import all_curves, on_one_side
from hodograph_app.cli import common, overrides
from hodograph_app.tables.skipped import skipped_notices
from hodograph_app.text.i18n import tr
from hodograph_app.text.units import Units


@dataclass(frozen=True)
class Job:
    """One project of a file. `number` counts from 1; `several` is true if others run beside it."""

    path: Path
    number: int
    several: bool
    project: Project
    notices: tuple[Notice, ...]
    units: Units

    @property
    def label(self) -> str:
        if not self.several:
            return str(self.path)
        return tr("{file}, job {number}").format(file=self.path, number=self.number)

    def numbered(self, path: Path) -> Path:
        """A name for this job's output that the file's other jobs will not take."""
        return path.with_stem(f"{path.stem}-{self.number}") if self.several else path


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--uncertainty",
        action="store_true",
        help=tr("estimate the errors and the band on the velocity curve"),
    )
    parser.add_argument(
        "--compare-layers",
        action=argparse.BooleanOptionalAction,
        help=tr("show how well one, two, three and four layers fit"),
    )
    group = parser.add_argument_group(tr("choosing the picks"))
    group.add_argument(
        "--columns",
        metavar="LIST",
        help=tr("what each column of the table holds, from: {roles}").format(
            roles=", ".join(get_args(options.Role))
        ),
    )
    group.add_argument(
        "--phases",
        metavar="LIST",
        help=tr(
            "the role of each phase or numbered curve, such as Pg=1,Pn=2,PmP=r1 or 2=r1,3=s1 (s: S wave)"
        ),
    )
    counted: dict[str, Any] = {"type": common.counting_argument, "metavar": "N"}
    group.add_argument("--shot", help=tr("only this shot, counted along the line from 1"), **counted)
    group.add_argument("--job", help=tr("only this job of an INV1 file, counted from 1"), **counted)
    group.add_argument(
        "--side", choices=("left", "right", "both"), default="both", help=tr("the side of the shot to use")
    )
    overrides.add_arguments(parser)


def open_file(path: Path, args: argparse.Namespace) -> list[Job]:
    """The file's jobs, as the flags choose and change them."""
    opened = open_jobs(path, read_options(args))
    if args.job and args.job > len(opened):
        raise HodographError("command_no_such_job", number=args.job, count=len(opened))
    jobs = []
    for number in [args.job] if args.job else range(1, len(opened) + 1):
        source = opened[number - 1]
        units = Units.saved_in(source.project) if args.units is common.UNSTATED_UNITS else args.units
        project, notices = overrides.apply(source.project, args, units)
        project = _on_side(project, args.side)
        # The flags may explain a velocity that looked absurd without them, or make one so.
        notices = [notice for notice in source.notices if notice.code != "units_absurd"] + notices
        notices += filter(None, [question_units(project)])
        if not looks_like_metres(project):
            notices = [notice for notice in notices if notice.code != "units_maybe_site"]
        if not any(notice.code.startswith("cell_") for notice in notices):
            notices += skipped_notices(project)  # A table's reader has named them by cell already.
        several = len(opened) > 1 and not args.job
        jobs.append(Job(path, number, several, project, tuple(notices), units))
    return jobs


def _on_side(project: Project, side: options.Side) -> Project:
    """After the other flags, which may have moved the source."""
    if side == "both":
        return project
    project = on_one_side(project, options.SIDE_SIGNS[side])
    if not any(len(curve.used) for *_, curve in all_curves(project)):
        raise HodographError("side_empty", x=project.parameters.source_x)
    return project


def solve(job: Job, args: argparse.Namespace) -> Result:
    with common.progress_line(tr("Inverting…")) as progress:
        result = hodograph.invert(job.project, progress=progress)
    if _wants_layer_counts(job, args):
        from hodograph.inversion.comparison import with_layer_counts

        with common.progress_line(tr("Comparing numbers of layers…")) as progress:
            result = with_layer_counts(result, progress)
    if not args.uncertainty:
        return result

    from hodograph.inversion.uncertainty.band import estimate_uncertainty

    with common.progress_line(tr("Estimating the uncertainty…")) as progress:
        return estimate_uncertainty(result, progress=progress)


def _wants_layer_counts(job: Job, args: argparse.Namespace) -> bool:
    """Unless the flag says otherwise, they go with a given number of layers and with a whole report."""
    if args.compare_layers is not None:
        return bool(args.compare_layers)
    return bool(job.project.parameters.layers or getattr(args, "report", False) or getattr(args, "out", None))


def read_options(args: argparse.Namespace) -> options.ReadOptions:
    """What the reading flags and those that choose the picks say about the file."""
    given = common.read_options(args)
    in_degrees = getattr(args, "geometry", None) == "sphere-deg"
    return replace(
        given,
        length_scale=1.0 if in_degrees else given.length_scale,
        roles=options.parse_roles(args.columns) if args.columns else None,
        phases=options.parse_phases(args.phases) if args.phases else None,
        shot=args.shot and args.shot - 1,
        side=args.side,
    )
