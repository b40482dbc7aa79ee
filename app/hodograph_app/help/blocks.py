"""What the guide's pages are made of. A paragraph is a marked English text."""

from pathlib import Path
from typing import NamedTuple

from hodograph_app.paths import RESOURCES


class Picture(NamedTuple):
    """A tab's figure for a shipped example, or its "table", or the "report" dialog.

    A line has the views "section" and "mean". The pictures of a page share one example.
    """

    example: str
    view: str


class Table(NamedTuple):
    """The first row is the heading."""

    rows: tuple[tuple[str, ...], ...]


class Sample(NamedTuple):
    """A tutorial's file, which the reader can save or copy from the page."""

    name: str

    @property
    def path(self) -> Path:
        return RESOURCES / "examples" / "tutorials" / self.name


Block = str | Picture | Table | Sample


class Topic(NamedTuple):
    title: str
    blocks: tuple[Block, ...]
