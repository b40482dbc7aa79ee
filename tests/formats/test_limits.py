"""Input that is too large is refused before its numbers are parsed. Saved work has roomier limits."""

import pytest

from formats.helpers import refused
from hodograph import Curve, Project, limits
from hodograph.formats.opening import load
from hodograph.formats.picks import sgt, txin
from hodograph.formats.projects.hodo import write_project
from hodograph.formats.tables import block

TOO_MANY = limits.MOST_PICKS + 1


@pytest.mark.parametrize(
    ("name", "text", "code"),
    [
        ("a.tsv", lambda: "1\t2\t" * 2001 + "\n", "limit_cells"),
        ("a.tsv", lambda: "X\tT\tX\tT\n" + "1\t2\t3\t4\n" * (TOO_MANY // 2 + 1), "limit_picks"),
        ("a.sgt", lambda: f"2\n0 0\n1 0\n{TOO_MANY} # picks\n" + "1 2 0.1\n" * TOO_MANY, "limit_picks"),
        ("tx.in", lambda: "0 1 0 0\n" + "1 2 0.1 1\n" * TOO_MANY, "limit_picks"),
    ],
    ids=["curves", "table", "sgt", "txin"],
)
def test_the_refusal_comes_before_the_long_work(write, monkeypatch, name, text, code):
    parse = block.parse_column
    monkeypatch.setattr(block, "parse_column", lambda *given: parse(*given) if len(given[0]) < 999 else 1 / 0)
    monkeypatch.setattr(sgt, "_Line", None)
    monkeypatch.setattr(txin, "_fields", None)
    with refused(code):
        load(write(name, text()))


def test_blank_rows_down_to_the_edge_of_a_sheet_do_not_count(write):
    assert len(load(write("a.csv", "1;2\n3;4\n" + ";\n" * limits.MOST_TABLE_ROWS)).refracted[0]) == 2


def test_a_project_that_is_too_large_to_invert_still_opens(tmp_path, monkeypatch):
    project = Project(refracted=(Curve([1, 2], [1, 2]),) * limits.MOST_CURVES)
    write_project(project, tmp_path / "a.hodo")
    monkeypatch.setattr(limits, "MOST_PICKS", 3)
    assert load(tmp_path / "a.hodo") == project
