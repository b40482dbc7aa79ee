"""The shipped examples as projects."""

from dataclasses import replace
from pathlib import Path

from hodograph.formats.projects.hodo import read_project
from hodograph.survey.project import Project
from hodograph_app.paths import RESOURCES
from hodograph_app.text.i18n import tr
from hodograph_app.text.wording.engine import EXAMPLES


def example_project(name: str) -> Project:
    """An example, titled in the current language."""
    return replace(read_project(RESOURCES / "examples" / name), title=tr(EXAMPLES[name]))


def example_origin(name: str) -> Path:
    """Names the files saved from an example. It is no real file's origin, since those are absolute."""
    return Path(Path(name).stem.partition("-")[2])


def example_title(origin: Path) -> str:
    """In the current language; empty for the origin of anything but an example."""
    return next((tr(title) for name, title in EXAMPLES.items() if example_origin(name) == origin), "")
