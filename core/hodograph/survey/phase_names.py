"""What the standard name of a seismic phase says."""

import re

from hodograph.survey.phase import WaveType

DIRECT = re.compile(r"[PS][gGbB*nN]?|(?i:S[HV]|V[PS])")
"""On a site, first arrivals also go by their polarisation, or by the velocity that they give."""

NUMBERED = re.compile(r"([PS])\d+")
REFLECTION = re.compile(r"P[mM]P|S[mM]S|P\d+P|S\d+S|[Rr]\d+")
"""A wave that is converted at the reflector, such as PmS, is none of these: no curve can hold it."""

_STANDARD = re.compile(r"[psPS](?:[PSKIJ]|[gbnmci*]|dif+|df|ab|\d+){0,6}|L[gRQ]?|Rg")
_SHEAR_TIMES = re.compile(r"\b(?:[Tt]_?S|T_?s|S[- ](?:wave|волн)\w*|[Ss]óng S)\b")


def is_phase_name(text: str) -> bool:
    """Whether the text is a seismic phase as bulletins write it: Pg, PN, PmP, sP, PKiKP."""
    return len(text) < 12 and any(form.fullmatch(text) for form in (_STANDARD, DIRECT, REFLECTION))


def is_refracted(name: str) -> bool:
    return bool(DIRECT.fullmatch(name) or NUMBERED.fullmatch(name))


def wave_of(name: str) -> WaveType:
    """S for a standard phase that is an S wave all the way. Any other name is taken as P."""
    return "S" if is_phase_name(name) and "s" in name.lower() and "p" not in name.lower() else "P"


def shear_phase(heading: str) -> str | None:
    """The first S phase that a heading names. A lone "S" may be seconds, "S1" a shot, "Vs" a velocity."""
    words = (word for word in re.findall(r"[\w*]+", heading) if re.fullmatch(r"S\D+", word))
    return next((word for word in words if is_refracted(word) or REFLECTION.fullmatch(word)), None)


def names_shear(heading: str) -> bool:
    """Whether a heading names an S phase, or says in words that its times are of S waves."""
    return bool(shear_phase(heading) or _SHEAR_TIMES.search(heading))
