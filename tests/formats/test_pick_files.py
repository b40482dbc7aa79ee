import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from formats.helpers import answer_or_message, codes, picks, refused
from hodograph.formats.opening import file_kind, load, open_jobs, read_line
from hodograph.formats.options import ReadOptions, parse_phases
from hodograph.formats.picks.sgt import parse_sgt
from hodograph.formats.picks.txin import parse_txin

SGT = """4 # positions, unsorted and one repeated
#x y
20 101
0 100
10 100.5  # a remark
20 101
4 # picks
#g t err s
3 0.010 0.001 2
1 0.020 0.002 2
2 0.011 0.001 3
4 0.012 0.001 3
"""
TX = """\
    10.000    -1.000     0.000         0
     8.000     1.000     0.050         3
     6.000     2.000     0.050         3
    10.000     1.000
    14.000     2.000     0.050         3
    30.000     6.000     0.100         1
    40.000     8.000     0.100         1
   100.000     1.000     0.000         0
   102.000      1000     0.050         3
     0.000     0.000     0.000        -1
"""


def line_and_notices(opened):
    return opened.line, opened.notices


def test_sgt_columns_in_any_order():
    found, notices = line_and_notices(parse_sgt(SGT, "a"))
    assert (found.shot_x.tolist(), found.receiver_x.tolist()) == ([0, 0, 0.01, 0.01], [0.01, 0.02, 0, 0.02])
    assert found.receiver_elevation.tolist() == [0.1005, 0.101, 0.1, 0.101]
    assert (found.t.tolist(), found.error.tolist()) == (
        [0.01, 0.02, 0.011, 0.012],
        [0.001, 0.002, 0.001, 0.001],
    )
    assert not notices


def test_sgt_opens_as_one_job_a_shot_in_metres(write):
    first, second = open_jobs(write("line.dat", SGT))
    assert (second.project.title, second.project.parameters.source_x) == ("line, x = 10", 0.01)
    assert first.project.refracted[0].error.tolist() == [0.001, 0.002]
    assert first.project.parameters.auto_split
    assert first.project.extras["units"]["length"] == "m"
    assert codes(first.notices, "warning") == ["shots_relief"]


def test_the_choice_of_shot_and_side(write):
    path = write("line.sgt", SGT)
    assert picks(load(path, ReadOptions(shot=1, side="left")).refracted) == [[(0, 0.011)]]
    assert picks(load(path, ReadOptions(shot=1, side="right")).refracted) == [[(0.02, 0.012)]]
    with refused("shots_nothing_chosen"):
        load(path, ReadOptions(shot=0, side="left"))
    with refused("shots_no_such_shot", "3"):
        load(path, ReadOptions(shot=2))


@pytest.mark.parametrize(
    ("header", "scales", "x", "t", "said"),
    [
        ("", None, 0.01, 0.02, ["sgt_milliseconds"]),
        ("#s g t/ms\n", None, 0.01, 0.02, []),
        ("", (1, 1), 10, 20, []),
    ],
)
def test_sgt_units(header, scales, x, t, said):
    found, notices = line_and_notices(
        parse_sgt(f"2\n0 0\n10 0\n1\n{header}1 2 20\n", "a", ReadOptions(pick_scales=scales))
    )
    assert (found.receiver_x.tolist(), found.t.tolist(), codes(notices)) == ([x], [t], said)


def test_sgt_as_pygimli_saves_it():
    text = "2\n# x y z\n0\t5\t0\n10\t6\t0\n2\n# g s t valid\n2\t1\t1.0e-02\t1\n1\t2\t5.0e-01\t0\n0\n"
    found, notices = line_and_notices(parse_sgt(text, "a"))
    assert (found.t.tolist(), found.receiver_elevation.tolist(), codes(notices)) == (
        [0.01],
        [0.006],
        ["sgt_invalid"],
    )


def test_sgt_map_coordinates_are_projected_on_the_line():
    found, notices = line_and_notices(parse_sgt("2\n#x y z\n100 200 7\n130 240 8\n1\n1 2 0.05\n", "a"))
    assert (found.offset[0], found.receiver_elevation[0]) == pytest.approx((0.05, 0.008))
    assert codes(notices) == ["sgt_projected"]


@pytest.mark.parametrize(
    ("text", "code", "words"),
    [
        (SGT.replace("3 0.010", "0 0.010"), "sgt_bad_index", ["Line 9", "1 to 4"]),
        (SGT.replace("0.020", "nan"), "line_not_number", ["Line 10"]),
        (SGT.replace("4 # pos", "3 # pos"), "sgt_not_count", ["Line 6"]),
        (SGT[:-8], "sgt_short_line", ["Line 12"]),
        (SGT[:-16], "sgt_cut_short", ["4 rows", "3 follow"]),
        (SGT.replace("4 # picks", "99999999"), "limit_picks", []),
    ],
)
def test_sgt_faults(write, text, code, words):
    with refused(code, *words):
        load(write("a.sgt", text))


def test_sgt_picks_beyond_the_count_are_not_dropped_in_silence():
    assert codes(parse_sgt(SGT.replace("4 # picks", "3"), "a").notices) == ["file_unread_lines"]


def test_txin_joins_a_shots_blocks_and_orders_the_phases_by_velocity(write):
    path = write("picks.txt", TX)
    first, second = open_jobs(path)
    assert (file_kind(path), first.project.parameters.source_x) == ("txin", 10)
    assert picks(first.project.refracted) == [[(8, 1), (6, 2), (14, 2)], [(30, 6), (40, 8)]]
    assert first.project.refracted[1].error.tolist() == [0.1, 0.1]
    assert picks(second.project.refracted) == [[(102, 1)]]


def test_txin_phases_as_the_user_maps_them(write):
    (job,) = open_jobs(write("tx.in", TX), ReadOptions(shot=0, side="right", phases=parse_phases("1=r1")))
    assert (job.project.refracted, picks(job.project.reflected)) == ((), [[(30, 6), (40, 8)]])
    assert codes(job.notices, "warning") == ["phase_left_out"]


def test_txin_out_of_its_columns(write):
    assert picks(load(write("tx.in", "10 1 0 0\n14 2 0.05 3\n0 0 0 -1\n")).refracted) == [[(14, 2)]]


def test_txin_faults():
    lines = TX.splitlines(keepends=True)
    assert codes(parse_txin("".join(lines[:-1]), "a").notices) == ["file_no_ending"]
    assert codes(parse_txin(TX + TX, "a").notices) == ["file_unread_lines"]
    with refused("file_cut_short"):
        parse_txin("".join(lines[:2]) + lines[2][:25], "a")
    with refused("txin_not_shot", "Line 1"):
        parse_txin("".join(lines[1:]), "a")


def test_the_tools_get_the_same_picks_from_a_table(write):
    table = read_line(write("a.csv", "shot_x (m),receiver_x (m),t (ms),error\n0,10,10,1\n0,20,20,2\n")).line
    pick_file = read_line(write("a.sgt", SGT)).line
    for name in ("shot_x", "receiver_x", "t", "error"):
        assert getattr(table, name).tolist() == getattr(pick_file, name)[:2].tolist()


whole = st.integers(-9999, 9999)


@given(st.lists(st.tuples(whole, whole, st.integers(1000, 9999), st.integers(1, 99)), min_size=1, max_size=9))
def test_any_picks_come_back_from_both_formats(rows):
    tx = "".join(
        f"{s / 1e3:10.3f}{1:10.3f}{0:10.3f}{0:10d}\n{g / 1e3:10.3f}{t / 1e3:10.3f}{0:10.3f}{c:10d}\n"
        for s, g, t, c in rows
    )
    sgt = f"{2 * len(rows)}\n" + "".join(f"{s} 0\n{g} 0\n" for s, g, *_ in rows) + f"{len(rows)}\n#s g t/ms\n"
    sgt += "".join(f"{2 * n + 1} {2 * n + 2} {row[2]}\n" for n, row in enumerate(rows))
    for found in (parse_txin(tx, "a").line, parse_sgt(sgt, "a").line):
        read = zip(found.shot_x, found.receiver_x, found.t, strict=True)
        assert list(read) == [(s / 1e3, g / 1e3, t / 1e3) for s, g, t, _ in rows]


@settings(max_examples=200)
@given(
    st.sampled_from([("a.sgt", SGT), ("tx.in", TX)]),
    st.integers(0, 400),
    st.text("019 .-#e\nts/", max_size=5),
    st.integers(0, 9),
)
def test_any_slip_gives_jobs_or_a_message(write, sample, place, junk, removed):
    name, text = sample
    place %= len(text)
    for job in (
        answer_or_message(lambda: open_jobs(write(name, text[:place] + junk + text[place + removed :]))) or []
    ):
        codes(job.notices)
        assert any(len(curve) for *_, curve in job.project.curves())


def test_a_shot_asked_of_a_file_without_shots_is_not_ignored_in_silence(write):
    (job,) = open_jobs(write("a.csv", "X,T\n-2,1\n4,2\n"), ReadOptions(shot=0))
    assert [(n.code, n.values["flag"]) for n in job.notices] == [("option_unused", "--shot")]


def test_a_table_of_shots_keeps_its_phases(write):
    found, notices = line_and_notices(
        read_line(write("a.csv", "shot_x,receiver_x,t,phase\n0,1,1,Pg\n0,2,,Pg\n0,9,4,Pn\n"))
    )
    assert (found.phase, codes(notices)) == (("Pg", "Pn"), ["cell_alone"] * 2)
