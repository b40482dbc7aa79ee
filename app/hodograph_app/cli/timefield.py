"""`hodograph timefield`: derivatives of the time field, from multi-fold picks or from a model."""

import argparse
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

import hodograph
from hodograph.errors import HodographError, Notice, Progress
from hodograph.formats.opening import open_jobs, read_work
from hodograph.formats.tools.medium import read_medium
from hodograph.formats.tools.timefield import TIMEFIELD_WORK, read_picks
from hodograph.tools.timefield.arrivals import TracedSurvey, trace_line
from hodograph.tools.timefield.field import TimeField, estimate_field
from hodograph.tools.timefield.layered import medium_from_result, survey_of_result
from hodograph.tools.timefield.picks import one_phase
from hodograph.tools.timefield.survey import Survey
from hodograph_app.cli import common, paper
from hodograph_app.cli.delivery import deliver
from hodograph_app.text.i18n import tr
from hodograph_app.tools.timefield.output import timefield_output
from hodograph_app.tools.timefield.report import Outcome, columns

_POINTS = ("source", "first", "last")
_MODEL_FLAGS = (*_POINTS, "count", "reflector", "transmitted")
_PICK_FLAGS = ("surface_velocity", "phase", "midpoint")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "table",
        nargs="?",
        type=common.path_argument,
        metavar="TABLE",
        help=tr("picks: a table of source_x, receiver_x, t; an .sgt or tx.in file; or a project"),
    )
    common.add_shared_arguments(parser)
    paper.add_arguments(parser)
    picks = parser.add_argument_group(tr("From picks"))
    picks.add_argument(
        "--surface-velocity",
        type=common.number_argument,
        metavar="V",
        help=tr("the velocity at the surface, for the spreading across the rays"),
    )
    picks.add_argument("--phase", metavar="NAME", help=tr("the phase to use (default: the most picked)"))
    picks.add_argument(
        "--midpoint",
        action="store_true",
        default=None,
        help=tr("draw the maps against midpoint and half-offset"),
    )
    model = parser.add_argument_group(tr("From a model"))
    model.add_argument(
        "--model",
        type=common.path_argument,
        metavar="FILE",
        help=tr("trace rays through a model file (.json), or through the result of inverting any other file"),
    )
    places = (
        tr("the source's position"),
        tr("the first receiver's position"),
        tr("the last receiver's position"),
    )
    for name, text in zip(_POINTS, places, strict=True):
        model.add_argument(f"--{name}", nargs=3, type=common.number_argument, metavar=tuple("XYZ"), help=text)
    model.add_argument(
        "--count", type=common.counting_argument, metavar="N", help=tr("the number of receivers")
    )
    wave = model.add_mutually_exclusive_group()
    wave.add_argument(
        "--reflector",
        type=common.counting_argument,
        metavar="N",
        help=tr("reflect from this boundary, from 1"),
    )
    wave.add_argument(
        "--transmitted", action="store_true", default=None, help=tr("trace rays that are not reflected")
    )


def run(args: argparse.Namespace) -> int:
    if (args.table is None) == (args.model is None):
        raise HodographError("timefield_one_input")
    for flag in _PICK_FLAGS if args.model else _MODEL_FLAGS:
        if getattr(args, flag) is not None:
            raise HodographError("timefield_wrong_flag", flag=flag.replace("_", "-"))
    with common.progress_line(tr("Time-field derivatives")) as progress:
        outcome, notices = _from_model(args, progress) if args.model else _from_picks(args, progress)
    output = timefield_output(outcome, args.units, bool(args.midpoint))
    notices += outcome.notices
    return deliver(args, args.model or args.table, output, partial(_data, outcome), notices)


def _from_picks(args: argparse.Namespace, progress: Progress) -> tuple[TimeField, list[Notice]]:
    options = common.read_options(args)
    opened = read_picks(args.table, options)
    line, remarks = one_phase(opened.line, args.phase)
    if args.surface_velocity is None:
        velocity = (read_work(args.table, TIMEFIELD_WORK, options) or TIMEFIELD_WORK.empty).surface_velocity
    else:
        velocity = args.surface_velocity / args.units.scale("velocity")
    return estimate_field(line, surface_velocity=velocity, progress=progress), [*opened.notices, *remarks]


def _from_model(args: argparse.Namespace, progress: Progress) -> tuple[TracedSurvey, list[Notice]]:
    notices: list[Notice] = []
    if args.model.suffix.lower() == ".json":
        medium, survey = read_medium(args.model)
    else:
        job, *others = open_jobs(args.model, common.read_options(args))
        if others:
            raise HodographError("timefield_several_jobs", count=len(others) + 1)
        result = hodograph.invert(job.project)
        (medium, remarks), survey = medium_from_result(result), survey_of_result(result)
        notices = [*job.notices, *result.notices, *remarks]
    scale = args.units.scale("length")
    changes: dict[str, Any] = {"count": args.count, "reflector": 0 if args.transmitted else args.reflector}
    changes |= {name: tuple(v / scale for v in point) for name in _POINTS if (point := getattr(args, name))}
    given = {name: value for name, value in changes.items() if value is not None}
    return trace_line(medium, replace(survey or Survey(), **given), progress), notices


def _data(outcome: Outcome) -> dict[str, Any]:
    if isinstance(outcome, TimeField):
        found = np.isfinite(outcome.values["t12"])
        arrays = {name: values[found] for name, (_, values) in columns(outcome).items()}
        return arrays | {"scatter": outcome.scatter}
    arrivals = [
        {"receiver": ray.receiver + 1, "position": outcome.receivers[ray.receiver], "t": ray.time}
        | {name: getattr(ray, name) for name in ("spreading", "divergence", "caustics", "at_caustic")}
        | ray.derivatives
        for ray in outcome.arrivals
    ]
    return {"source": outcome.source, "arrivals": arrivals}
