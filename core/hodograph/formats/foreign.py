"""Seismological formats that are not read. They are named, lest their numbers be taken for a table."""

import re

from hodograph.errors import HodographError

_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)"
_BULLETINS = {
    "ISF (IMS1.0)": r"^DATA_TYPE +(?:BULLETIN|EVENT|ARRIVAL|ORIGIN)\b|^ +Date +Time +Err +RMS +Latitude\b",
    "Nordic (SEISAN)": r"^ STAT (?:SP IPHAS|COM NTLO IPHAS)"
    r"|\A [ \d]{4} [ \d]{4}.[ \d]{4} [ \d.]{4}.[LRD].{57}1\r?$",
    # An event's line, or a pair's, and then a station's: its name, one or two times, a weight and P or S.
    "hypoDD": rf"\A\s*#(?: +{_NUMBER}){{2,14}} *\r?\n *\S*[A-Za-z]\S*(?: +{_NUMBER}){{2,3}} +[PS] *\r?$",
    "QuakeML": r"<(?:\w+:)?quakeml\b",
}
_SEARCHED_LETTERS = 10_000


def refuse_foreign_bytes(head: bytes, file: str) -> None:
    """A SEG-2 record starts with 3A55 in either byte order, then a small revision number."""
    if re.match(rb"U:[\x00-\x08]\x00|:U\x00[\x00-\x08]", head):
        raise HodographError("file_is_seg2", file=file)


def refuse_foreign_text(text: str, file: str) -> None:
    for name, pattern in _BULLETINS.items():
        if re.search(pattern, text[:_SEARCHED_LETTERS], re.MULTILINE):
            raise HodographError("file_is_bulletin", file=file, format=name)
