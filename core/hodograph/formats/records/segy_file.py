"""Opening a SEG-Y file with segyio, which knows neither revision 2's layouts nor every file name.

Byte numbers are those of the SEG-Y standard, from 1.
"""

import os
import shutil
import struct
import tempfile
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, BinaryIO, Literal

from hodograph.errors import HodographError
from hodograph.formats.files import reading
from hodograph.formats.foreign import refuse_foreign_bytes
from hodograph.formats.signatures import SEGY_HEAD, segy_byte_order
from hodograph.limits import MOST_SAMPLES

_SAMPLE_BYTES = {1: 4, 2: 4, 3: 2, 5: 4, 6: 8, 8: 1, 9: 8, 10: 4, 11: 2, 12: 8, 16: 1}
_TEXT_BLOCK, _TRACE_HEADER = 3200, 240
_LONGEST_INTERVAL = 1e9
"""Microseconds. A number beyond this, or below its inverse, is something else in the interval's bytes."""


class FileHeader:
    """The binary file header. The fields that revision 2 added count as 0 in earlier ones."""

    def __init__(self, data: bytes, order: Literal["big", "little"]) -> None:
        self.data, self.order = data, order
        # Revision 1 wrote its number as one 16-bit field, which a little-endian file has turned round.
        major = data[3500] or (data[3501] if order == "little" else 0)
        self.revision = major if major in (1, 2) else 0
        self.sample_format = int(self._field(3225, "H"))
        self.samples = int(self._added(3269, "I") or self._field(3221, "H"))
        interval = self._added(3273, "d")
        self.extended_interval = interval if 1 / _LONGEST_INTERVAL < interval < _LONGEST_INTERVAL else 0.0
        self.text_blocks = int(self._field(3505, "h"))
        # Revision 2.0 counts the trace header extensions in four bytes, and 2.1 in the first two of them.
        self.extensions = int(self._added(3507, "H" if data[3501] else "I"))
        self.traces, self.first_trace = int(self._added(3513, "Q")), int(self._added(3521, "Q"))
        self.trailers = int(self._added(3529, "i"))

    @property
    def is_plain(self) -> bool:
        """Whether traces with one header each fill the file from the counted text blocks to its end."""
        moved = self.first_trace not in (0, SEGY_HEAD + _TEXT_BLOCK * self.text_blocks)
        return not (self.extensions or self.trailers or moved or self.text_blocks < 0)

    def _field(self, byte: int, kind: str) -> float:
        return float(struct.unpack_from((">" if self.order == "big" else "<") + kind, self.data, byte - 1)[0])

    def _added(self, byte: int, kind: str) -> float:
        return self._field(byte, kind) if self.revision >= 2 else 0


@contextmanager
def open_segy(file: Path) -> Iterator[tuple[Any, FileHeader]]:
    """segyio's file and our header. Damage that shows at any time inside the block becomes a message."""
    head = _read_header(file)
    try:
        import segyio
    except ImportError as error:  # It is not installed where it has no wheel.
        raise HodographError("segy_no_library", file=file.name) from error

    with reading(file), _name_for_segyio(file, head) as name, warnings.catch_warnings():
        warnings.filterwarnings("ignore", module="segyio")
        try:
            with segyio.open(name, ignore_geometry=True, endian=head.order) as segy:
                if not len(segy.samples):
                    raise HodographError("segy_damaged", file=file.name)
                yield segy, head
        except HodographError:
            raise
        except (RuntimeError, OSError, ValueError, IndexError) as error:
            raise HodographError("segy_damaged", file=file.name) from error


def _read_header(file: Path) -> FileHeader:
    with reading(file), file.open("rb") as stream:
        data = stream.read(SEGY_HEAD)
    if not data:
        raise HodographError("file_empty", file=file.name)
    refuse_foreign_bytes(data, file.name)
    order = segy_byte_order(data)
    if order is None:
        raise HodographError("segy_not_segy", file=file.name)
    head = FileHeader(data, order)
    if head.sample_format not in _SAMPLE_BYTES:
        raise HodographError("segy_sample_format", file=file.name, code=head.sample_format)
    return head


@contextmanager
def _name_for_segyio(file: Path, head: FileHeader) -> Iterator[str]:
    """The file, or a stand-in for it. segyio calls C's fopen, which on Windows takes no UTF-8.

    The temporary folder is under the user's name, which may be Cyrillic too; the public one is not.
    """
    folders = [tempfile.gettempdir(), os.environ.get("PUBLIC", ""), os.environ.get("PROGRAMDATA", "")]
    folder = next((name for name in folders if name and name.isascii()), None)
    if head.is_plain and (str(file).isascii() or folder is None):
        yield str(file)
        return
    with tempfile.TemporaryDirectory(dir=folder, ignore_cleanup_errors=True) as scratch:
        alias = Path(scratch, "section.sgy")
        if head.is_plain:
            try:
                alias.symlink_to(file.resolve())
            except OSError:
                shutil.copyfile(file, alias)
        else:
            with file.open("rb") as source, alias.open("wb") as target:
                _copy_plain(source, target, head, file.name)
        yield str(alias)


def _copy_plain(source: BinaryIO, target: BinaryIO, head: FileHeader, file: str) -> None:
    """Write the file without its extra text, trace header extensions and trailers."""
    start = head.first_trace or _end_of_text(source, head)
    skipped, samples = _TRACE_HEADER * head.extensions, head.samples * _SAMPLE_BYTES[head.sample_format]
    room = os.fstat(source.fileno()).st_size - start - _TEXT_BLOCK * max(head.trailers, 0)
    fitting, spare = divmod(room, _TRACE_HEADER + skipped + samples)
    count = head.traces or fitting
    if not 0 < count <= fitting or (spare and not (head.traces and head.trailers < 0)):
        raise HodographError("segy_extensions_vary" if head.extensions else "segy_damaged", file=file)
    if count * head.samples > MOST_SAMPLES:
        raise HodographError("limit_samples", file=file, limit=MOST_SAMPLES)
    target.write(head.data[:3504].ljust(SEGY_HEAD, b"\0"))
    source.seek(start)
    for _ in range(count):
        target.write(source.read(_TRACE_HEADER))
        source.seek(skipped, os.SEEK_CUR)
        target.write(source.read(samples))


def _end_of_text(source: BinaryIO, head: FileHeader) -> int:
    """Text blocks are counted, or else the last of them holds the stanza ((SEG: EndText))."""
    if head.text_blocks >= 0:
        return SEGY_HEAD + _TEXT_BLOCK * head.text_blocks
    source.seek(SEGY_HEAD)
    while block := source.read(_TEXT_BLOCK):
        if any("endtext" in block.decode(letters).lower() for letters in ("latin-1", "cp037")):
            break
    return source.tell()
