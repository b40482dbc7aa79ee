import numpy as np
import pytest

from formats.helpers import codes, picks, refused
from hodograph.formats.opening import load, open_jobs
from hodograph.formats.options import ReadOptions, parse_phases, parse_roles
from hodograph.formats.picks.rescaling import rescale
from hodograph.formats.tables.block import Block
from hodograph.formats.tables.cells import split_text
from hodograph.formats.tables.columns import guess_roles
from hodograph.formats.tables.named_columns import read_columns
from hodograph.formats.tables.reading import curves_from_cells
from hodograph.survey.plausibility import question_units
from hodograph.survey.project import Curve, Project, StrayCell

BULLETIN = """station,phase,time_s,distance_km,sigma_ms
AAA,Pg,2,12,50
BBB,PG,4,24,
CCC,Pn,30,180,100
DDD,Pn,35,220,100
EEE,PmP,20,100,200
FFF,Sg,7,24,100
GGG,Pg,6,36,50
"""


def guess_columns(cells):
    return guess_roles(Block(cells))


@pytest.mark.parametrize(
    ("header", "roles"),
    [
        ("T;X", "t,x"),
        ("No;Offset (m);First break (ms);Std", "skip,x,t,error"),
        ("dist_deg;time_s;slowness_s_per_deg", "x,t,skip"),
        ("Station X;Offset;TravelTime;Residual time", "skip,x,t,skip"),
        ("№;Время пробега, с;Эпицентральное расстояние, км;Погрешность;Ветвь", "skip,t,x,error,phase"),
        ("STT;Khoảng cách từ nguồn (m);Cao độ (m);Thời gian (ms);Sai số", "skip,x,skip,t,error"),
        ("X ПВ;X ПП;T", "shot,x,t"),
        ("X;T;T-X/8;T calc", "x,t,skip,skip"),
        (";X;T", "skip,x,t"),
        ("T;something", "t,x"),
    ],
)
def test_headers_in_three_languages(header, roles):
    rows = (";".join(f"{row + column}.5" for column in range(header.count(";") + 1)) for row in range(3))
    guess = guess_columns(split_text("\n".join([header, *rows])))
    assert (guess.roles, guess.confident, guess.plain, guess.first_row) == (
        parse_roles(roles),
        True,
        False,
        1,
    )


@pytest.mark.parametrize(
    "text", ["1\t2\t3\t4\n", "X\tT\n1\t2\terr\terr\n", "a\tb\n1\t2\n", "\tX\tT\t\tX\tT\n\t1\t2\t\t3\t4"]
)
def test_plain_pairs_need_no_preview(text):
    assert guess_columns(split_text(text)).plain


@pytest.mark.parametrize(
    "text",
    [
        "1\t10\t5\n2\t20\t9\n",
        "X\tT near\tT far\n1\t2\t3\n",
        "X\tP\tS\n1\t2\t3\n",
        "Shot\tX\tT\n1\t10\t5\n2\t20\t9\n",
        "10\t0\t23\t95\n20\t0\t25\t93\n30\t0\t28\t90\n",
        "10\t1\t23\t95\n20\t2\t25\t93\n30\t4\t28\t90\n",
    ],
)
def test_an_unsure_guess_is_not_used(text):
    assert not guess_columns(split_text(text)).confident
    with refused("table_columns_unclear", "--columns"):
        curves_from_cells(split_text(text))


def test_an_assignment_settles_it():
    cells = split_text("1\t5\t10\t0.5\n2\t9\t20\t-1\n")
    found = curves_from_cells(cells, ReadOptions(roles=parse_roles("-,t,x,error")))
    assert picks(found.curves) == [[(10, 5), (20, 9)]]
    assert (found.curves[0].error.tolist(), codes(found.notices)) == ([0.5, 0], ["cell_bad_error"])
    with refused("table_bad_roles"):
        curves_from_cells(cells, ReadOptions(roles=("x", "x", "t")))
    with refused("table_too_many_roles"):
        curves_from_cells(cells, ReadOptions(roles=parse_roles("-,-,-,x,t")))
    with refused("option_bad_columns"):
        parse_roles("x,time")


def test_a_bulletin_is_dealt_out_by_phase_and_says_so(write):
    (job,) = open_jobs(write("bulletin.csv", BULLETIN))
    assert picks(job.project.refracted) == [[(12, 2), (24, 4), (36, 6)], [(180, 30), (220, 35)]]
    assert picks(job.project.reflected) == [[(100, 20)]]
    assert job.project.refracted[0].error.tolist() == [0.05, 0, 0.05]
    assert "table_columns_guessed" in codes(job.notices)
    assert picks(job.project.shear.refracted) == [[(24, 7)]]
    assert not codes(job.notices, "warning")


def test_the_user_may_assign_the_phases():
    cells = split_text(BULLETIN)
    found = curves_from_cells(cells, ReadOptions(phases=parse_phases("Sg=p2, PmP=i1")))
    assert (picks(found.curves), picks(found.reflected)) == ([[], [(24, 7)]], [[], [(100, 20)]])
    with refused("option_bad_phases"):
        parse_phases("Pg=0")


def test_first_arrivals_that_cannot_stand_alone_make_one_curve_on_a_sphere(write):
    project = load(
        write("a.csv", "dist_deg,time_s,phase\n0.7,15,P*\n0.9,13,P*\n2,35,PN\n4,63,PN\n30,370,P\n50,536,P\n")
    )
    assert (list(map(len, project.refracted)), project.parameters.geometry) == ([6], "sphere-deg")


def test_a_table_of_shots_opens_as_one_job_each(write):
    jobs = open_jobs(write("line.csv", "shot_x,offset,t\n0,2,1\n10,-2,1.5\n10,4,2\n"))
    assert [(job.project.parameters.source_x, picks(job.project.refracted)) for job in jobs] == [
        (0, [[(2, 1)]]),
        (10, [[(8, 1.5), (14, 2)]]),
    ]


def test_a_reflection_opened_as_a_branch_is_pointed_at(write):
    (job,) = open_jobs(write("a.tsv", "Pg\t\tPmP\t\nX\tT\tX\tT\n1\t0.2\t5\t6\n2\t0.4\t6\t7\n"))
    assert (codes(job.notices), job.notices[0].place.curve) == (["table_reflection_as_branch"], 1)


@pytest.mark.parametrize(
    "text",
    [
        "1\t2\t0.5",
        "t,receiver_x,source_x\n0.5,2,1",
        "№;Время, мс;X ПП, м;X ПВ, м\n7;500;2000;1000",
        "Điểm nổ (km)\tMáy thu (km)\tThời gian (s)\n1\t2\t0,5",
        "sx gx time\n1 2 0.5",
    ],
)
def test_named_columns(text):
    columns, notices = read_columns(split_text(text), ["shot_x", "receiver_x", "t"], optional=["error"])
    assert {name: values.tolist() for name, values in columns.items()} == {
        "shot_x": [1],
        "receiver_x": [2],
        "t": [0.5],
    }
    assert not codes(notices, "warning")


def test_named_columns_convert_velocities_and_report_broken_rows():
    cells = split_text("V bottom, m/s\tThickness, m\tV top, m/s\n900\t5\t600\n1500\t?\t1200\n")
    columns, notices = read_columns(cells, ["thickness", "v_top", "v_bottom"])
    assert [columns[name].tolist() for name in ("thickness", "v_top", "v_bottom")] == [[0.005], [0.6], [0.9]]
    assert (codes(notices, "warning"), notices[-1].values["cell"]) == (["cell_not_number"], "B3")


@pytest.mark.parametrize("text", ["1\t2", "shot_x,offset,t\n1,2,3"])
def test_a_missing_named_column_is_not_made_up(text):
    with refused("table_columns_missing", "receiver_x"):
        read_columns(split_text(text), ["shot_x", "receiver_x", "t"])


@pytest.mark.parametrize(("length", "time"), [(1000, 1), (1, 1000)])
@pytest.mark.parametrize("velocity", [0.2, 2, 13])
def test_a_thousandfold_slip_is_spotted_and_undone(velocity, length, time):
    x = np.array([1.0, 2, 3])
    assert question_units(Project(refracted=(Curve(x, x / velocity),))) is None
    project = Project(
        refracted=(Curve(x * length, x / velocity * time, stray=(StrayCell(3, 0, str(4 * length)),)),)
    )
    notice = question_units(project)
    assert codes([notice]) == ["units_absurd"]
    (mended,) = rescale(project, notice.values["length_factor"], notice.values["time_factor"]).refracted
    assert np.c_[mended.x, mended.t] == pytest.approx(np.c_[x, x / velocity])
    assert mended.stray[0].text == "4"


def test_opening_questions_the_units_until_they_are_given(write):
    path = write("site.txt", "10 0.02\n20 0.04\n")
    assert codes(open_jobs(path)[0].notices) == ["units_absurd"]
    (job,) = open_jobs(path, ReadOptions(length_scale=1000))
    assert (job.notices, job.project.extras) == ((), {"units": {"length": "m", "time": "ms"}})
