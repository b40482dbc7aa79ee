"""From a file or a pasted block to a project, with whatever questions it raises.

Each entry function shows its own errors, and returns None after one of them or after Cancel.
"""

from collections.abc import Callable
from dataclasses import asdict, replace
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from hodograph.errors import Cancelled, HodographError, Notice, note, warning
from hodograph.formats.files import read_bytes
from hodograph.formats.opening import exported_project, file_kind, open_jobs, read_cells, read_line
from hodograph.formats.options import Opened, ReadOptions, has_shots
from hodograph.formats.picks.line_project import line_jobs
from hodograph.formats.signatures import PICK_FILES
from hodograph.formats.tables.numerals import Cells
from hodograph.formats.tables.reading import Table
from hodograph.formats.tables.workbooks import sheet_names
from hodograph.survey.display import reach, suited_reduction, suited_time
from hodograph.survey.plausibility import question_units
from hodograph.survey.project import Parameters, Project
from hodograph.survey.shots import add_shots, is_line
from hodograph.survey.waves import append_waves, with_curves
from hodograph_app.dialogs.questions import choose_job, pick_count, settle_units
from hodograph_app.dialogs.shot_choice import ShotChoice
from hodograph_app.dialogs.table_preview import TablePreview
from hodograph_app.dialogs.waiting import patiently
from hodograph_app.state.document import Document
from hodograph_app.tables.places import appended
from hodograph_app.text.i18n import tr
from hodograph_app.text.units import Units
from hodograph_app.widgets.fields import units_with_scales
from hodograph_app.widgets.messages import show_error

_UNCLEAR = (
    "table_columns_unclear",
    "table_bad_roles",
    "table_mixed_distances",
    "table_several_shots",
    "table_clock_times",
)
_DOUBTS = ("table_read_as_thousands", "table_read_as_decimal", "table_unknown_unit")


def open_file(parent: QWidget | None, path: Path, units: Units, *, preview: bool = False) -> Opened | None:
    """One job of a file. `units` serve a table that names none; `preview` shows a plain table too."""
    try:
        return _read_file(parent, Path(path), units, None, preview)
    except HodographError as error:
        show_error(parent, error.notice, units)
    except Cancelled:
        pass
    return None


def add_file(parent: QWidget | None, document: Document, path: Path) -> list[Notice] | None:
    """Append a file's curves to the document, as one step that can be undone."""
    project, units = document.project, document.units
    try:
        opened = _read_file(parent, Path(path), units, project.parameters, False)
    except HodographError as error:
        show_error(parent, error.notice, units)
        return None
    except Cancelled:
        return None
    other = opened.project
    project = _prepared(project, other, Units.saved_in(other) if "units" in other.extras else units)
    if _brings_shots(other, project):
        document.edit(add_shots(project, other))
        notices = [replace(notice, place=None) for notice in opened.notices]
    else:
        document.edit(append_waves(project, other))
        notices = appended(opened.notices, project)
    if _setting(other) != _setting(project) and _setting(other) != _setting(Project()):
        notices.append(warning("added_without_setting", file=Path(path).name))
    return notices


def read_pasted(parent: QWidget | None, cells: Cells, project: Project, units: Units) -> Opened | None:
    """A block's curves alone, in a copy of `project` and in its table coordinates.

    A project without picks takes the block's title, units and source. A block of whole shots gives the
    project with those shots added instead, which therefore has another `line`. Raises `HodographError`.
    """
    name, in_degrees = tr("pasted cells"), project.parameters.geometry == "sphere-deg"
    options = ReadOptions(1.0 if in_degrees else units.scale("length"), units.scale("time"), whole_line=True)
    try:
        job, doubts = _attempt(parent, lambda: _block_job(cells, options, project.parameters))
        if job is None:
            options = _answers(TablePreview(parent, name, lambda *_: cells, options, doubts=doubts))
            options = _with_phases(parent, name, cells, options)
            job = patiently(parent, lambda: _block_job(cells, options, project.parameters))
        read_as = Units.saved_in(job.project)
        read_as = replace(read_as, length=units.length) if in_degrees else read_as
        job = _with_units_settled(parent, job, read_as, has_shots(options.roles))
        job = job if pick_count(project) or is_line(project) else _relocated(job)
    except Cancelled:
        return None
    host = _prepared(project, job.project, Units.saved_in(job.project))
    if _brings_shots(job.project, host):
        return Opened(add_shots(host, job.project), job.notices)
    found = append_waves(with_curves(host, {}), job.project)
    return Opened(found, job.notices)


def _read_file(
    parent: QWidget | None, path: Path, units: Units, host: Parameters | None, preview: bool
) -> Opened:
    """A table without a shot column is read in the coordinates of `host`, like a pasted one."""
    kind, options = file_kind(path), ReadOptions(units.scale("length"), units.scale("time"), whole_line=True)
    if kind in PICK_FILES:
        picks = patiently(parent, lambda: read_line(path, options))
        options = _answers(ShotChoice(parent, path.name, picks, options))
        job = patiently(parent, lambda: open_jobs(path, options)[0])
        job = _with_units_settled(parent, job, Units.saved_in(job.project), True)
        return job if host else _relocated(job)
    whole = kind == "workbook" and not preview
    exported = whole and patiently(parent, lambda: exported_project(read_bytes(path), path.name))
    if exported or kind not in ("table", "workbook"):
        chosen = choose_job(parent, path.name, patiently(parent, lambda: open_jobs(path, options)))
        if chosen is None:
            raise Cancelled
        return chosen
    sheets = patiently(parent, lambda: sheet_names(path)) if kind == "workbook" else []
    found, doubts = (
        (None, []) if preview or len(sheets) > 1 else _attempt(parent, lambda: open_jobs(path, options)[0])
    )
    if found is None:
        read, is_text = partial(read_cells, path), kind == "table"
        dialog = TablePreview(
            parent, path.name, read, options, sheets=sheets, has_encoding=is_text, doubts=doubts
        )
        options = _answers(dialog)
        options = _with_phases(parent, path.name, dialog.cells, options)
        found = patiently(parent, lambda: open_jobs(path, options)[0])
    if host is not None and not has_shots(options.roles):
        table = patiently(parent, lambda: Table(read_cells(path, options.sheet, options.encoding), options))
        found = Opened(replace(found.project, parameters=_frame(table, host)), found.notices)
    job = _with_units_settled(parent, found, Units.saved_in(found.project), has_shots(options.roles))
    return job if host else _relocated(job)


def _relocated(job: Opened) -> Opened:
    """With a drifted instrument where its water wave puts it, since the plots measure offsets from there."""
    from hodograph.inversion.picks.water_wave import use_water_wave

    try:
        water = use_water_wave(job.project)
    except HodographError:
        return job
    moved = [notice for notice in water.notices if notice.code == "water_wave_moved"]
    if not moved or job.project.line:
        return job
    parameters = replace(job.project.parameters, source_x=water.project.parameters.source_x)
    return Opened(replace(job.project, parameters=parameters), (*job.notices, *moved))


def _attempt(parent: QWidget | None, read: Callable[[], Opened]) -> tuple[Opened | None, list[Notice]]:
    """The job, if it reads without a guess that the user should see; else the doubts to show."""
    try:
        job = patiently(parent, read)
    except HodographError as error:
        if error.notice.code in _UNCLEAR:
            return None, []
        raise
    doubts = [n for n in job.notices if n.code in _DOUBTS and n.level == "warning"]
    guessed = any(notice.code == "table_columns_guessed" for notice in job.notices)
    return None if guessed or doubts else job, doubts


def _answers(dialog: TablePreview | ShotChoice) -> ReadOptions:
    if not dialog.run():
        raise Cancelled
    return dialog.options()


def _with_phases(parent: QWidget | None, name: str, cells: Cells, options: ReadOptions) -> ReadOptions:
    if "phase" not in (options.roles or ()) and not has_shots(options.roles):
        return options
    table = patiently(parent, lambda: Table(cells, options))
    picks, of_shots = patiently(parent, table.line), has_shots(options.roles)
    return _answers(ShotChoice(parent, name, picks, options, has_shots=of_shots, degrees=table.degrees))


def _block_job(cells: Cells, options: ReadOptions, host: Parameters) -> Opened:
    table = Table(cells, options)
    units = units_with_scales(table.length_scale, table.time_scale)
    parameters = _frame(table, host)
    if has_shots(table.roles):
        opened = table.line()
        job = line_jobs(opened, options, "")[0]
        project, said = job.project, (*opened.notices, *job.notices)
        own = project.parameters
        depth = own.source_z if project.line or own.source_z else parameters.source_z
        parameters = replace(parameters, source_x=own.source_x, source_z=depth, auto_split=own.auto_split)
    else:
        found = table.curves()
        job = table.with_headed_waves(Opened(found.project, found.notices))
        project, said = job.project, job.notices
    if table.degrees and host.geometry != "sphere-deg":
        said = (*said, note("pasted_degrees"))
    project = replace(project, title=table.sheet.title, parameters=parameters)
    # Bare times stay in their unit, since the next block that is pasted will be in it too.
    if table.sheet.headers[table.roles.index("t")].unit and not question_units(project):
        units = replace(units, time=suited_time(table.length_scale, table.time_scale, reach(project)))
    return Opened(replace(project, extras={"units": asdict(units)}), said)


def _frame(table: Table, host: Parameters) -> Parameters:
    """A table's numbers stand as they are, unless its header measures distance otherwise than the host."""
    named = table.sheet.headers[table.roles.index("x")].unit is not None
    if not named or table.degrees == (host.geometry == "sphere-deg"):
        return replace(host, waveguide_after=())
    other = replace(host, geometry="sphere-deg" if table.degrees else "sphere-km", waveguide_after=())
    return replace(other, source_x=host.source_x * host.km_per_unit / other.km_per_unit)


def _with_units_settled(parent: QWidget | None, job: Opened, read_as: Units, has_source: bool) -> Opened:
    """Cells that are kept as strays lose their notices here, since the tables list them."""
    settled = settle_units(parent, job.project, read_as, has_source)
    if settled is None:
        raise Cancelled
    project, units = settled
    if units != read_as or "units" in project.extras:
        project = replace(project, extras={**project.extras, "units": asdict(units)})
    notices = [
        n
        for n in job.notices
        if not n.code.startswith("units_absurd") and not (n.code.startswith("cell_") and n.place)
    ]
    doubt = question_units(project) if pick_count(project) > 2 else None
    return Opened(project, (*notices, *filter(None, [doubt])))


def _prepared(project: Project, other: Project, units: Units) -> Project:
    """A project without picks takes on the title, units and coordinates of the first ones it is given."""
    if pick_count(project) or is_line(project):
        return project
    theirs, extras = other.parameters, project.extras
    names = ("geometry", "source_x", "input_reduction_velocity", "auto_split")
    parameters = replace(project.parameters, **{name: getattr(theirs, name) for name in names})
    parameters = replace(parameters, source_z=theirs.source_z or parameters.source_z)
    if units != Units.saved_in(project):
        extras = {**extras, "units": asdict(units)}
    if parameters.display_reduction_velocity == Parameters().display_reduction_velocity:
        parameters = replace(parameters, display_reduction_velocity=suited_reduction(other))
    return replace(project, title=project.title or other.title, parameters=parameters, extras=extras)


def _brings_shots(other: Project, host: Project) -> bool:
    """Whether picks that are added make further shots, and not further curves of the shot in view."""
    return is_line(other) or (is_line(host) and other.parameters.source_x != host.parameters.source_x)


def _setting(project: Project) -> tuple[object, ...]:
    """What the picks' meaning depends on, and appending cannot carry over."""
    parameters = project.parameters
    return (
        parameters.geometry == "flat",
        0.0 if is_line(project) else parameters.source_z,
        parameters.inflection_x,
        project.known_layers,
        project.seafloor,
    )
