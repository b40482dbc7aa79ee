"""Flags that stand in for the parameter dialog. Each replaces what the file says."""

import argparse
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any, get_args

from hodograph.errors import Notice
from hodograph.formats.models.result_tables import PARAMETER_MEASURES
from hodograph.formats.opening import read_cells
from hodograph.formats.options import ReadOptions
from hodograph.formats.projects.fact_notation import parse_facts
from hodograph.formats.tables.named_columns import read_columns
from hodograph.numerics.arrays import Floats
from hodograph.survey.project import Geometry, Layer, Method, Project, Seafloor
from hodograph_app.cli.common import counting_argument, number_argument, path_argument
from hodograph_app.output.report.columns import unit
from hodograph_app.output.report.parameters import LABELS
from hodograph_app.text.i18n import tr
from hodograph_app.text.units import Units


def _number_or(*words: str) -> Callable[[str], float | str | None]:
    def parse(text: str) -> float | str | None:
        if text not in words:
            return number_argument(text)
        return None if text == "none" else text

    return parse


def _branches(text: str) -> tuple[int, ...]:
    return () if text == "none" else tuple(counting_argument(part) for part in text.split(","))


def _layers(text: str) -> int | None:
    return None if text == "none" else counting_argument(text)


_SWITCH = {"action": argparse.BooleanOptionalAction}
_OPTIONAL_VELOCITY = {"type": _number_or("none"), "metavar": "V|none"}
_FLAGS: dict[str, dict[str, Any]] = {
    "geometry": {"choices": get_args(Geometry)},
    "source_x": {"type": number_argument, "metavar": "X"},
    "source_z": {"type": number_argument, "metavar": "Z"},
    "inflection_x": {"type": _number_or("auto", "none"), "metavar": "X|auto|none"},
    "surface_velocity": _OPTIONAL_VELOCITY,
    "water_velocity": {"type": number_argument, "metavar": "V"},
    "input_reduction_velocity": _OPTIONAL_VELOCITY,
    "display_reduction_velocity": {"type": _number_or("auto", "none"), "metavar": "V|auto|none"},
    "method": {"choices": get_args(Method)},
    "refine": _SWITCH,
    "waveguide_after": {"type": _branches, "metavar": "N,N|none"},
    "waveguide_min_velocity": _OPTIONAL_VELOCITY,
    "auto_split": _SWITCH,
    "robust": _SWITCH,
    "smoothing": {"type": number_argument, "metavar": "-3..3"},
    "compute_reflections": _SWITCH,
    "time_shift": {"type": _number_or("auto"), "metavar": "T|auto"},
    "lateral_change": {"type": _number_or("auto"), "metavar": "0..50|auto"},
    "layers": {"type": _layers, "metavar": "N|none"},
    "uniform": _SWITCH,
    "common_boundaries": _SWITCH,
    "facts": {"action": "append", "metavar": "v1=V,z2=Z..Z,u3|none"},
    "min_offset": {"type": _number_or("none"), "metavar": "X|none"},
    "max_offset": {"type": _number_or("none"), "metavar": "X|none"},
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group(tr("parameters, which replace the file's own"))
    for name, settings in _FLAGS.items():
        label = tr(LABELS[name])
        flag, summary = "--" + name.replace("_", "-"), label[0].lower() + label[1:]
        group.add_argument(flag, default=argparse.SUPPRESS, help=summary, **settings)
    group.add_argument(
        "--known-layers",
        type=path_argument,
        metavar="TABLE",
        help=tr("the known upper layers: thickness, top velocity and base velocity"),
    )
    group.add_argument(
        "--seafloor", type=path_argument, metavar="TABLE", help=tr("the sea floor: position and water depth")
    )


def apply(project: Project, args: argparse.Namespace, units: Units) -> tuple[Project, list[Notice]]:
    """The project with the flags' values, which are in `units`, and the notices from reading their tables."""
    parameters = replace(project.parameters, geometry=getattr(args, "geometry", project.parameters.geometry))
    scales = {name: unit(measure, parameters, units)[0] for name, measure in PARAMETER_MEASURES.items()}
    given = {name: value for name, value in vars(args).items() if name in _FLAGS}
    stored: dict[str, Any] = {
        name: v / scales.get(name, 1) if isinstance(v, float) else v for name, v in given.items()
    }
    if "facts" in given:
        text = ";".join(part for part in given["facts"] if part != "none")
        stored["facts"] = parse_facts(text, units.scale("length"), units.scale("velocity"))
    project = replace(project, parameters=replace(parameters, **stored))
    notices: list[Notice] = []
    if args.known_layers:
        columns = _read(args.known_layers, ("thickness", "v_top", "v_bottom"), units, notices)
        rows = zip(*(column.tolist() for column in columns), strict=True)
        project = replace(project, known_layers=tuple(Layer(*row) for row in rows))
    if args.seafloor:
        x, z = _read(args.seafloor, ("x", "z"), units, notices)
        project = replace(project, seafloor=Seafloor(x * (units.scale("length") / scales["source_x"]), z))
    return project, notices


def _read(path: Path, names: tuple[str, ...], units: Units, notices: list[Notice]) -> list[Floats]:
    columns, found = read_columns(read_cells(path), names, ReadOptions(units.scale("length")))
    notices += found
    return [columns[name] for name in names]
