"""A line's result as files, for the window and the command line alike."""

from collections.abc import Callable
from pathlib import Path

from hodograph.formats.files import write_atomically
from hodograph.formats.models.section_files import section_table, surfer_grid, vtk_grid
from hodograph.line.result import VelocitySection
from hodograph_app.text.regional import for_spreadsheet
from hodograph_app.text.units import Units

SECTION_WRITERS: dict[str, Callable[[VelocitySection, float], bytes]] = {
    ".csv": section_table,
    ".grd": surfer_grid,
    ".vtk": vtk_grid,
}


def save_section(path: Path, section: VelocitySection, units: Units, regional: bool) -> None:
    """Write the format that the ending of `path` names. A `regional` table is for the user's spreadsheet."""
    suffix = path.suffix.lower()
    data = SECTION_WRITERS[suffix](section, units.scale("length"))
    write_atomically(path, for_spreadsheet(data) if regional and suffix == ".csv" else data)
