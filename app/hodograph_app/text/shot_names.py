"""What tables, lists and messages call a shot of a line."""

from hodograph.survey.project import Project
from hodograph.survey.table import Source
from hodograph_app.text.i18n import tr
from hodograph_app.text.numbers import number_text
from hodograph_app.text.units import Units


def shot_name(project: Project, number: int, source: Source) -> str:
    """Such as "Shot 3: 24 m [1003]", with the name of its record. `number` counts from 0."""
    in_degrees, x = project.parameters.geometry == "sphere-deg", source.x
    position = f"{number_text(x, 7)}°" if in_degrees else Units.saved_in(project).exact(x, "length", 7)
    name = tr("Shot {number}").format(number=number + 1)
    return (f"{name}: {position}" if source.placed else name) + record_suffix(source)


def record_suffix(source: Source) -> str:
    return f" [{source.name[:20]}]" if source.name else ""
