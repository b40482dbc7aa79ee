"""Writing an illustrated report. It draws, so it runs in the GUI thread; it needs no display."""

from dataclasses import replace
from pathlib import Path

from hodograph.formats.files import write_atomically
from hodograph.survey.project import Project
from hodograph_app.charts.export import paper_font
from hodograph_app.charts.rewording import saved_wording
from hodograph_app.output.paper.draft import Drafter
from hodograph_app.output.paper.odt import odt_bytes
from hodograph_app.output.paper.pages import Cover, arranged
from hodograph_app.output.paper.pdf import pdf_bytes

TITLE_KEY = "report_title"


def save_report(path: Path, drafter: Drafter, cover: Cover) -> None:
    """Write ODF if the name ends in .odt, and otherwise PDF. Raises HodographError."""
    paper_font()  # Qt must be running before a figure is made.
    pages = arranged(drafter(), cover)
    write_atomically(path, odt_bytes(pages) if path.suffix.lower() == ".odt" else pdf_bytes(pages))


def usual_cover(project: Project) -> Cover:
    """With the title and the pictures' wording that the project keeps."""
    cover = Cover(project.title, wording=saved_wording(project.extras))
    return replace(cover, title=title) if isinstance(title := project.extras.get(TITLE_KEY), str) else cover
