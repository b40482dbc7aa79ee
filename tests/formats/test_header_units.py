"""Units in headers, those that nobody names, and the display that suits a survey."""

import numpy as np
import pytest

from hodograph.formats.opening import open_jobs, read_line
from hodograph.formats.options import ReadOptions
from hodograph.formats.tables.headers import read_header
from hodograph.survey.plausibility import is_soil_kilometres_deep

FOOT, YARD, MILE = 0.0003048, 0.0009144, 1.609344


def opened(write, head, x=(10, 20, 30), t=(2, 4, 6), **options):
    rows = "".join(f"{a}\t{b}\n" for a, b in zip(x, t, strict=True))
    return open_jobs(write("a.tsv", f"{head}\n{rows}"), ReadOptions(**options))[0]


def codes(job):
    return [notice.code for notice in job.notices]


def first_arrivals(x, upper, lower, depth):
    return np.minimum(x / upper, x / lower + 2 * depth * np.sqrt(upper**-2 - lower**-2))


@pytest.mark.parametrize(
    ("header", "km"),
    [
        *((text, MILE) for text in ("Distance (mi)", "offset_miles", "X, мили", "Khoảng cách (dặm)")),
        *((text, FOOT) for text in ("X (ft)", "Xft", "X, фут", "Удаление в футах", "X (bộ)", "X (foot)")),
        *((text, YARD) for text in ("X [yd]", "Расстояние, ярды", "Khoảng cách (thước Anh)")),
        *((text, 1.852) for text in ("Range (nautical miles)", "X, морские мили", "X (hải lý)")),
        ("X, мм", 1e-6),
        ("X (ki-lô-mét)", 1),
        ("Расстояние в метрах", 1e-3),
    ],
)
def test_lengths_are_converted(write, header, km):
    job = opened(write, f"{header}\tT")
    assert job.project.refracted[0].x == pytest.approx(np.array([10, 20, 30]) * km, rel=1e-12)
    assert "table_unknown_unit" not in codes(job)


def test_vietnamese_milliseconds_are_not_miles_a_second():
    assert read_header("Thời gian (mi li giây)").unit.symbol == "ms"


@pytest.mark.parametrize(
    ("head", "unit"),
    [
        ("X (chains)\tT", "chains"),
        ("X, аршины\tT", "аршины"),
        ("X (dam)\tT", "dam"),
        ("X\ttime_samples", "samples"),
        ("X\tT (0.1 ms)", "0.1 ms"),
        ("X (×100 m)\tT", "×100 m"),
    ],
)
def test_any_other_unit_is_questioned(write, head, unit):
    doubts = [notice for notice in opened(write, head).notices if notice.code == "table_unknown_unit"]
    assert [(doubt.level, doubt.values["unit"]) for doubt in doubts] == [("warning", unit)]


@pytest.mark.parametrize(
    "header",
    ["T (Pg)", "T (obs)", "T (shot 2)", "T (26 m)", "T, набл.", "T (reduced)", "T (Moho)", "T (s)", "T-X/8"],
)
def test_a_remark_is_not_taken_for_a_unit(write, header):
    assert "table_unknown_unit" not in codes(opened(write, f"X\t{header}"))


def test_an_sgt_file_names_a_unit_for_each_column(write):
    text = "2\n#x/mm y/m\n0 5\n4000 6\n1\n#s g t/{}\n1 2 8\n"
    line = read_line(write("a.sgt", text.format("ms"))).line
    assert [*line.receiver_x, *line.receiver_elevation, *line.t] == pytest.approx([0.004, 0.006, 0.008])
    assert "table_unknown_unit" in codes(read_line(write("b.sgt", text.format("ticks"))))


@pytest.mark.parametrize(
    ("x", "ground"),
    [
        (np.arange(2, 62, 2), (0.42, 2.0, 3)),
        (np.arange(1, 25), (0.4, 2.0, 1)),
        (np.arange(25, 120, 5), (0.5, 2.5, 8)),
        (np.arange(5, 240, 5), (0.8, 4.5, 10)),
    ],
)
def test_a_site_survey_without_units_is_questioned(write, x, ground):
    t = first_arrivals(x, *ground)
    assert "units_maybe_site" in codes(opened(write, "X\tT", x, t))
    assert "units_maybe_site" not in codes(opened(write, "X, km\tT, s", x, t))
    assert "units_maybe_site" not in codes(opened(write, "X\tT", x, t, pick_scales=(1, 1)))


def test_real_rock_raises_no_question():
    x = np.arange(1.0, 80)
    basin, sea = first_arrivals(x, 1.6, 5.5, 5), np.hypot(x, 4) / 1.48
    blunders = np.where(x % 20 == 3, 10 * basin, basin)
    for t in (basin, sea, blunders, np.hypot(x, 100) / 7, x / 6 + 60):
        assert not is_soil_kilometres_deep(x, t)
    assert not is_soil_kilometres_deep(np.r_[x, x], np.r_[basin, x / 0.34])


@pytest.mark.parametrize(
    ("head", "x", "velocity", "units", "reduction"),
    [
        ("X, m\tT, s", (20, 40, 60), 1500, {"length": "m", "time": "ms"}, None),
        ("X, ft\tT, s", (20, 40, 60), 5000, {"length": "ft", "time": "ms"}, None),
        ("X, m\tT, s", (2000, 4000, 6000), 2500, {"length": "m", "time": "s"}, "auto"),
        ("X, mi\tT, s", (20, 40, 60), 4, None, 8.0),
    ],
)
def test_an_import_is_shown_as_suits_it(write, head, x, velocity, units, reduction):
    project = opened(write, head, x, np.divide(x, velocity)).project
    assert project.extras.get("units") == units
    assert project.parameters.display_reduction_velocity == reduction


def test_a_project_file_keeps_the_customary_reduction(write):
    text = '{"format": "hodograph-project", "version": 1, "refracted": [{"x": [0.06], "t": [0.04]}]}'
    assert open_jobs(write("a.hodo", text))[0].project.parameters.display_reduction_velocity == 8.0
