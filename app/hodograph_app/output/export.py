"""Writing a project and its result to files, for the window and the command line alike."""

from collections.abc import Sequence
from pathlib import Path

from hodograph.errors import HodographError, Notice, Progress, no_progress, warning
from hodograph.formats.files import make_folder, write_atomically
from hodograph.formats.models.inv1_results import result_files, result_names
from hodograph.formats.projects.hodo import write_project
from hodograph.result import Result
from hodograph.survey.project import Project
from hodograph_app.output.report.inversion import report_text
from hodograph_app.text.regional import for_spreadsheet
from hodograph_app.text.units import Units

PROJECT_SUFFIXES = (".hodo", ".inv")
"""These hold no result. A workbook holds one if there is one, and the other formats need one."""

SUFFIXES = (".nd", ".tvel", ".nll", ".csv", ".txt", ".xlsx", *PROJECT_SUFFIXES)


def export(
    path: Path,
    project: Project,
    result: Result | None,
    units: Units,
    progress: Progress = no_progress,
    *,
    regional: bool = False,
) -> list[Notice]:
    """Write the file that the ending of `path` asks for. Returns what its user should know about it.

    `regional` CSV is for the user's spreadsheet, and any other for programs.
    """
    suffix = check_suffix(path)
    if suffix == ".hodo":
        write_project(project, path)
    elif suffix == ".inv":
        from hodograph.formats.projects.inv import write_inv

        return write_inv(project, path)
    elif suffix == ".xlsx":
        from hodograph_app.output.workbook import export_workbook

        return export_workbook(path, project, result, units, progress)
    elif result is None:
        raise HodographError("export_needs_result", file=path.name)
    elif suffix == ".txt":
        save_text(path, report_text(result, units))
    else:
        return _export_models(path, result, regional and suffix == ".csv")
    return []


def check_suffix(path: Path, endings: Sequence[str] = SUFFIXES) -> str:
    if path.suffix.lower() not in endings:
        raise HodographError("export_unknown_format", file=path.name, endings=" ".join(endings))
    return path.suffix.lower()


def write_results(
    folder: Path, stem: str, result: Result, units: Units, *, job: int = 1, notices: Sequence[Notice] = ()
) -> list[Path]:
    """Write the report and INV1's six result files, making the folder if need be. Returns their paths."""
    make_folder(folder)
    paths = result_paths(folder, stem, job)
    save_text(paths[0], report_text(result, units, notices=notices))
    for name, data in result_files(result, stem, job).items():
        write_atomically(folder / name, data)
    return paths


def result_paths(folder: Path, stem: str, job: int = 1) -> list[Path]:
    """The files that `write_results` writes, the report first."""
    return [folder / name for name in (f"{stem}-report.txt", *result_names(stem, job))]


def save_text(path: Path, text: str) -> None:
    """Write UTF-8 with the mark that Excel and older Notepads need to show Russian and Vietnamese."""
    write_atomically(path, text.encode("utf-8" if text.isascii() else "utf-8-sig", "replace"))


def _export_models(path: Path, result: Result, regional: bool) -> list[Notice]:
    from hodograph.formats.models.velocity_files import model_file

    paths = (path, path.with_stem(f"{path.stem}-model2"))
    flat = result.project.parameters.geometry == "flat"
    for target, model in zip(paths, result.models, strict=False):
        shears = result.shear.models if result.shear else (None,)
        shear = shears[0] if target == path else shears[-1]
        p, s = (None, model) if result.wave == "S" else (model, shear)
        data, notices = model_file(p, path.suffix.lower(), flat, s)
        write_atomically(target, for_spreadsheet(data) if regional else data)
    if len(result.models) > 1:
        notices.append(warning("export_two_models", file=paths[1].name))
    return notices
