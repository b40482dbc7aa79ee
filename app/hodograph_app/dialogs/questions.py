"""Short questions on opening picks: which job of several, and what units."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtWidgets import QListWidget, QWidget

from hodograph.formats.options import Opened
from hodograph.formats.picks.rescaling import rescale
from hodograph.survey.display import with_suited_reduction
from hodograph.survey.plausibility import question_units, typical_velocity
from hodograph.survey.project import Project
from hodograph.survey.waves import all_curves
from hodograph_app.text.i18n import counted, tr
from hodograph_app.text.units import Units
from hodograph_app.widgets.dialog_frame import Dialog
from hodograph_app.widgets.messages import ask, plain_label

_UNITS = (Units("m", "ms"), Units("m", "s"), Units("km", "s"), Units("km", "ms"))
_FEET = (Units("ft", "ms"), Units("ft", "s"), Units("km", "s"))
_LEAST_PICKS = 3


class JobChoice(Dialog):
    def __init__(self, parent: QWidget | None, name: str, jobs: Sequence[Opened]) -> None:
        super().__init__(parent, tr("Import: {name}").format(name=name))
        self.list = QListWidget()
        for number, job in enumerate(jobs, 1):
            picks = counted("{count} [pick|picks]", pick_count(job.project))
            self.list.addItem(f"{number}. " + " · ".join(filter(None, [job.project.title, picks])))
        self.list.setCurrentRow(0)
        self.list.itemDoubleClicked.connect(self.accept)
        self.body.addWidget(plain_label(tr("The file holds several jobs. Choose the one to open.")))
        self.body.addWidget(self.list)
        self.list.setFocus()
        self.resize(560, 320)


def choose_job(parent: QWidget | None, name: str, jobs: Sequence[Opened]) -> Opened | None:
    if len(jobs) == 1:
        return jobs[0]
    dialog = JobChoice(parent, name, jobs)
    return jobs[dialog.list.currentRow()] if dialog.run() else None


def pick_count(project: Project) -> int:
    return sum(len(curve) for *_, curve in all_curves(project))


def likely_units(project: Project, read_as: Units, has_source: bool = False) -> dict[Units, Project]:
    """The project as it would be in each of the other units that mend an absurd velocity.

    With `has_source`, the source's position was read along with the picks.
    """
    if pick_count(project) < _LEAST_PICKS or question_units(project) is None:
        return {}
    in_degrees = project.parameters.geometry == "sphere-deg"
    usual = _FEET if read_as.length == "ft" else _UNITS
    others = (units for units in usual if not in_degrees or units.length == read_as.length)
    candidates = {units: converted(project, read_as, units, has_source) for units in others}
    return {units: mended for units, mended in candidates.items() if question_units(mended) is None}


def settle_units(
    parent: QWidget | None, project: Project, read_as: Units, has_source: bool
) -> tuple[Project, Units] | None:
    """If the picks give an absurd velocity, ask whether they were in other units than `read_as`.

    Returns the project in the units chosen, and those units; None if the user gives up.
    """
    likely = likely_units(project, read_as, has_source)
    if not likely:
        return project, read_as
    in_degrees = project.parameters.geometry == "sphere-deg"
    question = tr(
        "Read in {units}, these picks travel at about {velocity}, which no seismic wave does. What units "
        "are they in?\n\nIf the times are reduced, keep them, and give their reduction velocity under "
        "Parameters."
    ).format(units=units_name(read_as, in_degrees), velocity=_speed(project, read_as))
    answers = [f"{units_name(units, in_degrees)} ({_speed(likely[units], units)})" for units in likely]
    answer = ask(parent, question, [*answers, tr("Keep as read")])
    outcomes = [*((mended, units) for units, mended in likely.items()), (project, read_as)]
    return None if answer is None else outcomes[answer]


def units_name(units: Units, in_degrees: bool) -> str:
    length = "°" if in_degrees else units.symbol("length")
    return tr("{length} and {time}").format(length=length, time=units.symbol("time"))


def converted(project: Project, read_as: Units, units: Units, has_source: bool = False) -> Project:
    """The project whose picks have the same numbers in `units` as they had in `read_as`."""
    length, time = (read_as.scale(quantity) / units.scale(quantity) for quantity in ("length", "time"))
    mended = rescale(project, length, time)
    if has_source and project.line is None:
        given = project.parameters
        moved = replace(given, source_x=given.source_x * length, source_z=given.source_z * length)
        mended = replace(mended, parameters=moved)
    return with_suited_reduction(mended, project)


def _speed(project: Project, units: Units) -> str:
    return units.text(typical_velocity(project) or 0.0, "velocity")
