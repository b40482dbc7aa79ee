"""What tables, lists and messages call a shot of a line."""

from hodograph.survey.project import Project
from hodograph_app.text.i18n import tr
from hodograph_app.text.numbers import number_text
from hodograph_app.text.units import Units


def shot_name(project: Project, number: int, x: float) -> str:
    """Such as "Shot 3: 24 m". `number` counts from 0."""
    in_degrees = project.parameters.geometry == "sphere-deg"
    position = f"{number_text(x, 7)}°" if in_degrees else Units.saved_in(project).exact(x, "length", 7)
    return f"{tr('Shot {number}').format(number=number + 1)}: {position}"
