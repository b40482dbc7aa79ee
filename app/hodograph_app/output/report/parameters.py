"""The parameters as the report and the workbook name them."""

from collections.abc import Iterable, Iterator
from dataclasses import fields

from hodograph.errors import Notice
from hodograph.formats.models.result_tables import PARAMETER_MEASURES
from hodograph.survey.project import Parameters, Project
from hodograph_app.output.report.columns import unit
from hodograph_app.output.report.content import ReportTable
from hodograph_app.text.i18n import mark, tr
from hodograph_app.text.numbers import number_text
from hodograph_app.text.units import Units
from hodograph_app.text.wording import describe

LABELS = {
    "geometry": mark("Geometry"),
    "source_x": mark("Source position X"),
    "source_z": mark("Source depth"),
    "inflection_x": mark("Inflection at X"),
    "surface_velocity": mark("Velocity at the surface"),
    "water_velocity": mark("Water velocity"),
    "input_reduction_velocity": mark("Times in the tables are reduced by"),
    "display_reduction_velocity": mark("Reduction of plots and reports"),
    "method": mark("Method"),
    "refine": mark("Refine against the picks"),
    "waveguide_after": mark("Waveguides under branches"),
    "waveguide_min_velocity": mark("Lowest velocity in a waveguide"),
    "auto_split": mark("Split into branches automatically"),
    "robust": mark("Down-weight blunders"),
    "smoothing": mark("Smoothing (0 is automatic)"),
    "compute_reflections": mark("Compute reflected waves"),
    "time_shift": mark("Time shift (how late every pick is)"),
    "lateral_change": mark("Unseen lateral change, per cent"),
    "layers": mark("Number of layers"),
    "uniform": mark("Each layer has one velocity"),
    "facts": mark("Known facts"),
    "min_offset": mark("Least offset used"),
    "max_offset": mark("Greatest offset used"),
    "common_boundaries": mark("Common boundaries for P and S waves"),
}
_CHOICES = {
    "flat": mark("Flat Earth"),
    "sphere-km": mark("Sphere, X along the surface"),
    "sphere-deg": mark("Sphere, X in degrees"),
    "x-t": mark("Offsets and times, X(p) and T(p)"),
    "x": mark("Offsets alone, X(p)"),
    "auto": mark("automatic"),
}


def parameter_table(project: Project, units: Units, notices: Iterable[Notice] = ()) -> ReportTable:
    """A row for each parameter that has a say. `notices` tell a time shift that was found from one typed."""
    rows = dict(_rows(project, units))
    for notice in notices:
        if notice.code in ("time_shift_found", "time_shift_loose"):
            shift = units.with_error(notice.values["shift"], notice.values["error"], "time")
            rows[tr(LABELS["time_shift"])] = tr("found: {shift}").format(shift=shift)
    return ReportTable.from_rows(rows.items(), head_rows=0, left=2)


def _rows(project: Project, units: Units) -> Iterator[tuple[str, str]]:
    given = project.parameters
    idle = {
        "water_velocity": project.seafloor is None,
        "waveguide_min_velocity": not given.waveguide_after,
        "source_z": given.inflection_x is not None,
        "time_shift": not given.time_shift,
        "common_boundaries": not any(project.shear),
        "uniform": not given.uniform,
    }
    for name in (item.name for item in fields(Parameters)):
        value = project.reduction_velocity() if name == "display_reduction_velocity" else getattr(given, name)
        if name == "facts":
            for number, fact in enumerate(given.facts, 1):
                yield tr("Known fact {number}").format(number=number), describe(fact.statement, units)
        elif value not in (None, ()) and not idle.get(name):
            yield tr(LABELS[name]), _text(value, *unit(PARAMETER_MEASURES.get(name, "count"), given, units))
    if project.known_layers:
        yield tr("Known layers"), str(len(project.known_layers))
    if project.seafloor is not None:
        yield tr("Sea-floor points"), str(len(project.seafloor.x))


def _text(value: bool | str | tuple[int, ...] | float, scale: float, symbol: str) -> str:
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if isinstance(value, str):
        return tr(_CHOICES[value])
    if isinstance(value, tuple):
        return ", ".join(map(str, value))
    return f"{number_text(value * scale, 10)} {symbol}"
