"""The guide's pictures, drawn from the shipped examples in the current language."""

from dataclasses import replace

import shiboken6
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QWidget

import hodograph
from hodograph.errors import Progress
from hodograph.line.result import LineResult
from hodograph.result import Result
from hodograph.survey.display import suited_reduction
from hodograph.survey.line_picks import line_picks
from hodograph.survey.shots import is_line
from hodograph_app.charts.export import render
from hodograph_app.dialogs.importing import read_pasted
from hodograph_app.dialogs.report import ReportDialog
from hodograph_app.figures.line.subject import LineSubject
from hodograph_app.figures.line.tabs import mean_figure, section_figure
from hodograph_app.figures.subject import Subject
from hodograph_app.figures.tabs import TABS
from hodograph_app.help.blocks import Picture
from hodograph_app.state.document import Document
from hodograph_app.state.engine import load_engine
from hodograph_app.state.examples import example_project
from hodograph_app.tables.curve_table import CurveTable
from hodograph_app.text.units import Units

_SIZE = (165.0, 80.0)
_SECTION_SIZE = (165.0, 125.0)


def solve(example: str, progress: Progress) -> Result | LineResult:
    """The result that an example's pictures show, as if its picks had been pasted. A job for a worker."""
    load_engine(progress)
    project = example_project(example)
    if is_line(project):
        picks = line_picks(project)
        return hodograph.invert_line(
            picks.line, picks.settings, phases=picks.phases, uncertainty=True, progress=progress
        )
    parameters = replace(project.parameters, display_reduction_velocity=suited_reduction(project))
    return hodograph.invert(replace(project, parameters=parameters), uncertainty=True, progress=progress)


def draw(picture: Picture, result: Result | LineResult, pixel_ratio: float) -> QImage:
    project = example_project(picture.example)
    units, size = Units.saved_in(project), _SIZE
    if isinstance(result, LineResult):
        build = section_figure if picture.view == "section" else mean_figure
        figure, size = build(LineSubject(result.line, units, result, project)), _SECTION_SIZE
    elif picture.view == "table":
        return _table(result)
    elif picture.view == "report":
        return _report_dialog(project.title)
    else:
        figure = TABS[picture.view].build(Subject(result.project, units, result))
    image = render(replace(figure, title="", size=size), round(96 * pixel_ratio))
    image.setDevicePixelRatio(pixel_ratio)
    return image


def _table(result: Result) -> QImage:
    document = Document()
    document.reset(result.project)
    table = CurveTable(document, "refracted", read_pasted)
    table.resize(600, 180)
    image = table.grab().toImage()
    shiboken6.delete(table)
    shiboken6.delete(document)
    return image


def _report_dialog(title: str) -> QImage:
    owner = QWidget()
    dialog = ReportDialog(owner, title, has_appendix=True)
    dialog.adjustSize()
    image = dialog.grab().toImage()
    shiboken6.delete(owner)
    return image
