"""A result's pictures as files, for the command line."""

from pathlib import Path

from hodograph.formats.files import PathLike, make_folder
from hodograph.line.result import LineResult
from hodograph.result import Result
from hodograph.survey.project import Project
from hodograph_app.charts.export import DEFAULT_DPI, save_picture
from hodograph_app.figures.line.subject import LineSubject
from hodograph_app.figures.line.tabs import line_figures
from hodograph_app.figures.subject import Subject, Trial
from hodograph_app.figures.tabs import TABS
from hodograph_app.text.units import Units


def save_pictures(
    result: Result, folder: PathLike, stem: str, units: Units, dpi: int = DEFAULT_DPI
) -> list[Path]:
    """Write each tab's figure as `stem-overview.png` and so on. Raises HodographError."""
    make_folder(folder)
    subject = Subject(result.project, units, result, trial=Trial.of(result.project))
    paths = {Path(folder) / f"{stem}-{name}.png": tab for name, tab in TABS.items()}
    for path, tab in paths.items():
        save_picture(tab.build(subject), path, dpi)
    return list(paths)


def save_line_pictures(
    result: LineResult,
    folder: Path,
    stem: str,
    units: Units,
    shown: Project,
    between: tuple[float, float] | None,
) -> None:
    """Write `stem-section.png` and the others. `shown` lends its title and reduction velocity."""
    for name, figure in line_figures(LineSubject(result.line, units, result, shown, between=between)).items():
        save_picture(figure, folder / f"{stem}-{name}.png")
