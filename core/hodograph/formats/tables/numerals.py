"""Cells to numbers, as people type them and spreadsheets save them."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress
from itertools import chain, zip_longest

import numpy as np

from hodograph.formats.options import Decimal
from hodograph.limits import LARGEST_NUMBER
from hodograph.numerics.arrays import Floats

Cells = Sequence[Sequence[str]]


class Exact(str):
    """The text of a number that a workbook holds as a number, so that no decimal mark applies to it."""


_TIDY = str.maketrans(
    dict.fromkeys("\u2212\u2010\u2011\u2012\u2013\u2014\uff0d", "-")
    | dict.fromkeys("\xa0\u2007\u2009\u202f\u3000'’", " ")
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff\u202a\u202c", "")
    | dict.fromkeys("EDdЕе", "e")
    | dict(zip("０１２３４５６７８９．，＋", "0123456789.,+", strict=True))
)
_EXPONENT = r"(?:e[+-]?\d{1,3})?"
_MARKS: tuple[Decimal, Decimal] = (".", ",")
_OTHER: dict[str, Decimal] = {".": ",", ",": "."}


def _pattern(template: str) -> dict[str, re.Pattern[str]]:
    """A pattern for each decimal mark: M stands for the mark and G for the other one."""
    return {
        mark: re.compile(template.replace("M", f"[{mark}]").replace("G", f"[{other}]"), re.A | re.M)
        for mark, other in _OTHER.items()
    }


_CLEAN = _pattern(r"(?:[-+\d\n]++|M)*+")
_PLAIN = _pattern(r"[+-]?(?:\d{1,11}(?:M\d*)?|M\d+)")
_WRITTEN = _pattern(
    r"[+-]?(?=M?\d)(?:\d*|[1-9]\d{0,2}(?:(?:G\d{3})+|(?: \d{3})+))(?:M(?:\d*|(?:\d{3} )+\d{1,3}))?"
    + _EXPONENT
)
_DOUBTFUL = _pattern(r"^ *[+-]?[1-9]\d{0,2}M\d{3} *$")
_DECIMAL = _pattern(rf"^ *+[+-]?(?![1-9]\d{{0,2}}M\d{{3}} *$)(?:\d[\d ]*+(?:G\d{{3}})*)?M\d+{_EXPONENT} *$")
_MILLIONS = _pattern(r"^ *[+-]?[1-9]\d{0,2}(?:M\d{3}){2,} *$")
_WHOLE = re.compile(r"^ *[+-]?\d{1,3} *$", re.A | re.M)


def parse_number(text: str, decimal: str = ".") -> float | None:
    """The number in a cell, or None. "nan", "inf" and "1_0" are not numbers.

    The other mark separates thousands where it can ("1,234"), and else is a decimal mark too ("1,5").
    """
    mark = "." if isinstance(text, Exact) else decimal
    if _PLAIN[mark].fullmatch(text):
        return float(text.replace(",", "."))
    text = _tidy(text)
    for candidate in (mark, _OTHER[mark]):
        if _WRITTEN[candidate].fullmatch(text):
            value = float(text.replace(" ", "").replace(_OTHER[candidate], "").replace(",", "."))
            return value if abs(value) < LARGEST_NUMBER else None
    return None


def parse_column(texts: Iterable[str], decimal: str = ".") -> Floats:
    """The numbers in a column of cells, with NaN for each cell that holds none."""
    texts = list(texts)
    joined = "\n".join(texts)
    if _CLEAN[decimal].fullmatch(joined) and joined.count("\n") == len(texts) - 1:
        with suppress(ValueError):
            clean = np.array([float(text or "nan") for text in joined.replace(",", ".").split("\n")])
            return np.where(np.abs(clean) < LARGEST_NUMBER, clean, math.nan)
    values = [parse_number(text, decimal) if text else None for text in texts]
    return np.array([math.nan if value is None else value for value in values], float)


def decimal_mark(cells: Cells) -> Decimal:
    """The decimal mark of a whole block.

    Cells such as "1,5" and "0.125" decide. If all are like "1.250", the mark is taken as decimal unless
    it stands among bare numbers below 1000 the way a thousands separator would: 750, 1.000, 1.250.
    """
    if proven := proven_mark(chain.from_iterable(cells)):
        return proven
    block = _joined(chain.from_iterable(cells))
    mark = max(_MARKS, key=lambda mark: len(_DOUBTFUL[mark].findall(block)))
    if not _DOUBTFUL[mark].search(block):
        return "."
    columns = (_joined(column) for column in zip_longest(*cells, fillvalue=""))
    return _OTHER[mark] if any(_groups_thousands(column, mark) for column in columns) else mark


def proven_mark(texts: Iterable[str]) -> Decimal | None:
    """The mark that most of the cells which can be read in only one way have."""
    block = _joined(texts)
    present = [mark for mark in _MARKS if mark in block]
    if len(present) == 1 and _DECIMAL[present[0]].search(block):
        return present[0]
    votes = Counter({mark: len(_DECIMAL[mark].findall(block)) for mark in present})
    votes.update({_OTHER[mark]: len(_MILLIONS[mark].findall(block)) for mark in present})
    return max(_MARKS, key=votes.__getitem__) if votes.total() else None


def first_doubtful(texts: Sequence[str], mark: str) -> int | None:
    """The first cell, like "1.250", in which `mark` could separate either decimals or thousands."""
    doubtful = _DOUBTFUL[mark].fullmatch
    found = (i for i, text in enumerate(texts) if mark in text and not isinstance(text, Exact))
    return next((i for i in found if doubtful(_tidy(texts[i]))), None)


def _tidy(text: str) -> str:
    text = text.translate(_TIDY).strip()
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text


def _joined(texts: Iterable[str]) -> str:
    return "\n".join([text for text in texts if type(text) is not Exact]).translate(_TIDY)


def _groups_thousands(column: str, mark: str) -> bool:
    """A format that prints 750 bare would print the decimal 1.250 as 1.25."""
    doubtful = [text.strip() for text in _DOUBTFUL[mark].findall(column)]
    whole = [abs(int(text)) for text in _WHOLE.findall(column) if int(text)]
    if not doubtful or not whole:
        return False
    smallest = min(abs(float(text.replace(",", "."))) for text in doubtful)
    return any(text.endswith("0") for text in doubtful) or max(whole) > 100 * smallest
