"""Picks as field crews and observatories write them down."""

import numpy as np
import pytest

from formats.helpers import codes, picks, refused
from hodograph.formats.opening import file_kind, load, open_jobs, read_line
from hodograph.formats.options import ReadOptions
from hodograph.formats.records.segy import read_section
from hodograph.formats.tools.refractor import read_spread, with_stated_shots

METRES = ReadOptions(1000, 1000)
RECEIVERS = np.arange(3.0, 37, 3)


def milliseconds(offset):
    """5 m at 0.5 km/s over 2 km/s."""
    return np.minimum(np.abs(offset) / 0.5, np.abs(offset) / 2 + 10 * np.sqrt(4 - 0.25))


def table(*columns, header=""):
    return header + "".join("\t".join(map(str, row)) + "\n" for row in zip(*columns, strict=True))


def shots_and_receivers(*shots):
    return np.repeat(shots, len(RECEIVERS)), np.tile(RECEIVERS, len(shots))


@pytest.mark.parametrize("shots", [(0, 39), (-10, 19.5, 50), (39,)])
def test_three_bare_columns_of_shot_receiver_and_time(write, shots):
    shot, receiver = shots_and_receivers(*shots)
    noisy = milliseconds(receiver - shot) + np.random.default_rng(1).normal(0, 0.5, len(shot))
    jobs = open_jobs(write("a.txt", table(shot, receiver, noisy)), METRES)
    assert [job.project.parameters.source_x * 1000 for job in jobs] == pytest.approx(shots)
    assert codes(jobs[0].notices, "warning") == ["table_bare_shots"]


@pytest.mark.parametrize(
    "columns",
    [
        ([1] * 4 + [2] * 8, RECEIVERS, milliseconds(RECEIVERS)),
        (range(1, 13), RECEIVERS, milliseconds(RECEIVERS)),
        (RECEIVERS, milliseconds(RECEIVERS), [0.5] * 12),
        (*shots_and_receivers(0, 39), np.tile(milliseconds(RECEIVERS), 2)),
    ],
    ids=["branch numbers", "row numbers", "errors", "offsets"],
)
def test_other_three_bare_columns_are_not_taken_for_shots(write, columns):
    with refused("table_columns_unclear"):
        load(write("a.txt", table(*columns)))


@pytest.mark.parametrize(
    "header",
    [
        "Distance\tForward\tReverse",
        "X (m)\tT fwd (ms)\tT rev (ms)",
        "ПК, м\tПрямой\tВстречный",
        "Khoảng cách\tThuận\tNgược",
    ],
)
def test_forward_and_reverse_times_are_two_shots(write, header):
    times = milliseconds(RECEIVERS), milliseconds(RECEIVERS - 39)
    path = write("a.txt", table(RECEIVERS, *times, header=header + "\n"))
    jobs = open_jobs(path, METRES)
    assert [job.project.parameters.source_x for job in jobs] == pytest.approx([0, 0.039])
    assert jobs[1].project.refracted[0].t * 1000 == pytest.approx(times[1])
    spread, notices = read_spread(path, METRES)
    assert [shot.x for shot in spread.shots] == pytest.approx([0, 0.039])
    assert codes(notices, "warning") == codes(jobs[0].notices, "warning") == ["table_reversed_shots"]
    assert codes(with_stated_shots(spread, notices, [0, 0.04])[1], "warning") == []


def test_forward_and_reverse_times_against_the_distance_from_each_shot(write):
    times = milliseconds(RECEIVERS)
    path = write("a.txt", table(RECEIVERS, times, times + 1, header="Offset\tForward\tReverse\n"))
    spread, notices = read_spread(path, METRES)
    assert codes(notices, "warning") == ["table_reversed_offsets"]
    for placed, end in ((spread, 0.039), (with_stated_shots(spread, notices, [0, 0.05])[0], 0.05)):
        reverse = placed.shots[1]
        assert reverse.x == pytest.approx(end)
        assert reverse.curve.t * 1000 == pytest.approx(milliseconds(1000 * (end - reverse.curve.x)) + 1)


def test_a_phase_and_a_shot_written_once_for_their_rows(write):
    text = "Shot x;Phase;Receiver x;T\n0;Pg;6;1\n;;12;2\n;Pn;90;14\n;;98;15\n100;Pg;94;1\n;;88;2\n"
    opened = read_line(write("a.csv", text))
    assert opened.line.shot_x.tolist() == [0, 0, 0, 0, 100, 100]
    assert list(opened.line.phase) == ["Pg", "Pg", "Pn", "Pn", "Pg", "Pg"]
    assert codes(opened.notices) == ["table_filled_down"] * 2


def test_a_gap_in_a_column_that_is_written_out_is_not_filled(write):
    opened = read_line(write("a.csv", "Shot x;Receiver x;T\n0;6;1\n0;12;2\n;18;3\n;24;4\n;30;5\n"))
    assert (len(opened.line), set(codes(opened.notices))) == (2, {"cell_alone"})


VS = "1996 0 3.0\n0 2 5.0\n-2.5 3 0.0\n0.0 5.0 1 \n5.0 15.0 1 \n10.0 19.5 1 \n"
VS += "12.5 2 0.0\n5.0 15.5 1\n10.0 5.5 1\n"
VS_END = "0 0 \n 0 \n 0 0 \n"


@pytest.mark.parametrize("name", ["line.vs", "line.txt"])
def test_seisimager_picks(write, name):
    path = write(name, VS + VS_END)
    opened = read_line(path)
    assert (file_kind(path), opened.notices) == ("vs", ())
    assert opened.line.shot_x * 1000 == pytest.approx([-2.5] * 3 + [12.5] * 2)
    assert opened.line.receiver_x * 1000 == pytest.approx([0, 5, 10, 5, 10])
    assert opened.line.t * 1000 == pytest.approx([5, 15, 19.5, 15.5, 5.5])
    assert load(path).extras["units"] == {"length": "m", "time": "ms"}


@pytest.mark.parametrize(
    ("old", "new", "code", "words"),
    [
        ("0 2 5.0", "0 3 5.0", "file_cut_short", "line.vs"),
        ("12.5 2", "12.5 4", "sgt_cut_short", "line 7"),
        ("-2.5 3", "-2.5 2", "vs_not_count", "Line 6"),
        ("15.5", "l5.5", "line_not_number", "Line 8"),
    ],
)
def test_a_faulty_seisimager_file_names_the_line(write, old, new, code, words):
    with refused(code, words):
        read_line(write("line.vs", VS.replace(old, new) + VS_END))


@pytest.mark.parametrize(
    ("name", "text", "line"),
    [
        ("a.sgt", "3\n0 0\n5 0\n9 0\n3\n#s g t\n1 1 0\n1 2 0\n1 3 0.01\n", 8),
        ("tx.in", "0 1 0 0\n0 0 0.1 1\n\n5 0 0.1 1\n9 2 0.1 1\n0 0 0 -1\n", 4),
        ("a.vs", "1996 0 3.0\n0 1 5.0\n0 3 0\n0 0 1\n5 0 1\n9 18 1\n", 5),
        ("a.csv", "Line 7\nshot_x,receiver_x,t\n0,0,0\n0,5,0\n0,9,2\n", 4),
    ],
)
def test_a_time_of_zero_away_from_the_shot_is_skipped_and_its_line_named(write, name, text, line):
    opened = read_line(write(name, text))
    assert opened.line.receiver_x * opened.length_scale == pytest.approx([0, 9])
    assert codes(opened.notices) == ["file_dead_traces"]
    assert opened.notices[0].values == {"count": 1, "lines": str(line)}


@pytest.mark.parametrize(
    ("header", "times", "origin"),
    [
        ("Dist\tTime\n", ["10:00:05.5", "10:01:20"], 36_000),
        ("", ["23:59:55,5", "00:01:10,0"], 86_390),
        ("Dist\tArrival (h:m:s)\n", ["2024-03-01T10:00:05.5Z", "01.03.2024 10:01:20"], 36_000),
        ("Dist\tP\n", ["12:59:35.5 PM", "1:00:50 PM"], 46_770),
        ("Dist\tTime\n", ["59:35.5", "00:50.0"], 46_770),
    ],
)
def test_times_of_day_count_from_the_origin_time(write, header, times, origin):
    path = write("a.txt", table([30, 600], times, header=header))
    with refused("table_clock_times", "--origin-time", "B"):
        load(path)
    options = ReadOptions(time_scale=1000, origin_time=origin)
    assert picks(load(path, options).refracted) == [[(30, 5.5), (600, 80)]]


@pytest.mark.parametrize(("hour", "code"), [(11, "origin_time_late"), (3, "origin_time_early")])
def test_an_origin_time_in_another_time_zone_is_refused(write, hour, code):
    with refused(code, "time zone"):
        load(write("a.txt", "30 10:00:05\n60 10:00:10\n"), ReadOptions(origin_time=3600 * hour))


def test_a_time_of_day_beside_travel_times_is_only_a_remark(write):
    path = write("a.csv", "X,T,Recorded\n30,5,10:15:00\n60,10,10:45:00\n")
    assert picks(load(path).refracted) == [[(30, 5), (60, 10)]]
    (job,) = open_jobs(write("b.csv", "30,5\n60,10\n"), ReadOptions(origin_time=0))
    assert codes(job.notices) == ["option_no_clock_times"]


NORDIC = " 2020  3 1 1000 00.0 L  21.300 103.000 10.0  TES  5 0.2 3.1LTES".ljust(79) + "1\n"


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("BEGIN IMS1.0\nDATA_TYPE BULLETIN IMS1.0:short\nEvent 1 Somewhere\n", "ISF"),
        (NORDIC + " DBV  SZ IP       10 0  5.10\n", "Nordic"),
        (NORDIC.replace("\n", "\r\n"), "Nordic"),
        (
            "# 2020 3 1 10 0 0.00 21.3 103.0 10.0 3.1 0.1 0.5 0.2 17\nDBV 5.10 1.0 P\nTGV 9.3 0.5 S\n",
            "hypoDD",
        ),
        ("# 17 18\nDBV 5.10 5.25 1.0 P\nTGV 9.3 9.1 0.5 S\n", "hypoDD"),
        ('<?xml version="1.0"?>\n<q:quakeml xmlns:q="q">\n', "QuakeML"),
    ],
)
def test_bulletins_are_named(write, text, name):
    with refused("file_is_bulletin", name):
        load(write("event.txt", text))


def test_a_table_under_a_comment_of_numbers_is_no_bulletin(write):
    path = write("a.txt", "# 2020 3\n30 5 0.1 P\n60 10 0.1 P\n")
    assert len(load(path, ReadOptions(roles=("x", "t"))).refracted[0]) == 2


@pytest.mark.parametrize("read", [load, read_section])
@pytest.mark.parametrize("start", [b"U:\x01\x00", b":U\x00\x01"])
def test_seg2_is_named(write, read, start):
    with refused("file_is_seg2", "SEG-2"):
        read(write("1001.dat", start + bytes(5000)))
