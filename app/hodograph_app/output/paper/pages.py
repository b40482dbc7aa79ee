"""A draft as a run of styled paragraphs, tables and numbered pictures, ready for any format."""

import datetime
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import count

from PySide6.QtCore import QDate, QLocale

from hodograph import __version__
from hodograph.formats.models.result_layout import MISSING
from hodograph_app.charts.chart import Figure
from hodograph_app.charts.export import POINT, Print
from hodograph_app.charts.rewording import reworded
from hodograph_app.output.paper.design import WIDTH, Grid, fitted, greyed
from hodograph_app.output.paper.draft import Draft, Part, Picture
from hodograph_app.output.report.content import Heading, Message, Paragraph, ReportTable
from hodograph_app.output.report.lines import one_line
from hodograph_app.text.i18n import language, tr
from hodograph_app.text.units import SYMBOLS

_MOST_ROWS = 3000
"""Fifty pages of numbers. More would bury the report, and the text report has them all."""
_LONGEST_TITLE = 300
_TALLEST_PICTURE = 190.0
"""Millimetres: with its legend and caption it still fits a page."""


@dataclass(frozen=True)
class Cover:
    """The user's part of a report. `wording` is their text for the pictures' titles and legends."""

    title: str = ""
    author: str = ""
    date: datetime.date = field(default_factory=datetime.date.today)
    monochrome: bool = False
    appendix: bool = True
    wording: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Text:
    """A paragraph in one of `STYLES`. Its first `bold` characters are bold. It may have line breaks."""

    style: str
    text: str
    bold: int = 0


@dataclass(frozen=True)
class Plate:
    figure: Figure
    caption: Text


Element = Text | Grid | Plate


@dataclass(frozen=True)
class Pages:
    title: str
    author: str
    footer: str
    elements: Sequence[Element]
    style: Print

    def colour(self, colour: str) -> str:
        return greyed(colour) if self.style.monochrome else colour


def arranged(draft: Draft, cover: Cover) -> Pages:
    title, author = (_safe(text).strip()[:_LONGEST_TITLE] for text in (cover.title, cover.author))
    date = QLocale(language()).toString(QDate(*cover.date.timetuple()[:3]), tr("d MMMM yyyy"))
    summary, figures = "\n".join(map(_prose, draft.summary)), count(1)
    elements: list[Element] = [
        Text("title", title or draft.kind),
        *([Text("subtitle", draft.kind)] if title else []),
        Text("byline", " · ".join(filter(None, [author, date]))),
        Text(draft.grade, summary, len(re.split(r"(?<=\.) |\n", summary)[0])),
        *_elements(draft.body, cover, figures),
        Text("heading", tr("Method")),
        Text("body", _prose(draft.method.text)),
        Text("subheading", tr("Sources")),
        *(Text("small", source) for source in draft.method.sources),
    ]
    if cover.appendix and draft.appendix:
        elements += [Text("appendix", tr("Appendix")), *_elements(draft.appendix, cover, figures, close=True)]
    footer = " · ".join(
        filter(None, [title if len(title) <= 70 else f"{title[:69]}…", f"Hodograph {__version__}"])
    )
    return Pages(title or draft.kind, author, footer, elements, Print(monochrome=cover.monochrome))


def _elements(
    parts: Sequence[Part], cover: Cover, figures: Iterator[int], close: bool = False
) -> Iterator[Element]:
    lengths = [len(part.columns[0]) for part in parts if isinstance(part, ReportTable)]
    longest = _MOST_ROWS if sum(lengths) <= _MOST_ROWS else _MOST_ROWS // max(len(lengths), 30)
    after_table = False
    for part in parts:
        match part:
            case Heading(text):
                yield Text("heading", _safe(text))
            case Paragraph(text):
                yield Text("small" if after_table else "body", _prose(text))
            case Message(level, text):
                yield Text(level, _prose(text), text.find(":") + 1)
            case ReportTable():
                yield from _table(part, longest, close)
            case Picture(figure, caption):
                number = tr("Figure {number}.").format(number=next(figures))
                yield Plate(
                    _on_page(figure, cover), Text("caption", f"{number} {_prose(caption)}", len(number))
                )
        after_table = isinstance(part, ReportTable) or (after_table and isinstance(part, Paragraph))


def _table(table: ReportTable, longest: int, close: bool) -> Iterator[Element]:
    if table.caption:
        yield Text("subheading", _safe(table.caption))
    yield fitted(replace(table, columns=[[*map(_cell, column[:longest])] for column in table.columns]), close)
    if len(table.columns[0]) > longest:
        shown, rows = longest - table.head_rows, len(table.columns[0]) - table.head_rows
        text = tr("The first {shown} of {count} rows. The text report has them all.")
        yield Text("small", text.format(shown=shown, count=rows))


def _on_page(figure: Figure, cover: Cover) -> Figure:
    """No wider than the text, and without a title: the caption stands for it."""
    width, height = figure.size
    size = (min(width, WIDTH * POINT), min(height, _TALLEST_PICTURE))
    return replace(reworded(figure, cover.wording), title="", size=size)


def _safe(text: str) -> str:
    """Without the characters that XML forbids."""
    return re.sub("[\ud800-\udfff\ufffe\uffff]", "\ufffd", one_line(text))


def _cell(text: str) -> str:
    """With a true minus sign, and a dash for a missing value."""
    return "–" if text == MISSING else re.sub(r"^-(?=\d)", "−", _safe(text))


def _prose(text: str) -> str:
    """A number stays on one line with its error and with its unit."""
    units = "|".join(re.escape(tr(symbol)) for symbol in SYMBOLS)
    return re.sub(rf"(?<=\d) (?:± |%|(?:{units})\b)", lambda gap: gap[0].replace(" ", "\u00a0"), _safe(text))
