"""What a report says, as plain data that any renderer can set out. It is already in the user's language."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from hodograph.errors import Notice
from hodograph_app.output.report.lines import cause_line
from hodograph_app.text.causes import causes
from hodograph_app.text.i18n import tr
from hodograph_app.text.units import Units


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Paragraph:
    """Prose. Where lines have a fixed width, it is broken into them only if `wrap` is set."""

    text: str
    wrap: bool = False


@dataclass(frozen=True)
class Message:
    """A notice in words. `text` names the `level` too, so a renderer need not show that."""

    level: str
    text: str


@dataclass(frozen=True)
class ReportTable:
    """Columns of cells, of which the first `head_rows` name the column and its unit.

    The first `left` columns hold words and are set flush left. The others hold numbers.
    """

    columns: Sequence[Sequence[str]]
    head_rows: int
    left: int = 0
    caption: str = ""

    @classmethod
    def from_rows(cls, rows: Iterable[Sequence[str]], head_rows: int, left: int = 0) -> "ReportTable":
        return cls(list(zip(*rows, strict=True)), head_rows, left)


Block = Heading | Paragraph | Message | ReportTable


@dataclass(frozen=True)
class Report:
    """The title may be empty."""

    title: str
    blocks: Sequence[Block]


def section(heading: str, blocks: Sequence[Block]) -> list[Block]:
    """The blocks under a heading; nothing if there are none."""
    return [Heading(heading), *blocks] if blocks else []


def messages(notices: Iterable[Notice], units: Units) -> list[Block]:
    """Each cause once, the gravest first."""
    return section(tr("Messages"), [Message(c.level, cause_line(c, units)) for c in causes(notices)])
