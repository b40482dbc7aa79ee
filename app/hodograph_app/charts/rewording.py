"""The user's own words for a figure's titles, axes and legend."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, Literal

from hodograph_app.charts.axis import Axis
from hodograph_app.charts.chart import Chart, Figure

PROJECT_KEY = "picture_texts"
Role = Literal["title", "axis", "legend"]


def saved_wording(extras: Mapping[str, Any]) -> dict[str, str]:
    """What a project keeps: the user's text for each of ours. Anything malformed reads as absent."""
    saved = extras.get(PROJECT_KEY)
    pairs = saved.items() if isinstance(saved, dict) else ()
    return {ours: theirs for ours, theirs in pairs if ours and isinstance(theirs, str)}


def texts_of(figure: Figure) -> dict[str, Role]:
    """What can be reworded. The remark is a warning, and an axis's unit a fact, so they cannot."""
    texts: dict[str, Role] = {figure.title: "title"}
    texts |= {chart.title: "title" for chart in figure.charts}
    texts |= {axis.title: "axis" for c in figure.charts for axis in (c.x, c.y, c.colours) if axis}
    texts |= {mark.label: "legend" for chart in figure.charts for mark in chart.marks}
    return {text: role for text, role in texts.items() if text}


def reworded(figure: Figure, wording: Mapping[str, str]) -> Figure:
    """An empty text removes a title or an entry of the legend."""

    def word(text: str) -> str:
        """A name that is reworded stays so where a detail follows it, as in "Branch 1, RMS 2 ms"."""
        name, comma, detail = text.rpartition(", ")
        if text not in wording and name in wording:
            return wording[name] and wording[name] + comma + detail
        return wording.get(text, text)

    def axis(own: Axis) -> Axis:
        return replace(own, title=word(own.title))

    def chart(own: Chart) -> Chart:
        marks = [replace(mark, label=word(mark.label)) if mark.label else mark for mark in own.marks]
        colours = own.colours and axis(own.colours)
        return replace(own, x=axis(own.x), y=axis(own.y), colours=colours, title=word(own.title), marks=marks)

    columns = [[chart(own) for own in column] for column in figure.columns]
    return replace(figure, columns=columns, title=word(figure.title))
