"""`hodograph refractor`: dipping boundaries from several shots on one line."""

import argparse
from dataclasses import replace
from functools import partial
from typing import Any

from hodograph.errors import HodographError, Notice
from hodograph.formats.opening import file_kind, read_cells
from hodograph.formats.tables.ground import read_ground
from hodograph.formats.tools.refractor import read_spread, with_stated_shots
from hodograph.tools.refractor.editing import with_wave
from hodograph.tools.refractor.interpretation import interpret
from hodograph.tools.refractor.result import Interpretation, Measured, Refractor
from hodograph.tools.refractor.spread import MOST_LAYERS, Spread
from hodograph_app.cli import common, paper
from hodograph_app.cli.delivery import deliver
from hodograph_app.text.i18n import tr
from hodograph_app.text.numbers import number_text
from hodograph_app.text.units import Units
from hodograph_app.tools.refractor.output import refractor_output


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "table",
        type=common.path_argument,
        metavar="TABLE",
        help=tr("a table of shot_x, receiver_x, t or of X,T pairs; an .sgt or tx.in file; or a project"),
    )
    parser.add_argument(
        "--layers",
        type=int,
        choices=range(2, MOST_LAYERS + 1),
        help=tr("the number of layers, the lowest included (default: from the picks)"),
    )
    parser.add_argument(
        "--top-velocity",
        type=common.number_argument,
        metavar="V",
        help=tr("the top layer’s velocity (default: from the direct waves)"),
    )
    parser.add_argument(
        "--time-shift",
        type=lambda text: text if text == "auto" else common.number_argument(text),
        metavar="T|auto",
        help=tr("how late every time is, or “auto” to find it from the direct waves"),
    )
    parser.add_argument(
        "--wave",
        type=str.upper,
        choices=("P", "S"),
        help=tr("whose first arrivals these are; in a file with both, which to use"),
    )
    parser.add_argument(
        "--shots",
        type=common.number_argument,
        nargs="+",
        metavar="X",
        help=tr("the shot position of each X,T pair"),
    )
    parser.add_argument(
        "--surface",
        type=common.path_argument,
        metavar="FILE",
        help=tr("a table with the columns x, elevation; or easting, northing, elevation"),
    )
    common.add_shared_arguments(parser)
    paper.add_arguments(parser)


def run(args: argparse.Namespace) -> int:
    spread, notices = _read(args)
    with common.progress_line(tr("Dipping refractor")) as progress:
        result = interpret(spread, progress=progress)
    output = refractor_output(result, args.units)
    return deliver(args, args.table, output, partial(_data, result), [*notices, *result.notices])


def _read(args: argparse.Namespace) -> tuple[Spread, list[Notice]]:
    """The spread with the flags applied. With no --units, an .sgt file is reported in m and ms."""
    spread, notices = read_spread(args.table, common.read_options(args))
    if args.units is common.UNSTATED_UNITS and file_kind(args.table, common.read_options(args)) in (
        "sgt",
        "vs",
    ):
        args.units = Units("m", "ms")
    options, scale = common.read_options(args), args.units.scale("length")
    if args.wave:
        spread = with_wave(spread, args.wave)
        notices = [notice for notice in notices if notice.code != "refractor_both_waves"]
    if args.time_shift is not None:
        shift = args.time_shift
        spread = replace(spread, time_shift=shift if shift == "auto" else shift / args.units.scale("time"))
    if args.shots:
        spread, notices = with_stated_shots(spread, notices, [x / scale for x in args.shots])
    if args.surface:
        cells = read_cells(args.surface, encoding=options.encoding)
        start = min((shot.curve.x.min() for shot in spread.shots if len(shot.curve)), default=0.0)
        surface, said = read_ground(cells, options, float(start))
        spread, notices = replace(spread, surface=surface), notices + said
    if args.top_velocity is not None:
        if not 1e-9 < args.top_velocity / scale < 1e9:
            raise HodographError(
                "parameter_not_velocity", name="--top-velocity", value=number_text(args.top_velocity, 6)
            )
        spread = replace(spread, top_velocity=args.top_velocity / scale)
    return replace(spread, layers=args.layers or spread.layers), notices


def _data(result: Interpretation) -> dict[str, Any]:
    first = result.refractors[0]
    ends = first.depths[0].vertical, first.depths[-1].vertical
    return {
        "velocities": [velocity.value for velocity in result.velocities],
        "velocity_errors": [velocity.error for velocity in result.velocities],
        "velocity_margins": [velocity.margin for velocity in result.velocities],
        "dip_deg": first.dip.value,
        "dip_error_deg": first.dip.error,
        "dip_margin_deg": first.dip.margin,
        "depths": [depth.value for depth in ends],
        "depth_errors": [depth.error for depth in ends],
        "depth_margins": [depth.margin for depth in ends],
        "time_shift": result.time_shift.value,
        "time_shift_error": result.time_shift.error,
        "time_shift_margin": result.time_shift.margin,
        "wave": result.spread.wave or "P",
        "rms": result.rms,
        "refractors": [_refractor(refractor) for refractor in result.refractors],
        "reciprocal_times": [vars(pair) for pair in result.reciprocals],
        "curves": [
            {
                "shot_x": curve.shot_x,
                "receiver_x": curve.x,
                "wave": curve.wave,
                "residual": curve.t - curve.computed,
                "velocities": [_measured(velocity) for velocity in curve.velocities],
            }
            for curve in result.curves
        ],
    }


def _measured(measured: Measured | None) -> dict[str, float] | None:
    return None if measured is None else measured._asdict() | {"margin": measured.margin}


def _refractor(refractor: Refractor) -> dict[str, Any]:
    return {
        "velocity": _measured(refractor.velocity),
        "dip_deg": _measured(refractor.dip),
        "critical_angle_deg": _measured(refractor.critical_angle),
        "forward_velocity": _measured(refractor.forward),
        "reverse_velocity": _measured(refractor.reverse),
        "shots": [
            {"x": shot.x, "normal_depth": _measured(shot.normal), "vertical_depth": _measured(shot.vertical)}
            for shot in refractor.depths
        ],
        "sampled": refractor.sampled,
        "overtaking": [vars(pair) | {"drift": _measured(pair.drift)} for pair in refractor.overtaking],
        "composites": [vars(composite) for composite in refractor.composites],
        "plus_minus": refractor.plus_minus and vars(refractor.plus_minus),
    }
