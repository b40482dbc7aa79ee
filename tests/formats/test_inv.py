from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from formats.helpers import answer_or_message, codes, picks, refused
from hodograph.formats.fortran import Card, real_field
from hodograph.formats.opening import file_kind, load, open_jobs
from hodograph.formats.projects.inv import write_inv
from hodograph.survey.project import Curve, Layer, Parameters, Project, Seafloor

MARINE = [
    "Морской профиль".ljust(76) + "   0",
    "   2   1   1   1   1.000   0.010   0.000   1.480   1.900   6.000   0.000   1   0",
    "   4.000   0.000 100.000   0.500   0.000   0.000",
    "   2.000   2.000   8.000   1.000   0.000  50.000",
    "   2",
    "   5.000   2.800  10.000   4.200",
    "   6   0",
    "           0.100   2.000    2500   3.0001003.500   4.000 1.05E+1   5.000  -0.250",
    "   6.000   6.5",
    "Sea.Dat",
    "   0.300   1.700   1.800",
    "   0",
]
RELIEF = "   3\r\n   0.000   1.000  10.000   1.500  20.000   2.000\r\n"
EXPECTED = Project(
    title="Морской профиль",
    refracted=(Curve([0, 2, 3, 4, 5, 6], [0.1, 2.5, 1003.5, 10.5, -0.25, 6.5]), Curve()),
    reflected=(Curve([5, 10], [2.8, 4.2]), Curve()),
    known_layers=(Layer(0.3, 1.7, 1.8),),
    seafloor=Seafloor([0, 10, 20], [1, 1.5, 2]),
    parameters=Parameters(
        geometry="sphere-km",
        source_x=1,
        source_z=0.01,
        water_velocity=1.48,
        surface_velocity=1.9,
        input_reduction_velocity=6,
        display_reduction_velocity=6,
        compute_reflections=False,
    ),
    extras={
        "ranges": {"x": [0, 100], "v": [2, 8], "z": [0, 50]},
        "inv1": {"background": 0, "scales": [4, 0.5, 2, 1]},
    },
)
SIMPLE = Project("Line", (Curve([1, 2, 3], [0.5, 0.9, 1.2]),))


@pytest.fixture(scope="module")
def cards(write):
    write("SEA.DAT", RELIEF)
    return lambda lines, encoding="cp866": write(
        "job.inv", ("\r\n".join(lines) + "\r\n\x1a").encode(encoding)
    )


def changed(index, line):
    return [*MARINE[:index], line, *MARINE[index + 1 :]]


@pytest.mark.parametrize("encoding", ["cp866", "cp1251", "utf-8"])
def test_all_eleven_items_by_fortrans_rules(cards, encoding):
    (job,) = open_jobs(cards(MARINE, encoding))
    assert job.project == EXPECTED
    assert "card_implied_point" in codes(job.notices)
    assert not codes(job.notices, "warning")


def test_an_empty_curve_may_leave_a_blank_line(cards):
    assert load(cards([*MARINE[:6], "", *MARINE[6:9], "", *MARINE[9:]])) == EXPECTED


def test_a_blank_line_may_also_be_a_row_of_zeros(cards):
    reflections_only = [MARINE[0], "   2", "", "", "   2", MARINE[5], "", "   1", *MARINE]
    first, second = open_jobs(cards(reflections_only))
    assert (picks(first.project.refracted), first.project.reflected) == ([[], []], EXPECTED.reflected)
    assert first.project.parameters == Parameters(method="x", compute_reflections=False)
    assert second.project == EXPECTED


@pytest.mark.parametrize(
    ("written", "inflection"), [("   2.000", None), ("   1.000", None), ("   3.500", 3.5)]
)
def test_an_inflection_at_the_start_of_the_curve_means_a_surface_source(cards, written, inflection):
    project = load(cards(changed(1, MARINE[1][:32] + written + MARINE[1][40:])))
    assert project.parameters.inflection_x == inflection


@pytest.mark.parametrize(
    "relief", ["3\n0 1\n10 1.5\n20 2\n", "   3\n   0.000    1000\n  10.000   1.500\n  20.000   2.000\n"]
)
def test_other_layouts_of_the_relief(cards, write, relief):
    write("other.rel", relief)
    assert load(cards(changed(9, "C:\\OTHER.REL"))).seafloor == EXPECTED.seafloor


@pytest.mark.parametrize(
    ("lines", "code", "words"),
    [
        (changed(5, "5.0 2.8 10.0 4.2"), "card_not_number", ["Line 6", "1–8"]),
        (changed(5, "   5,000   2,800"), "card_not_number", ["5,000"]),
        (changed(6, "6 0"), "card_not_integer", ["Line 7"]),
        (changed(6, "  -6"), "inv_bad_count", []),
        (changed(1, "   2   0   0   5"), "inv_bad_general", ["IP = 5"]),
        (changed(9, "NONE.DAT"), "inv_no_relief", ["NONE.DAT"]),
        (changed(10, "   0.300   0.000   1.800"), "card_in_line", ["Line 11"]),
        (changed(11, "   7"), "inv_bad_ending", ["Line 12"]),
        (MARINE[:8], "inv_cut_short", ["item 8"]),
        ([*MARINE[:7], MARINE[7][:77]], "inv_cut_short", ["item 8"]),
    ],
)
def test_faults_are_named_with_their_line(cards, lines, code, words):
    with refused(code, *words):
        load(cards(lines))


@pytest.mark.parametrize(
    ("lines", "code"),
    [
        (changed(4, "   1"), "inv_unread_fields"),
        (changed(4, "   3"), "inv_short_line"),
        (MARINE[:-1], "file_no_ending"),
        (MARINE + MARINE, "file_unread_lines"),
    ],
)
def test_counts_that_do_not_match_get_a_warning(cards, lines, code):
    assert codes(open_jobs(cards(lines))[0].notices, "warning") == [code]


def test_written_cards_have_the_published_layout(tmp_path):
    assert write_inv(SIMPLE, tmp_path / "a.txt") == []
    assert (tmp_path / "a.txt").read_bytes().decode().split("\r\n") == [
        "Line".ljust(79) + "7",
        "   1   0   0   0   0.000   0.000   1.000   0.000   0.000   0.000   8.000   1   1",
        "   4.000   0.000   3.000   0.500   0.000   1.200",
        "   2.000   0.000   8.000   1.000   0.000   1.500",
        "   3",
        "   1.000   0.500   2.000   0.900   3.000   1.200",
        "   0",
        "",
    ]
    assert file_kind(tmp_path / "a.txt") == "inv"


def test_several_jobs_with_their_reliefs_come_back_unchanged(tmp_path):
    other = replace(EXPECTED, title="Tuyến biển số 2", seafloor=Seafloor([0, 5], [0.1, 0.2]))
    assert codes(write_inv([EXPECTED, SIMPLE, other], tmp_path / "a.inv")) == ["inv_relief_written"] * 2
    assert [job.project for job in open_jobs(tmp_path / "a.inv")] == [EXPECTED, SIMPLE, other]


def test_what_the_format_cannot_hold_is_reported(tmp_path):
    curve = Curve([5000.00123, 5000.00234, 5000.003], [1, 2, 3], [0.1] * 3, [0, 0, 1], name="Pg")
    parameters = Parameters(inflection_x="auto", robust=True)
    project = Project(
        "long " * 20, (curve,), (Curve([1], [2]),), parameters=parameters, extras={"ring": {"a": 1}}
    )
    notices = write_inv(project, tmp_path / "a.inv")
    assert codes(notices) == [
        "inv_lost_picks",
        "inv_lost_errors",
        "inv_lost_parameters",
        "inv_rounded",
        "inv_lost_title",
        "inv_lost_text",
        "inv_lost_extras",
        "inv_added_branches",
    ]
    assert notices[2].values["names"] == "inflection_x, robust"


def test_a_curve_too_long_for_the_format_leaves_the_earlier_file(write):
    path = write("long.inv", "earlier")
    with refused("inv_too_many", "9999"):
        write_inv(Project(refracted=(Curve(np.arange(10_000), np.arange(10_000)),)), path)
    assert path.read_bytes() == b"earlier"


@given(st.floats(-1e4, 1e5))
def test_eight_columns_keep_six_digits(value):
    field = real_field(value)
    assert len(field) == 8
    assert Card(field, 1).real(8) == pytest.approx(value, rel=5e-6, abs=5e-7)


thousandths = st.integers(-99_999, 999_999).map(lambda n: n / 1000)
curves = st.lists(st.tuples(thousandths, thousandths), max_size=12).map(
    lambda rows: Curve(*zip(*rows, strict=True))
)


@given(st.lists(curves, min_size=1, max_size=12), st.data(), st.text("абвЯ aZ1{ệ", max_size=25))
def test_writing_then_reading_changes_nothing(write, refracted, data, title):
    count = 2 * len(refracted) - 2
    reflected = data.draw(st.lists(curves, min_size=count, max_size=count))
    project = Project(title.strip(), tuple(refracted), tuple(reflected) if any(reflected) else ())
    path = write("any.inv", "")
    assert write_inv(project, path) == []
    assert load(path) == project


@settings(max_examples=150)
@given(
    st.integers(0, len(MARINE) - 1),
    st.integers(0, 80),
    st.text("0159 .-E\n\t", max_size=6),
    st.integers(0, 8),
)
def test_any_slip_gives_jobs_or_a_message(cards, index, column, junk, removed):
    line = MARINE[index]
    path = cards(changed(index, line[:column] + junk + line[column + removed :]))
    for job in answer_or_message(lambda: open_jobs(path)) or []:
        codes(job.notices)
        assert job.project.refracted


@pytest.mark.parametrize("scale", [0.001, 1, 10])
def test_written_axes_hold_the_picks_and_the_model_and_stay_automatic(tmp_path, scale):
    # 10 km at 5 km/s over 8 km/s, in all sizes, with the source at 200.
    offset = np.array([10, 30, 60, 90]) * scale
    t = np.minimum(offset / 5, offset / 8 + 20 * scale * np.sqrt(1 / 25 - 1 / 64)).round(5)
    project = Project(
        refracted=(Curve(200 * scale - offset, t),), parameters=Parameters(source_x=200 * scale)
    )
    write_inv(project, tmp_path / "a.inv")
    cards = (tmp_path / "a.inv").read_text("ascii").splitlines()[2:4]
    axes = np.array([float(card[start : start + 8]) for card in cards for start in range(0, 48, 8)])
    needed = [(110 * scale, 200 * scale), (0, t.max()), (5, 8), (0, 10 * scale)]
    for (_, low, high), (least, most) in zip(axes.reshape(4, 3), needed, strict=True):
        assert low <= least and most <= high and high - low < 6 * (most - least)
    assert load(tmp_path / "a.inv").extras == {}
