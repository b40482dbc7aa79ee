"""Reading and writing whole files, with each failure of the system turned into a message."""

import errno
import os
import shutil
import stat
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from hodograph.errors import HodographError
from hodograph.limits import MEGABYTE, MOST_FILE_BYTES

PathLike = str | os.PathLike[str]

_REPLACE_PAUSES = (0.05, 0.2)


def read_bytes(path: PathLike) -> bytes:
    """The content of a file that is neither empty nor beyond the size limit."""
    file = Path(path)
    with reading(file), file.open("rb") as stream:
        too_big = os.fstat(stream.fileno()).st_size > MOST_FILE_BYTES
        data = b"" if too_big else stream.read(MOST_FILE_BYTES + 1)
    if too_big or len(data) > MOST_FILE_BYTES:
        raise HodographError("limit_file", file=file.name, limit=MOST_FILE_BYTES // MEGABYTE)
    if not data:
        raise HodographError("file_empty", file=file.name)
    return data


@contextmanager
def reading(file: Path) -> Iterator[None]:
    """Turn the system's refusals to read `file` into messages."""
    try:
        if file.is_dir():
            raise HodographError("file_is_folder", file=str(file))
        yield
    except (FileNotFoundError, NotADirectoryError) as error:
        raise HodographError("file_missing", file=str(file)) from error
    except PermissionError as error:
        raise HodographError("file_read_denied", file=str(file)) from error
    except OSError as error:
        raise HodographError("file_unreadable", file=str(file), reason=_reason(error)) from error


def write_atomically(path: PathLike, data: bytes) -> None:
    """Write a file whole or not at all: an earlier file of that name survives any failure.

    The data go to a new file in the same folder, reach the disk, and only then take the name.
    A link is followed, and an earlier file's permissions are kept.
    """
    with _writing(Path(path)):
        target = Path(os.path.realpath(path))
        _check_replaceable(target)
        temporary = target.with_name(f".hodograph-{os.urandom(6).hex()}.tmp")
        try:
            with temporary.open("xb") as stream:
                stream.write(data)
                stream.flush()
                os.fsync(stream.fileno())
            with suppress(OSError):
                shutil.copymode(target, temporary)
            _replace(temporary, target)
        finally:
            with suppress(OSError):
                temporary.unlink()


def make_folder(path: PathLike) -> None:
    """Create a folder and its parents, unless it is there."""
    with _writing(Path(path)):
        Path(path).mkdir(parents=True, exist_ok=True)


def _check_replaceable(target: Path) -> None:
    """Renaming would replace a write-protected file or a device without complaint."""
    if target.is_dir():
        raise HodographError("file_is_folder", file=str(target))
    if target.exists() and not (target.is_file() and target.stat().st_mode & stat.S_IWUSR):
        raise PermissionError


def _replace(temporary: Path, target: Path) -> None:
    """On Windows a virus scanner or an indexer may hold either file for a moment."""
    for pause in _REPLACE_PAUSES:
        with suppress(PermissionError):
            temporary.replace(target)
            return
        time.sleep(pause)
    temporary.replace(target)


@contextmanager
def _writing(file: Path) -> Iterator[None]:
    try:
        yield
    except (FileNotFoundError, NotADirectoryError) as error:
        raise HodographError("file_no_folder", folder=str(file.parent)) from error
    except OSError as error:
        if isinstance(error, PermissionError) or error.errno == errno.EROFS:
            raise HodographError("file_write_denied", file=str(file)) from error
        if error.errno in (errno.ENOSPC, errno.EDQUOT):
            raise HodographError("file_disk_full", file=str(file)) from error
        raise HodographError("file_unwritable", file=str(file), reason=_reason(error)) from error


def _reason(error: OSError) -> str:
    return error.strerror or str(error)
