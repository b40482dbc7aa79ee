"""Tell a file's format from its content. The name only decides what to say when the content is wrong."""

import re
import struct
from pathlib import PurePath
from typing import Literal

from hodograph.errors import HodographError

FileKind = Literal["project", "inv", "table", "workbook", "sgt", "txin", "vs", "segy"]
PICK_FILES: tuple[FileKind, ...] = ("sgt", "txin", "vs")

SEGY_HEAD = 3600
ZIP_MARKS = (b"PK\x03\x04", b"PK\x05\x06")

_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_OTHER_MARKS = (b"\xff\xfe", b"\xfe\xff", b"PK\x03\x04", _COMPOUND_FILE)
_BARE_BIFF = (b"\x09\x00\x04\x00", b"\x09\x02\x06\x00", b"\x09\x04\x06\x00", b"\x09\x08")
_SAMPLE_FORMATS = range(1, 17)
_REAL = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eEdD][-+]?\d+)?"
_SHOT_LINE = re.compile(rf"\s*{_REAL}\s*[-+]?1\.0*\s+0?\.0*\s+0\s*")
_VS_HEAD = re.compile(rf"\d{{4}} \d+ {_REAL}\n0 [1-9]\d* {_REAL}\n{_REAL} \d+ 0\.?0*\n{_REAL} {_REAL} \d+\n")
_INV_CARD = re.compile(r"(?: {3}\d| {2}\d\d)(?: {3}[\d ]| {2}\d\d){3}(?:[-+ \d]{0,7}\.[-+. \d]*)")


def is_workbook(data: bytes, file: str) -> bool:
    """Whether the data may be an .xlsx, .ods or .xls file. A web page under such a name is refused."""
    if data.startswith(_COMPOUND_FILE) and "EncryptedPackage".encode("utf-16-le") in data:
        raise HodographError("workbook_password", file=file)
    markup = (
        data[:2000]
        .lstrip(b"\xef\xbb\xbf \t\r\n")
        .lower()
        .startswith((b"<?xml", b"<html", b"<!doctype", b"<table"))
    )
    if markup and _suffix(file) in (".xls", ".xlsx", ".fods"):
        raise HodographError("workbook_other_kind", file=file)
    return data.startswith((*ZIP_MARKS, _COMPOUND_FILE, *_BARE_BIFF))


def segy_byte_order(head: bytes) -> Literal["big", "little"] | None:
    """The byte order in which bytes 3225-3226 give a sample format of the SEG-Y standard, if there is one."""
    if len(head) < SEGY_HEAD or head.startswith(_OTHER_MARKS) or bytes(8) not in head[3200:SEGY_HEAD]:
        return None
    big, little = (struct.unpack_from(order + "H", head, 3224)[0] for order in "><")
    return "big" if big in _SAMPLE_FORMATS else "little" if little in _SAMPLE_FORMATS else None


def text_kind(text: str, file: str) -> FileKind:
    """The format of a text file."""
    suffix = _suffix(file)
    lines = text[:100_000].splitlines()
    content = [fields for line in lines if (fields := line.partition("#")[0].split())]
    if len(lines) > 3 and _INV_CARD.fullmatch(lines[1]) and len(lines[1]) > 40:
        return "inv"
    if re.match(r'\s*(\{\s*("|\}|$)|\[\s*[\[{\d])', text[:1000]):
        return "project"
    if _VS_HEAD.match("\n".join(" ".join(fields) for fields in content[:4]) + "\n"):
        return "vs"
    if content and _SHOT_LINE.fullmatch(" ".join(content[0])):
        return "txin"
    if _counts_positions(content):
        return "sgt"
    if suffix == ".inv":
        return "inv"
    if suffix == ".vs" and len(content) > 1 and content[1][0] == "0" and len(content[1]) == 3:
        return "vs"
    if suffix == ".sgt":
        return "sgt"
    return "txin" if re.fullmatch(r"(?i)tx.*\.(in|out)", file) else "table"


def _counts_positions(content: list[list[str]]) -> bool:
    """A count, that many positions, and then a second count."""
    counts = [
        index
        for index, fields in enumerate(content)
        if len(fields) == 1 and re.fullmatch("[0-9]{1,9}", fields[0])
    ]
    return len(counts) > 1 and counts[:2] == [0, int(content[0][0]) + 1] if counts[:1] == [0] else False


def _suffix(file: str) -> str:
    return PurePath(file).suffix.lower()
