"""Known facts as one line of text, for the command line and the workbook: `v1=420; z2=10..12; u3`."""

import re
from collections.abc import Iterable

from hodograph.errors import HodographError
from hodograph.formats.tables.numerals import parse_number
from hodograph.survey.facts import Fact, Quantity

_LETTERS: dict[str, Quantity] = {"v": "velocity", "z": "depth", "u": "uniform"}
_FACT = re.compile(r"([vzu])(\d{1,9})(?:=(.+))?")
_BETWEEN_FACTS = re.compile(r";|[,\s]\s*(?=[a-z]\d)")
_RANGE = re.compile(r"\.{2,3}|…|[–—]|(?<![eE])(?<=[\d\s])-")


def parse_bounds(text: str) -> tuple[float | None, float | None] | None:
    """The ends of "10..12", "10–12", "10..", "..12", ">10" or "<12"; "11" is both. None for anything else."""
    text = text.strip()
    if text.startswith((">", "≥", "<", "≤")):
        ends = [text[1:].removeprefix("="), ""][:: 1 if text[0] in ">≥" else -1]
    else:
        ends = _RANGE.split(text)
    numbers = [parse_number(end, "." if "." in end else ",") if end.strip() else None for end in ends]
    unread = any(end.strip() and number is None for end, number in zip(ends, numbers, strict=True))
    if unread or len(ends) > 2 or not any(end.strip() for end in ends):
        return None
    return numbers[0], numbers[-1]


def parse_facts(text: str, depth_scale: float = 1.0, velocity_scale: float = 1.0) -> tuple[Fact, ...]:
    """The scales are the text's units in a km, and in a km/s."""
    facts = []
    for part in filter(None, (part.strip() for part in _BETWEEN_FACTS.split(text.lower()))):
        match = _FACT.fullmatch(re.sub(r"\s*=\s*", "=", part))
        ends = match and (parse_bounds(match[3]) if match[3] else (None, None))
        if not (match and ends):
            raise HodographError("fact_not_read", text=part[:60])
        scale = depth_scale if match[1] == "z" else velocity_scale
        low, high = (None if end is None else float(f"{end / scale:.15g}") for end in ends)
        facts.append(Fact(int(match[2]), _LETTERS[match[1]], low, high))
    return tuple(facts)


def facts_text(facts: Iterable[Fact], depth_scale: float = 1.0, velocity_scale: float = 1.0) -> str:
    letters, parts = {quantity: letter for letter, quantity in _LETTERS.items()}, []
    for fact in facts:
        scale = depth_scale if fact.quantity == "depth" else velocity_scale
        low, high = ("" if end is None else f"{end * scale:.15g}" for end in (fact.low, fact.high))
        value = "" if fact.quantity == "uniform" else f"={low}" if fact.fixed else f"={low}..{high}"
        parts.append(f"{letters[fact.quantity]}{fact.layer}{value}")
    return "; ".join(parts)
