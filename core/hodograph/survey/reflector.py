"""The boundary that a reflection comes from."""

from typing import NamedTuple


class Reflector(NamedTuple):
    """The base of the layer in which branch `layer` (from 0) travels, or of a uniform `interlayer` under it.

    Reflectors sort from the top down. `Project.reflected` keeps INV1's order, two columns to a branch;
    `in_column` and `column` are the only translation between that order and boundaries.
    """

    layer: int
    interlayer: bool = False

    @classmethod
    def in_column(cls, column: int) -> "Reflector":
        """The boundary of the curve `Project.reflected[column]`."""
        return cls(column // 2, bool(column % 2))

    @classmethod
    def under(cls, layer: int) -> tuple["Reflector", "Reflector"]:
        """Both boundaries that belong to a branch, the upper one first."""
        return cls(layer), cls(layer, interlayer=True)

    @property
    def column(self) -> int:
        """The index of this boundary's curve in `Project.reflected`."""
        return 2 * self.layer + self.interlayer

    def lowered(self, layers: int) -> "Reflector":
        """The same boundary once that many branches have been put above it."""
        return self._replace(layer=self.layer + layers)
