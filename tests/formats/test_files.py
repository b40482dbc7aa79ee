import errno
import os
import random
import stat
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from formats.helpers import answer_or_message, codes, picks, refused
from hodograph.formats.decoding import decode
from hodograph.formats.files import read_bytes, write_atomically
from hodograph.formats.opening import file_kind, load, open_jobs
from hodograph.formats.projects.hodo import write_project
from hodograph.limits import MOST_FILE_BYTES
from hodograph.survey.project import Curve, Project

SUFFIXES = [".hodo", ".csv", ".xlsx", ".inv", ".sgt", ".sgy"]


def failing(number):
    def fail(*arguments, **options):
        raise OSError(number, os.strerror(number))

    return fail


@pytest.mark.parametrize(
    ("owner", "step", "number", "code"),
    [
        (os, "fsync", errno.ENOSPC, "file_disk_full"),
        (os, "fsync", errno.EIO, "file_unwritable"),
        (Path, "open", errno.EACCES, "file_write_denied"),
        (Path, "open", errno.EROFS, "file_write_denied"),
        (Path, "replace", errno.EACCES, "file_write_denied"),
    ],
)
def test_a_failed_save_leaves_the_earlier_file_and_nothing_else(
    tmp_path, monkeypatch, owner, step, number, code
):
    path = tmp_path / "work.hodo"
    path.write_bytes(b"earlier")
    with monkeypatch.context() as patch, refused(code, "work.hodo"):
        patch.setattr(owner, step, failing(number))
        write_atomically(path, b"later")
    assert [(file.name, file.read_bytes()) for file in tmp_path.iterdir()] == [("work.hodo", b"earlier")]


def test_a_write_protected_file_is_not_replaced(tmp_path):
    path = tmp_path / "a.hodo"
    path.write_bytes(b"earlier")
    path.chmod(stat.S_IRUSR)
    with refused("file_write_denied"):
        write_atomically(path, b"later")
    assert path.read_bytes() == b"earlier"


def test_a_project_that_json_cannot_hold_leaves_the_earlier_file(write):
    path = write("a.hodo", "earlier")
    with refused("file_unwritable"):
        write_project(Project(extras={"tool": float("nan")}), path)
    assert path.read_bytes() == b"earlier"


def test_missing_files_and_folders(tmp_path):
    with refused("file_missing", "none.csv"):
        load(tmp_path / "none.csv")
    with refused("file_is_folder"):
        load(tmp_path)
    with refused("file_no_folder", "nowhere"):
        write_atomically(tmp_path / "nowhere" / "a.hodo", b"a")


def test_a_file_over_the_limit_is_refused(tmp_path):
    with (tmp_path / "big.csv").open("wb") as stream:
        stream.truncate(MOST_FILE_BYTES + 1)
    with refused("limit_file"):
        read_bytes(tmp_path / "big.csv")


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_empty_and_binary_files(write, suffix):
    for content in (b"", b" \r\n", b"\xef\xbb\xbf"):
        with refused("file_empty"):
            load(write("a" + suffix, content))
    for content in (
        random.Random(1).randbytes(5000),
        b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(50),
        bytes(5000),
    ):
        with refused("file_binary"):
            load(write("a" + suffix, content))


def test_content_outranks_the_name(write):
    project = Project(refracted=(Curve([1, 2], [0.5, 1]),))
    path = write("project.csv", "")
    write_project(project, path)
    assert (file_kind(path), load(path)) == ("project", project)
    for name in ("table.xlsx", "table.xls", "table.hodo", "table"):
        assert picks(load(write(name, "X\tT\n1\t0.5\n2\t1\n")).refracted) == picks(project.refracted)
    with refused("hodo_not_project"):
        load(write("letter.hodo", "Dear colleague"))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_unicode_needs_no_guess(encoding):
    text = "Удаление\tThời gian\r\n" + "1,5\t2,5\r\n" * 9
    assert decode(text.encode(encoding), "a") == (text, [])


@pytest.mark.parametrize(
    ("data", "text"),
    [
        *(
            (text.encode(page), text)
            for page in ("cp1251", "cp866")
            for text in ("Годограф № 3", "ПРОФИЛЬ", "X, км")
        ),
        (b"Kho\x61\xd2ng c\xe1ch; Th\xf5\xcci gian", "Khoảng cách; Thời gian"),
        (b"\xd0i\xea\xf2n Bi\xean", "Điện Biên"),
        (b"1\xa0234,5", "1\xa0234,5"),
    ],
)
def test_code_pages_are_told_by_their_words_and_named(data, text):
    decoded, notices = decode(data, "a")
    assert (decoded, codes(notices)) == (text, ["file_code_page"])


def test_a_stated_encoding_settles_it():
    assert decode("ст".encode("cp866"), "a", "cp866") == ("ст", [])
    with refused("file_unknown_encoding"):
        decode(b"1 2", "a", "klingon")


def test_a_damaged_byte_spoils_only_its_cell(write):
    data = "Удаление (м);Время (мс)\n10;5\n20;1".encode() + b"\xff\n30;15\n"
    (job,) = open_jobs(write("a.csv", data))
    assert picks(job.project.refracted) == [[(0.01, 0.005), (0.03, 0.015)]]
    assert codes(job.notices, "warning") == ["file_damaged_text", "cell_not_number"]


@given(st.binary(max_size=200), st.sampled_from(SUFFIXES))
def test_any_bytes_give_a_project_or_a_message(write, data, suffix):
    jobs = answer_or_message(lambda: open_jobs(write("any" + suffix, data)))
    assert jobs is None or all(isinstance(job.project, Project) for job in jobs)
