"""Which wave a pick belongs to."""

from collections.abc import Mapping
from typing import Literal, NamedTuple, get_args

from hodograph.errors import Place
from hodograph.survey.reflector import Reflector

Kind = Literal["refracted", "reflected"]
WaveType = Literal["P", "S"]
KINDS: tuple[Kind, ...] = get_args(Kind)
WAVES: tuple[WaveType, ...] = get_args(WaveType)

TABLES: dict[str, tuple[WaveType, Kind]] = {
    "refracted": ("P", "refracted"),
    "reflected": ("P", "reflected"),
    "shear_refracted": ("S", "refracted"),
    "shear_reflected": ("S", "reflected"),
}
"""What files and places call the four tables of one source."""


def table_name(wave: WaveType, kind: Kind) -> str:
    return next(name for name, meaning in TABLES.items() if meaning == (wave, kind))


class Phase(NamedTuple):
    """A wave that turns in `layer`, counted from 0, or that is reflected from its base.

    With `interlayer` it is reflected from the base of a uniform layer under that one. A column's number
    is only where a table shows a phase: `in_column` and `column` translate.
    """

    wave: WaveType = "P"
    kind: Kind = "refracted"
    layer: int = 0
    interlayer: bool = False

    @classmethod
    def in_column(cls, table: str, column: int) -> "Phase":
        """The phase of a curve in one of `TABLES`."""
        wave, kind = TABLES[table]
        return (
            cls(wave, kind, column) if kind == "refracted" else cls(wave, kind, *Reflector.in_column(column))
        )

    @property
    def table(self) -> str:
        return table_name(self.wave, self.kind)

    @property
    def column(self) -> int:
        return self.layer if self.kind == "refracted" else Reflector(self.layer, self.interlayer).column

    @property
    def place(self) -> Place:
        return Place(self.table, self.column)

    @property
    def name(self) -> str:
        """P1 turns in the top layer, P1P comes from its base, and I1 from the base of its interlayer."""
        if self.interlayer:
            return f"I{self.layer + 1}"
        return f"{self.wave}{self.layer + 1}{self.wave * (self.kind == 'reflected')}"

    def lowered(self, layers: int) -> "Phase":
        """The same phase once that many layers have been put above it."""
        return self._replace(layer=self.layer + layers)


PhaseMap = Mapping[str, Phase]
"""The phase that each label of a pick list stands for. Labels that are not named are left out."""

GivenPhases = Mapping[str, Phase | tuple[str, int]]
"""A caller of the public functions may also give a phase as a table and a column."""


def phase_map(given: GivenPhases) -> PhaseMap:
    return {
        label: phase if isinstance(phase, Phase) else Phase.in_column(*phase)
        for label, phase in given.items()
    }
