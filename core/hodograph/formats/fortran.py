"""Fortran's fixed-width fields: a blank is 0, fields may touch, and a missing point is implied."""

import re

from hodograph.errors import HodographError
from hodograph.limits import LARGEST_NUMBER

_INTEGER = re.compile(r"[+-]?[0-9]+")
_REAL = re.compile(r"([+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+))(?:(?:[eEdD]|(?=[+-]))([+-]?[0-9]{1,3}))?")


class Card:
    """One line, read field by field from the left.

    A blank inside a number, which Fortran would drop, is refused: it means that the columns have slipped.
    """

    def __init__(self, text: str, number: int) -> None:
        self.text, self.number = text, number
        self.implied: tuple[str, float] | None = None
        """The first non-zero field that had no decimal point, and its value."""
        self._position = 0

    @property
    def rest(self) -> str:
        return self.text[self._position :]

    def integer(self, width: int) -> int:
        """An Iw field."""
        field = self._take(width)
        if field and not _INTEGER.fullmatch(field):
            raise HodographError("card_not_integer", **self._spot(width, field))
        return int(field or 0)

    def real(self, width: int, decimals: int = 3) -> float:
        """An Fw.d field. Without a point, its last `decimals` digits are the fraction."""
        field = self._take(width)
        match = _REAL.fullmatch(field or "0")
        shift = 0 if "." in field else decimals
        value = float(f"{match[1]}e{int(match[2] or 0) - shift}") if match else LARGEST_NUMBER
        if abs(value) >= LARGEST_NUMBER:
            raise HodographError("card_not_number", **self._spot(width, field))
        if shift and value and not self.implied:
            self.implied = field, value
        return value

    def _take(self, width: int) -> str:
        self._position += width
        return self.text[self._position - width : self._position].strip(" ")

    def _spot(self, width: int, field: str) -> dict[str, int | str]:
        return {
            "line": self.number,
            "first": self._position - width + 1,
            "last": self._position,
            "text": field,
        }


def real_field(value: float, width: int = 8) -> str:
    """The text of this width that is nearest to the value. Its written point overrides the format's."""
    fixed = [f"{value:#.{decimals}f}" for decimals in (3, *range(width))]
    bare = [re.sub(r"^(-?)0\.(?=\d)", r"\1.", text) for text in fixed]
    scientific = [
        f"{value:#.{digits}E}".replace("E+0", "E").replace("E-0", "E-") for digits in range(width - 3)
    ]
    fitting = (text for text in fixed + bare + scientific if len(text) <= width)
    return min(fitting, key=lambda text: abs(float(text) - value)).rjust(width)
