"""What an illustrated report says: the sections of a text report, with a verdict and pictures among them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from hodograph.errors import Notice
from hodograph_app.output.report.content import Block, Heading, Paragraph, Report
from hodograph_app.text.causes import causes
from hodograph_app.text.i18n import counted

if TYPE_CHECKING:
    from hodograph_app.charts.chart import Figure

SUFFIXES = (".pdf", ".odt")


@dataclass(frozen=True)
class Picture:
    figure: "Figure"
    caption: str


@dataclass(frozen=True)
class Method:
    """A paragraph, and the works that it cites."""

    text: str
    sources: Sequence[str]


@dataclass(frozen=True)
class Story:
    """What a tool adds to its text report. The `captions` choose its pictures, by name and in order.

    The section headed `appendix_from`, and all after it, go to the appendix.
    """

    kind: str
    captions: Mapping[str, str]
    method: Method
    appendix_from: str = ""


Part = Block | Picture


@dataclass(frozen=True)
class Draft:
    """`kind` names the work, as a subtitle. `summary` is boxed at the top, in the colour of its `grade`."""

    kind: str
    summary: Sequence[str]
    grade: str
    body: Sequence[Part]
    method: Method
    appendix: Sequence[Part] = ()


Drafter = Callable[[], Draft]
"""Makes a draft in whichever language is being written."""


class Sections:
    """A text report, to be taken apart by its headings. What is not asked for by name is in the `rest`."""

    def __init__(self, report: Report) -> None:
        self._sections: list[list[Block]] = [[]]
        for block in report.blocks:
            if isinstance(block, Heading):
                self._sections.append([])
            self._sections[-1].append(block)
        self._opening = self._sections.pop(0)

    def opening_lines(self, most: int | None = None) -> list[str]:
        """Take the paragraphs that stand before the first heading."""
        taken = [block for block in self._opening if isinstance(block, Paragraph)][:most]
        self._opening = [block for block in self._opening if block not in taken]
        return [block.text for block in taken]

    def take(self, heading: str, *, onward: bool = False) -> list[Block]:
        """Take a section, if there is one, and if `onward` all those after it too."""
        for number, section in enumerate(self._sections):
            if section[0] == Heading(heading):
                chosen = slice(number, None if onward else number + 1)
                taken, self._sections[chosen] = self._sections[chosen], []
                return [block for each in taken for block in each]
        return []

    def rest(self) -> list[Block]:
        return [*self._opening, *(block for section in self._sections for block in section)]


def warning_lines(notices: Sequence[Notice]) -> list[str]:
    """For a summary that has no verdict of its own."""
    if count := sum(cause.level != "note" for cause in causes(notices)):
        return [counted("Read the {count} [warning|warnings] under Messages before relying on this.", count)]
    return []
