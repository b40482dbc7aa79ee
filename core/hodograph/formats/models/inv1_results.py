"""INV1's result files, after Burmin (2014). They are in km, s and km/s, with INV1's English headings."""

from collections.abc import Iterator
from itertools import groupby
from typing import get_args

import numpy as np

from hodograph.formats.models.result_layout import aligned, decimals, number_texts
from hodograph.formats.models.result_tables import (
    MEASURES,
    Table,
    fit_tables,
    smoothing_tables,
    velocity_table,
)
from hodograph.model import Model
from hodograph.result import CurveFit, Result
from hodograph.survey.project import Geometry

_HEADINGS = {
    "number": "N",
    "x": "X",
    "time": "T",
    "smoothed": "T APX.",
    "reduced": "TR",
    "smoothed_reduced": "TR APX.",
    "apparent_velocity": "DX/DT",
    "curvature": "D2T/DX2",
    "midpoint": "X0+DX/2",
    "intercept": "T0",
    "v_average": "V. AV.",
    "v_above": "V1",
    "v_below": "V2",
    "depth": "H",
    "thickness": "DH",
    "emergence": "ANGLE",
}


def result_names(stem: str, job: int = 1) -> list[str]:
    return [f"{stem}.OUT", f"{stem}.ANG", *(f"{name}{job}.DAT" for name in ("TME", "TMS", "VZ", "UZ"))]


def result_files(result: Result, stem: str, job: int = 1) -> dict[str, bytes]:
    """The six files by name. UZ repeats VZ unless a waveguide leaves two models."""
    writer = _Writer(result)
    contents = (
        writer.listing(),
        writer.angles(),
        writer.observed_curves(),
        writer.computed_curves(),
        writer.velocity_curve(result.models[0]),
        writer.velocity_curve(result.models[-1]),
    )
    named = zip(result_names(stem, job), contents, strict=True)
    return {name: "\r\n".join([*lines, ""]).encode(errors="replace") for name, lines in named}


class _Writer:
    def __init__(self, result: Result) -> None:
        self._result, self._places = result, decimals(result)
        self._reduction = result.project.reduction_velocity()

    def listing(self) -> Iterator[str]:
        result = self._result
        yield from self._parameters()
        yield f"REDUCTION VELOCITY {self._reduction or 0:.4f}"
        for fit, table in zip(result.fits, smoothing_tables(result), strict=True):
            yield from ("", f"APPROXIMATION OF TRAVEL-TIME CURVE OF {_wave(fit)}", *self._lines(table))
            yield f"S= {fit.spline_rms:.{self._places['misfit']}f}"
        for number, model in enumerate(result.models, 1):
            yield from ("", "VELOCITY CURVE" + (f" {number}" if len(result.models) > 1 else ""))
            yield from self._lines(velocity_table(result, model))
        yield from ("", f"RMS= {result.rms:.{self._places['misfit']}f}")
        yield f"SOURCE DEPTH= {result.source_depth:.{self._places['depth']}f}"

    def angles(self) -> Iterator[str]:
        yield "EMERGENCE ANGLES, DEGREES FROM THE VERTICAL"
        for fit, table in zip(self._result.fits, fit_tables(self._result), strict=True):
            yield from (
                "",
                _wave(fit),
                *self._lines({key: table[key] for key in ("number", "x", "emergence")}),
            )

    def observed_curves(self) -> Iterator[str]:
        """X, T and reduced T, with an empty line after each curve."""
        for table in smoothing_tables(self._result):
            yield from self._lines({key: table[key] for key in ("x", "time", "reduced")}, headed=False)
            yield ""

    def computed_curves(self) -> Iterator[str]:
        """The same columns, on each side of the source that has picks. A shadow zone is an empty line too."""
        project = self._result.project
        source, per_unit = project.parameters.source_x, project.parameters.km_per_unit
        positions = np.concatenate([curve.x[curve.used] for *_, curve in project.curves()])
        sides = [side for side in (1, -1) if (side * (positions - source) > 0).any()]
        for side, curve in ((side, curve) for side in sides for curve in self._result.computed):
            offset, time = curve.line
            drawn = np.flatnonzero(np.isfinite(offset + time))
            for piece in filter(len, np.split(drawn, np.flatnonzero(np.diff(drawn) > 1) + 1)):
                table = {
                    "x": source + side * offset[piece] / per_unit,
                    "time": time[piece],
                    "reduced": time[piece] - offset[piece] / (self._reduction or np.inf),
                }
                yield from (*self._lines(table, headed=False), "")

    def velocity_curve(self, model: Model) -> list[str]:
        """V and Z at each corner."""
        depth, velocity = model.outline()
        return [line for line, _ in groupby(self._lines({"v_top": velocity, "depth": depth}, headed=False))]

    def _parameters(self) -> Iterator[str]:
        project, search = self._result.project, self._result.source_search
        given = project.parameters
        inflection = given.source_x + (search.inflection / given.km_per_unit if search else 0)
        yield " ".join(project.title.split())
        yield (
            f"K= {len(project.refracted)}  NW= {project.seafloor is not None:d}"
            f"  NL= {len(project.known_layers)}  IP= {get_args(Geometry).index(given.geometry)}"
            f"  X0= {given.source_x:.10g}  Z0= {given.source_z:.10g}  XP= {inflection:.10g}"
        )
        yield (
            f"VB= {0 if project.seafloor is None else given.water_velocity:g}"
            f"  V0= {given.surface_velocity or 0:g}  VR= {given.input_reduction_velocity or 0:g}"
            f"  VF= {self._reduction or 0:g}  MET= {given.method == 'x-t':d}"
            f"  IR= {given.compute_reflections:d}"
        )

    def _lines(self, table: Table, headed: bool = True) -> list[str]:
        return aligned(
            [
                ([_HEADINGS[key]] if headed else []) + number_texts(values, self._places[MEASURES[key]])
                for key, values in table.items()
            ]
        )


def _wave(fit: CurveFit) -> str:
    number = fit.index + 1
    return f"REFRACTED WAVE, BRANCH {number}" if fit.kind == "refracted" else f"REFLECTED WAVE {number}"
