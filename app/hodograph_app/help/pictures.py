"""The guide's pictures, drawn from the shipped examples in the current language."""

from dataclasses import replace

import shiboken6
from PySide6.QtGui import QImage

import hodograph
from hodograph.errors import Progress
from hodograph.inversion.uncertainty.band import estimate_uncertainty
from hodograph.line.result import LineResult
from hodograph.result import Result
from hodograph.survey.shots import line_picks
from hodograph_app.charts.export import render
from hodograph_app.common.document import Document
from hodograph_app.common.engine import load_engine
from hodograph_app.common.examples import example_project
from hodograph_app.common.units import Units
from hodograph_app.dialogs.importing import read_pasted
from hodograph_app.figures.line.subject import LineSubject
from hodograph_app.figures.line.tabs import section_figure
from hodograph_app.figures.subject import Subject
from hodograph_app.figures.tabs import TABS
from hodograph_app.help.topics import Picture
from hodograph_app.tables.curve_table import CurveTable

_SIZE = (165.0, 80.0)
_SECTION_SIZE = (165.0, 125.0)
_BAND_DRAWS = 30


def solve(picture: Picture, progress: Progress) -> Result | LineResult:
    """The result that a picture shows. A job for a worker."""
    load_engine(progress)
    if picture.view == "section":
        picks = line_picks(example_project(picture.example))
        return hodograph.invert_line(picks.line, picks.settings, phases=picks.phases, progress=progress)
    result = hodograph.invert(example_project(picture.example), progress=progress)
    return estimate_uncertainty(result, draws=_BAND_DRAWS, progress=progress) if picture.band else result


def draw(picture: Picture, result: Result | LineResult, pixel_ratio: float) -> QImage:
    if isinstance(result, LineResult):
        project, size = example_project(picture.example), _SECTION_SIZE
        figure = section_figure(LineSubject(result.line, Units.saved_in(project), result, project))
    elif picture.view == "table":
        return _table(result)
    else:
        subject, size = Subject(result.project, Units.saved_in(result.project), result), _SIZE
        figure = TABS[picture.view].build(subject)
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
