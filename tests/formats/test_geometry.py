"""Where the readers put shots and receivers: repeats, depths, and stations on the map."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import hodograph
from formats.helpers import codes, refused
from hodograph.errors import warning
from hodograph.formats.options import ReadOptions
from hodograph.formats.picks.sgt import parse_sgt
from hodograph.formats.picks.sgt_writer import sgt_file
from hodograph.formats.tables.ground import read_ground
from hodograph.survey.map_positions import projected

ALONG = 5.0 * np.arange(8)
EAST, NORTH, HEIGHT = 504_800 + 0.8 * ALONG, 5_235_900 + 0.6 * ALONG, 188 + 0.05 * ALONG
METRES = ReadOptions(length_scale=1000.0)


def text(head, *columns, between="\t"):
    rows = [between.join(f"{value:.10g}" for value in row) for row in np.broadcast(*columns)]
    return "\n".join([head, *rows] if head else rows) + "\n"


def cells(*table):
    return [row.split("\t") for row in text(*table).splitlines()]


def sgt(points, picks="#s g t\n1 2 0.01\n1 3 0.02\n8 7 0.01\n8 6 0.02", rest=""):
    counts = [len(block.splitlines()) - 1 for block in (points, picks)]
    return parse_sgt(f"{counts[0]}\n{points}{counts[1]}\n{picks}\n{rest}", "a.sgt")


def test_record_numbers_tell_shots_at_one_place_apart(write):
    record, x = np.repeat([7, 8, 9], 4), np.tile([5, 10, 15, 20], 3)
    shot = np.where(record == 9, 25, 0)
    times = 2 * np.abs(x - shot) + 5 * (record == 8)
    path = write(
        "a.csv", text("record,shot_x (m),receiver_x (m),t (ms)", record, shot, x, times, between=",")
    )
    line = hodograph.load_line(path)
    assert line.shots.tolist() == [0, 0, 0.025] and line.record[::4] == ("7", "8", "9")
    again = parse_sgt(sgt_file(line).decode(), "a.sgt").line
    assert again.shot.tolist() == line.shot.tolist() and again.t == pytest.approx(line.t)


def test_each_block_of_a_vs_file_is_a_shot(write):
    block = "0 2 0\n5 10 1\n10 20 1\n"
    line = hodograph.load_line(write("a.vs", f"1996 0 3\n0 3 5\n{block}{block}15 1 0\n5 20 1\n"))
    assert line.shot.tolist() == [0, 0, 1, 1, 2] and line.shots.tolist() == [0, 0, 0.015]


def test_a_column_gives_each_shot_its_depth_and_sgt_keeps_it(write):
    shot, x = np.repeat([0, 20], 5), np.tile([0, 5, 10, 15, 20], 2)
    head = "Shot, m\tShot depth, m\tReceiver, m\tTime, ms"
    line = hodograph.load_line(write("a.txt", text(head, shot, 1 + shot / 10, x, 2 + 2 * np.abs(x - shot))))
    assert line.shot_depth[::5].tolist() == [0.001, 0.003] and line.receiver_x[:2].tolist() == [0, 0.005]
    assert parse_sgt(sgt_file(line).decode(), "a.sgt").line.shot_depth == pytest.approx(line.shot_depth)


@given(st.floats(0, 360), st.floats(-9000, 9000), st.floats(-9000, 9000))
def test_a_straight_line_keeps_its_distances_in_any_direction(azimuth, east, north):
    along, angle = ALONG / 1000, np.radians(azimuth)
    found, said = projected(east + along * np.sin(angle), north + along * np.cos(angle))
    assert np.abs(found) == pytest.approx(along, abs=1e-8) and said.level != "warning"


@pytest.mark.parametrize("head", ["#x y z", "#easting northing elevation"])
def test_sgt_positions_on_the_map_are_projected(head):
    opened = sgt(text(head, EAST, NORTH, HEIGHT))
    assert opened.line.receiver_x == pytest.approx([0.005, 0.01, 0.03, 0.025])
    assert opened.line.receiver_elevation == pytest.approx(0.188 + 0.05 * opened.line.receiver_x)
    assert codes(opened.notices) == ["sgt_projected"]


def test_a_northing_is_never_an_elevation():
    line = sgt(text("#x y", EAST, NORTH)).line
    assert line.offset == pytest.approx([0.005, 0.01] * 2) and not line.receiver_elevation.any()
    assert codes(sgt(text("#x y", 0.8 * ALONG, 0.6 * ALONG)).notices, "warning") == ["sgt_steep"]


def test_a_crooked_line_is_named_with_its_distance():
    aside = 4.0 * (np.abs(ALONG - 17.5) < 5)
    (notice,) = sgt(text("#x y z", 504_800 + ALONG, 5_235_900 + aside, HEIGHT)).notices
    assert (notice.code, notice.values["distance"]) == ("map_crooked_line", pytest.approx(0.003))


def test_a_table_of_picks_on_the_map_is_projected(write):
    shot, receiver = np.repeat([0, 7], 6), np.tile(np.arange(1, 7), 2)
    head = "Shot easting, m\tShot northing, m\tReceiver easting, m\tReceiver northing, m\tTime, ms"
    times = 10 * np.abs(receiver - shot)
    line = hodograph.load_line(
        write("a.txt", text(head, EAST[shot], NORTH[shot], EAST[receiver], NORTH[receiver], times))
    )
    assert line.offset == pytest.approx(line.t / 2) and np.diff(line.shots) == pytest.approx([0.035])


def test_sgt_errors_in_per_cent_are_relative_and_other_columns_are_named():
    opened = sgt(text("#x z", ALONG, HEIGHT), "#s g t err/% amp\n1 2 0.01 3 7\n1 3 0.02 5 8")
    assert opened.line.error == pytest.approx([0.0003, 0.001])
    assert [(n.code, n.values) for n in opened.notices] == [("sgt_unused_columns", {"names": "amp"})]


@pytest.mark.parametrize(
    ("rest", "said", "at_2_m"),
    [
        ("0\n", [], 0.1881),
        ("3\n#x z\n0 188\n2 188.3\n35 189.75\n", [], 0.1883),
        ("2\n#x z\n0 50\n35 60\n", ["topography_unused"], 0.1881),
        ("5 6 0.01\n", ["file_unread_lines"], 0.1881),
    ],
)
def test_what_follows_the_picks_of_an_sgt_is_used_or_named(rest, said, at_2_m):
    opened = sgt(text("#x z", ALONG, HEIGHT), rest=rest)
    assert codes(opened.notices) == said and opened.survey.elevation(0.002) == pytest.approx(at_2_m)


def test_receivers_down_a_hole_are_not_taken_for_the_ground():
    points = text("#x z", [0, 5, 10, 10, 10, 15, 20, 25], [100, 100, 100, 96, 92, 100, 100, 100])
    opened = sgt(points, "#s g t\n" + "\n".join(f"1 {g} 0.0{g}" for g in range(2, 9)))
    assert "receivers_in_borehole" in codes(opened.notices, "warning")
    assert np.flatnonzero(opened.line.excluded).tolist() == [2, 3] and opened.survey.elevation(0.01) == 0.1


@pytest.mark.parametrize("options", [METRES, ReadOptions(length_scale=1.0)])
@pytest.mark.parametrize(
    "table",
    [
        ("Point\tEasting\tNorthing\tElevation", np.arange(8), EAST, NORTH, HEIGHT),
        ("Пикет\tX\tY\tВысота", np.arange(8), NORTH, EAST, HEIGHT),
        ("", 101 + 2 * np.arange(8), EAST, NORTH, HEIGHT),
        ("", EAST[::-1], NORTH[::-1], HEIGHT),
    ],
)
def test_stations_on_the_map_give_the_ground_from_the_first_of_them(table, options):
    points, notices = read_ground(cells(*table), options, start=0.1)
    assert np.array(points) == pytest.approx(np.c_[100 + ALONG, HEIGHT] / 1000)
    assert not codes(notices, "warning")


def test_numbered_stations_along_the_line_are_not_on_the_map():
    points, _ = read_ground(cells("", 1 + np.arange(8), ALONG, HEIGHT), METRES)
    assert np.array(points) == pytest.approx(np.c_[ALONG, HEIGHT] / 1000)


def test_map_positions_without_elevations_are_refused():
    with refused("ground_no_elevations"):
        read_ground(cells("", EAST, NORTH), METRES)


@pytest.mark.parametrize(
    "header, third, name",
    [
        ("#x \t y \t # label:", 101 + np.arange(8), "label"),
        ("#x y", ALONG**2, "3"),
        ("#", 1 + np.arange(8), "3"),
    ],
)
def test_station_numbers_in_an_sgt_file_are_no_elevations(header, third, name):
    opened = sgt(text(header, ALONG, HEIGHT, third))
    assert opened.line.receiver_elevation == pytest.approx(HEIGHT[[1, 2, 6, 5]] / 1000)
    assert opened.notices == (warning("sgt_unused_columns", names=name),)
