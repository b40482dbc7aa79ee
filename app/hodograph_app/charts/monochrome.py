"""A figure for black-and-white print. What only colour told apart gets a tone or a hatching of its own."""

from collections import defaultdict
from collections.abc import Hashable
from dataclasses import replace
from itertools import cycle

from PySide6.QtGui import QColor

from hodograph_app.charts.areas import Area, Hatching, Span
from hodograph_app.charts.chart import Figure
from hodograph_app.charts.marks import LineStyle, Mark, Points, Polyline, Rule
from hodograph_app.widgets.style import Colour

_MARKER_TONES = ("#9a9a9a", "#000000", "#dcdcdc", "#585858")
"""A black line shows over the first."""
_OTHER_LINES: tuple[LineStyle, ...] = ("dash-dot", "dotted", "dashed")
_HATCHINGS: tuple[Hatching, ...] = ("-", "\\", "|")
_HATCHING_OPACITY = 0.35
_BAND_OPACITY = 0.2
_BOLD = 2.0
"""A line wider than this is told from the thin ones by its width."""


def in_black_and_white(figure: Figure) -> Figure:
    """To be painted with a `monochrome` look, which turns the colours that are left into greys."""
    marks = [mark for chart in figure.charts for mark in chart.marks]
    tones, hatchings = _marker_tones(marks), _hatchings(marks)
    styles = _line_styles(marks, bold=False) | _line_styles(marks, bold=True)

    def restyled(mark: Mark) -> Mark:
        if isinstance(mark, Points) and not isinstance(mark.colour, str):
            return replace(mark, colour="ink" if mark.hollow else tones[_sign(mark)])
        if isinstance(mark, Polyline | Rule):
            kept = mark.colour in ("muted", "grid", "background") or mark.colour == QColor("white")
            return replace(
                mark, colour=mark.colour if kept else "ink", style=styles.get(_sign(mark), mark.style)
            )
        if isinstance(mark, Area | Span) and mark.label:
            if hatching := hatchings.get(mark.label):
                return replace(mark, colour="ink", hatching=hatching, opacity=_HATCHING_OPACITY)
            return replace(mark, colour="ink", opacity=min(mark.opacity, _BAND_OPACITY))
        return mark

    columns = [[replace(c, marks=[*map(restyled, c.marks)]) for c in column] for column in figure.columns]
    return replace(figure, columns=columns)


def _name(colour: Colour) -> str:
    return colour if isinstance(colour, str) else colour.name()


def _sign(mark: Points | Polyline | Rule) -> Hashable:
    return _name(mark.colour), mark.marker if isinstance(mark, Points) else mark.style


def _marker_tones(marks: list[Mark]) -> dict[Hashable, QColor]:
    """Markers of one shape take the tones in turn, and the shapes start from grey and from black in turn."""
    shapes: dict[str, list[Hashable]] = defaultdict(list)
    for mark in marks:
        coloured = isinstance(mark, Points) and not isinstance(mark.colour, str)
        if coloured and isinstance(mark, Points) and _sign(mark) not in shapes[mark.marker]:
            shapes[mark.marker].append(_sign(mark))
    return {
        sign: QColor(_MARKER_TONES[(shape % 2 + number) % len(_MARKER_TONES)])
        for shape, signs in enumerate(shapes.values())
        for number, sign in enumerate(signs)
    }


def _line_styles(marks: list[Mark], bold: bool) -> dict[Hashable, LineStyle]:
    """New dashes for the coloured lines that would look like another entry of the legend."""
    alike = (mark for mark in marks if isinstance(mark, Polyline | Rule) and (mark.width > _BOLD) == bold)
    lines = {line.label: line for line in alike if line.label and line.colour != "muted"}
    free = [style for style in _OTHER_LINES if all(line.style != style for line in lines.values())]
    taken = {line.style for line in lines.values() if line.colour == "ink"}
    styles: dict[Hashable, LineStyle] = {}
    for line in lines.values():
        if line.colour != "ink" and line.style in taken and free:
            styles[_sign(line)] = free.pop(0)
        taken.add(line.style)
    return styles


def _hatchings(marks: list[Mark]) -> dict[str, Hatching]:
    """By label. One area, the last to be drawn, stays plain grey."""
    fills = {mark.label: mark for mark in marks if isinstance(mark, Area | Span) and mark.label}
    plain = [label for label, mark in fills.items() if isinstance(mark, Area)][-1:]
    unused = cycle(
        [own for own in _HATCHINGS if all(m.hatching != own for m in fills.values())] or _HATCHINGS
    )
    return {label: mark.hatching or next(unused) for label, mark in fills.items() if label not in plain}
