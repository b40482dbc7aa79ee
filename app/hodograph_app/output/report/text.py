"""A report as plain text for a fixed-width font."""

import textwrap
from collections.abc import Iterator

from hodograph.formats.models.result_layout import aligned
from hodograph_app.output.report.content import Heading, Message, Paragraph, Report, ReportTable

_WIDTH = 88
"""Prose is about as wide as the tables."""


def as_text(report: Report) -> str:
    return "\n".join([*_lines(report), ""])


def _lines(report: Report) -> Iterator[str]:
    if report.title:
        yield report.title
    for index, block in enumerate(report.blocks):
        match block:
            case Heading(text):
                yield from ("", text, "-" * len(text))
            case Message(text=text) | Paragraph(text, wrap=True):
                yield from textwrap.wrap(
                    text, _WIDTH, subsequent_indent="  ", break_long_words=False, break_on_hyphens=False
                )
            case Paragraph(text):
                yield text
            case ReportTable():
                if index and not isinstance(report.blocks[index - 1], Heading):
                    yield ""
                if block.caption:
                    yield block.caption
                yield from aligned(block.columns, block.left)
