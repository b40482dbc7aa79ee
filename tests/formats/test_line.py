"""The line of shots, and the agreement of everything that reads one."""

from dataclasses import replace

import numpy as np
import pytest

from formats.helpers import codes, picks, refused
from hodograph.formats.opening import open_jobs, read_line
from hodograph.formats.tools.refractor import read_spread
from hodograph.formats.tools.timefield import read_picks
from hodograph.survey.line import SurveyLine
from hodograph.tools.refractor.spread import spread_of_line
from hodograph.tools.timefield.picks import sort_picks

LINE = SurveyLine([0, 0, 10, 10], [2, 4, 6, 12], [1, 2, 2, 1])
ROWS = "0,2,1\n0,4,2\n10,6,2\n10,12,1\n"


def test_a_line_is_a_value():
    times = np.array([1.0, 2, 2, 1])
    line = replace(LINE, t=times)
    times[0] = 9
    assert line == LINE
    assert replace(line, excluded=[0, 1, 0, 0]) != LINE
    assert replace(line, phase="PPPS") != LINE
    with pytest.raises(ValueError, match="read-only"):
        line.t[0] = 9


def test_a_part_of_a_line_keeps_every_column():
    line = SurveyLine([0, 5], [1, 2], [3, 4], [0.1, 0.2], [6, 7], [8, 9], ["Pg", "Pn"], [False, True])
    assert line[line.shot_x == 5] == SurveyLine([5], [2], [4], [0.2], [7], [9], ["Pn"], [True])


@pytest.mark.parametrize(
    ("change", "code"),
    [({"phase": ["P"]}, "columns_differ"), ({"error": [0, -1, 0, 0]}, "bad_number")],
)
def test_a_line_refuses_bad_columns(change, code):
    with refused(code):
        replace(LINE, **change)


def test_excluded_picks_stay_out_of_both_tools():
    shot, receiver = np.divmod(np.arange(25.0), 5)
    line = SurveyLine(shot, receiver, 1 + shot + receiver, excluded=np.arange(25) == 7)
    assert sort_picks(line)[0].row.tolist() == [*range(7), *range(8, 25)]
    assert [len(item.curve.used) for item in spread_of_line(line).shots] == [5, 4, 5, 5, 5]


@pytest.mark.parametrize(
    "text",
    [
        "shot,receiver,time\n" + ROWS,
        "source_x,receiver_x,t\n" + ROWS,
        "ПВ,ПП,время\n" + ROWS,
        "điểm nổ,máy thu,thời gian\n" + ROWS,
        "shot_x,offset,t\n0,2,1\n0,4,2\n10,-4,2\n10,2,1\n",
        "shot,receiver,offset,time\n0,2,2,1\n0,4,4,2\n10,6,4,2\n10,12,2,1\n",
        "time (ms),receiver,shot\n1000,2,0\n2000,4,0\n2000,6,10\n1000,12,10\n",
    ],
)
def test_invert_and_both_tools_read_the_same_line(write, text):
    path = write("line.csv", text)
    assert read_line(path).line == read_picks(path).line == LINE
    assert read_spread(path)[0] == spread_of_line(LINE)
    assert [(job.project.parameters.source_x, picks(job.project.refracted)) for job in open_jobs(path)] == [
        (0, [[(2, 1), (4, 2)]]),
        (10, [[(6, 2), (12, 1)]]),
    ]


@pytest.mark.parametrize("header", ["", "shot no,receiver no,time\n"])
def test_only_a_tool_takes_columns_for_positions_by_their_order(write, header):
    path = write("line.csv", header + ROWS)
    opened = read_line(path)
    assert (opened.line, codes(opened.notices)) == (LINE, ["table_column_by_position"] * 2 * bool(header))
    with refused("table_columns_unclear"):
        open_jobs(path)


def test_offsets_outrank_numbered_shots_and_receivers(write):
    path = write("line.csv", "shot,receiver,offset,time\n1,1,25,5\n1,2,50,9\n")
    assert read_line(path).line.offset.tolist() == [25, 50]


@pytest.mark.parametrize(
    ("header", "offset", "said"),
    [
        ("shot_x,offset,t", -4, []),
        ("shot_x,offset,t", 4, ["table_line_from_offsets"]),
        ("shot,offset,t", -4, ["table_line_from_offsets"]),
        ("shot_x,receiver_x,value", 6, ["table_column_by_position"]),
    ],
)
def test_what_a_line_assumes_of_its_columns_is_said(write, header, offset, said):
    assert codes(read_line(write("line.csv", f"{header}\n0,2,1\n10,{offset},2\n")).notices) == said


def test_a_table_brings_its_elevations_to_every_reader(write):
    path = write(
        "line.csv", "shot (m),receiver,t (ms),shot elevation,receiver elevation\n0,2,1,5,6\n0,4,2,5,9\n"
    )
    assert read_line(path).line.surface == ((0, 0.005), (0.002, 0.006), (0.004, 0.009))
    said = codes(open_jobs(path)[0].notices)
    assert "shots_relief" in said
    assert "table_column_unused" not in said
