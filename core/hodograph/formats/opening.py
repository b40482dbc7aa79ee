"""Open any file that holds picks: find its format from its content and call that reader."""

from dataclasses import replace
from pathlib import Path

from hodograph.errors import HodographError, Notice, note, warning
from hodograph.formats.decoding import decode
from hodograph.formats.files import PathLike, read_bytes, reading
from hodograph.formats.foreign import refuse_foreign_bytes, refuse_foreign_text
from hodograph.formats.options import AUTOMATIC, Opened, OpenedLine, ReadOptions, has_shots
from hodograph.formats.picks.line_project import line_jobs, project_job, project_line
from hodograph.formats.picks.sgt import parse_sgt
from hodograph.formats.picks.txin import parse_txin
from hodograph.formats.picks.vs import parse_vs
from hodograph.formats.projects.hodo import parse_project
from hodograph.formats.projects.inv_cards import floor_beside, parse_inv
from hodograph.formats.projects.saved_work import Work, WorkFormat
from hodograph.formats.projects.unknown_keys import doubtful_keys
from hodograph.formats.signatures import (
    PICK_FILES,
    SEGY_HEAD,
    FileKind,
    is_workbook,
    segy_byte_order,
    text_kind,
)
from hodograph.formats.tables.cells import split_text
from hodograph.formats.tables.numerals import Cells
from hodograph.formats.tables.phases import with_roles
from hodograph.formats.tables.reading import Table
from hodograph.formats.tables.workbooks import read_sheet, workbook_format
from hodograph.formats.tables.xlsx import open_workbook
from hodograph.survey.display import length_name, reach, suited_time, with_suited_reduction
from hodograph.survey.line import SurveyLine
from hodograph.survey.plausibility import question_units
from hodograph.survey.project import Project
from hodograph.survey.shots import is_line

_PICK_READERS = {"sgt": parse_sgt, "txin": parse_txin, "vs": parse_vs}


def load(path: PathLike, options: ReadOptions = AUTOMATIC) -> Project:
    """The project in a .hodo, INV1, table or pick file; the first, if the file holds several jobs or shots.

    What the reader skipped, assumed or doubted is in `Project.notices`, and so in the result's.
    """
    first, *others = open_jobs(path, options)
    unread = [warning("file_other_jobs", file=Path(path).name, count=len(others) + 1)] if others else []
    return replace(first.project, notices=(*first.notices, *unread))


def open_jobs(path: PathLike, options: ReadOptions = AUTOMATIC) -> list[Opened]:
    """Every job in a file, each with what the reader skipped, assumed or doubted.

    `options.side` applies to shots. Any other source may yet be moved, so its side is for `on_one_side`.
    """
    source = _Source(path, options)
    jobs = source.jobs()
    return [
        Opened(job.project, (*source.notices, *job.notices, *filter(None, [question_units(job.project)])))
        for job in jobs
    ]


def file_kind(path: PathLike, options: ReadOptions = AUTOMATIC) -> FileKind:
    return _Source(path, options).kind


def load_line(path: PathLike, options: ReadOptions = AUTOMATIC) -> SurveyLine:
    """The picks of all the shots in a file. `read_line` gives the reader's warnings too."""
    return read_line(path, options).line


def read_line(path: PathLike, options: ReadOptions = AUTOMATIC) -> OpenedLine:
    """The picks of all shots in an .sgt, tx.in or .vs file, or a table of shot, receiver and time."""
    source = _Source(path, options)
    opened = source.line()
    return replace(opened, notices=(*source.notices, *opened.notices))


def read_table(path: PathLike, options: ReadOptions = AUTOMATIC) -> tuple[Cells, list[Notice]]:
    """The cells of a text table or a workbook. A file of any other kind is refused."""
    source = _Source(path, options)
    if source.kind not in ("table", "workbook"):
        raise HodographError("file_not_table", file=Path(path).name)
    return source.cells(), source.notices


def read_cells(path: PathLike, sheet: str | None = None, encoding: str | None = None) -> list[list[str]]:
    """The cells of a text table or of a workbook's sheet."""
    data, file = read_bytes(path), Path(path).name
    if is_workbook(data, file):
        return read_sheet(data, file, sheet)[0]
    return split_text(decode(data, file, encoding)[0], from_file=True)


def read_work(path: PathLike, form: WorkFormat[Work], options: ReadOptions = AUTOMATIC) -> Work | None:
    """A tool's work in a project; None if the file is not a project. Work that is damaged is refused."""
    if (project := _Source(path, options).saved()) is None:
        return None
    if (data := project.extras.get(form.key)) is None and not (form.takes_line and is_line(project)):
        raise HodographError("file_no_saved_work", file=Path(path).name)
    return form.read(data).whole()


def exported_project(data: bytes, file: str) -> Project | None:
    """The whole project, if the workbook is one that we wrote."""
    if workbook_format(data, file) != "xlsx":
        return None
    from hodograph.formats.projects.workbook_export import read_exported

    with open_workbook(data, file) as book:
        return read_exported(book)


class _Source:
    """A file, read and recognised once."""

    def __init__(self, path: PathLike, options: ReadOptions) -> None:
        self._path, self._options = Path(path), options
        self._file = self._path.name
        self.notices: list[Notice] = []
        self._has_shots = self._has_phases = self._is_exported = False
        self.kind = self._recognise()

    def _recognise(self) -> FileKind:
        with reading(self._path):
            if self._path.is_file():
                with self._path.open("rb") as stream:
                    head = stream.read(SEGY_HEAD)
                refuse_foreign_bytes(head, self._file)
                if segy_byte_order(head):
                    return "segy"
        self._data = read_bytes(self._path)
        if is_workbook(self._data, self._file):
            return "workbook"
        self._text, self.notices = decode(self._data, self._file, self._options.encoding)
        refuse_foreign_text(self._text, self._file)
        return text_kind(self._text, self._file)

    def jobs(self) -> list[Opened]:
        jobs = self._jobs()
        if self._options.origin_time is not None and self.kind not in ("table", "workbook"):
            self.notices.append(warning("option_no_clock_times"))
        options, is_table = self._options, self.kind in ("table", "workbook") and not self._is_exported
        unused = {
            "--shot": options.shot is not None and not self._has_shots,
            "--columns": options.roles is not None and not is_table,
            "--decimal": options.decimal is not None and not is_table,
            "--sheet": options.sheet is not None and self.kind != "workbook",
            "--encoding": options.encoding is not None and self.kind == "workbook",
        }
        self.notices += [
            warning("option_unused", flag=flag, file=self._file) for flag in unused if unused[flag]
        ]
        if options.phases is not None and not self._has_phases:
            jobs = [with_roles(job, options.phases) for job in jobs]
        return jobs

    def _jobs(self) -> list[Opened]:
        if self.kind == "project":
            return [self._saved_job(self.project())]
        if self.kind == "inv":
            return parse_inv(self._text, self._file, floor_beside(self._path))
        if self.kind in (*PICK_FILES, "segy"):
            return [_reduced(job) for job in self._shot_jobs(self.line())]
        exported = self._exported()
        self._is_exported = exported is not None
        return [self._saved_job(exported)] if exported else self._table_jobs()

    def _saved_job(self, project: Project) -> Opened:
        self._has_shots = is_line(project)
        return project_job(_with_doubts(project), self._options)

    def project(self) -> Project:
        return parse_project(self._text, self._file)

    def line(self) -> OpenedLine:
        if self.kind == "segy":
            raise HodographError("file_is_segy", file=self._file)
        if saved := self.saved():
            return project_line(_with_doubts(saved), self._file)
        if self.kind == "inv":
            raise HodographError("file_one_source", file=self._file)
        if self.kind in ("table", "workbook"):
            return Table(self.cells(), self._options, of_shots=True).line()
        return _PICK_READERS[self.kind](self._text, self._file, self._options)

    def saved(self) -> Project | None:
        """The project, if the file is one, or a workbook that we exported."""
        return self.project() if self.kind == "project" else self._exported()

    def _exported(self) -> Project | None:
        """A workbook that we wrote opens whole, unless the user asks for one of its sheets."""
        if self.kind != "workbook" or self._options.sheet is not None:
            return None
        return exported_project(self._data, self._file)

    def cells(self) -> Cells:
        if self.kind == "workbook":
            cells, self.notices = read_sheet(self._data, self._file, self._options.sheet)
            return cells
        suffix = self._path.suffix.lower()
        if suffix in (".nd", ".tvel"):
            raise HodographError("file_is_model", file=self._file)
        if suffix == ".hodo":
            self.notices.append(note("file_is_table", file=self._file))
        return split_text(self._text, from_file=True)

    def _table_jobs(self) -> list[Opened]:
        try:
            table = Table(self.cells(), self._options)
        except HodographError as error:
            if self._path.suffix.lower() == ".hodo":
                raise HodographError("hodo_not_project", file=self._file) from error
            raise
        if has_shots(table.roles):
            jobs = self._shot_jobs(table.line())
        else:
            found = table.curves()
            self._has_phases = "phase" in table.roles
            project = replace(found.project, title=found.title or self._path.stem)
            if not any(len(curve) for *_, curve in project.curves()):
                cause = next((notice for notice in found.notices if notice.level == "warning"), "")
                raise HodographError("table_no_picks", file=self._file, cause=cause)
            project = _in_units(project, table.length_scale, table.time_scale)
            jobs = [table.with_headed_waves(Opened(project, (*found.notices, *table.reflection_warnings())))]
        return [_reduced(_on_sphere(job) if table.degrees else job) for job in jobs]

    def _shot_jobs(self, opened: OpenedLine) -> list[Opened]:
        self._has_shots = self._has_phases = True
        return [
            Opened(
                _in_units(job.project, opened.length_scale, opened.time_scale),
                (*opened.notices, *job.notices),
            )
            for job in line_jobs(opened, self._options, self._path.stem)
        ]


def _with_doubts(project: Project) -> Opened:
    return Opened(project, tuple(doubtful_keys(project.extras)))


def _in_units(project: Project, length_scale: float, time_scale: float) -> Project:
    """Have a survey shown in the units that suit it.

    Units that are in doubt stay as they were read, since the question about them starts from those.
    """
    farthest = 0.0 if question_units(project) else reach(project)
    units = {"length": length_name(length_scale), "time": suited_time(length_scale, time_scale, farthest)}
    return project if units == {"length": "km", "time": "s"} else replace(project, extras={"units": units})


def _reduced(job: Opened) -> Opened:
    return replace(job, project=with_suited_reduction(job.project))


def _on_sphere(job: Opened) -> Opened:
    parameters = replace(job.project.parameters, geometry="sphere-deg")
    return Opened(replace(job.project, parameters=parameters), (*job.notices, note("table_degrees")))
