"""`hodograph ring`: the velocity anomaly under rings of sources and receivers."""

import argparse
from functools import partial
from pathlib import Path
from typing import Any

import hodograph
from hodograph.formats.opening import read_work
from hodograph.formats.options import ReadOptions
from hodograph.formats.tools.ring import RING_WORK, read_chords
from hodograph.tools.ring.tomography import Tomogram, reconstruct
from hodograph_app.cli import common, paper
from hodograph_app.cli.delivery import deliver
from hodograph_app.text.i18n import tr
from hodograph_app.tools.ring.output import ring_output


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "table",
        type=common.path_argument,
        metavar="TABLE",
        help=tr("a table with the columns source_x, source_y, receiver_x, receiver_y, t; or a project"),
    )
    for flag, name, text in (
        ("--velocity", "A", tr("the background's velocity at the surface (default: fitted to the times)")),
        ("--gradient", "B", tr("the background's gradient, in 1/s (default: fitted to the times)")),
        ("--tolerance", "D", tr("how far a station may stand from its ring (default: from their scatter)")),
    ):
        parser.add_argument(flag, type=common.number_argument, metavar=name, help=text)
    parser.add_argument(
        "--iterate", action="store_true", help=tr("trace bent rays and solve again until the model settles")
    )
    common.add_shared_arguments(parser)
    paper.add_arguments(parser)


def run(args: argparse.Namespace) -> int:
    options, scale = common.read_options(args), args.units.scale("length")
    chords, notices = read_chords(args.table, options)
    given = {"velocity": args.velocity, "gradient": args.gradient, "tolerance": args.tolerance}
    settings = _saved_settings(args.table, options, fixed=None not in (args.velocity, args.gradient)) | {
        name: value / (1 if name == "gradient" else scale)
        for name, value in given.items()
        if value is not None
    }
    with common.progress_line(tr("Ring tomography")) as progress:
        tomogram = reconstruct(chords, iterated=args.iterate, progress=progress, **settings)
    output = ring_output(tomogram, args.units)
    return deliver(args, args.table, output, partial(_data, tomogram), [*notices, *tomogram.notices])


def _saved_settings(path: Path, options: ReadOptions, fixed: bool) -> dict[str, Any]:
    """What the window would use with a project. If the flags have `fixed` the background, it needs none."""
    work = read_work(path, RING_WORK, options) or RING_WORK.empty
    if work.background == "model" and not fixed:
        return work.options | {"model": hodograph.invert(hodograph.load(path)).model}
    return work.options


def _data(tomogram: Tomogram) -> dict[str, Any]:
    rings = [
        {
            "radius": cap.ring.radius,
            "centre": cap.ring.centre,
            "chords": len(cap.chords),
            "blunders": cap.chords.row[cap.blunder],
            "rms": cap.rms,
        }
        for cap in tomogram.caps
    ]
    totals = {"rms": tomogram.rms, "iterations": tomogram.iterations, "rings": rings}
    return vars(tomogram.background) | totals | tomogram.node_table()
