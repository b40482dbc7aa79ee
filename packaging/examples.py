"""Write the synthetic examples: `python packaging/examples.py`.

Their times come from the tests' quadrature and shortest paths, not from the engine. A file of one shot keeps
its true model as the reference curve. The two data sets from Burmin et al. (2014) are published figures and
are not made here. The tutorials' tables hold the picks of the first example and of the line.
"""

import sys
from collections.abc import Iterator
from dataclasses import asdict, replace
from itertools import zip_longest
from pathlib import Path
from typing import Any

import numpy as np
import openpyxl

from hodograph import Curve, Layer, Parameters, Project, Seafloor
from hodograph.formats.options import OpenedLine, ReadOptions
from hodograph.formats.picks.line_project import line_jobs
from hodograph.formats.projects.hodo import read_project, write_project
from hodograph.survey.project import KM_PER_DEGREE
from hodograph.survey.shots import line_picks
from hodograph_app.text.wording.engine import EXAMPLES

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT / "tests"))

from earth import Earth, compacting, marine_times  # noqa: E402
from uneven_ground import channel_line  # noqa: E402

CRUST = [(3.5, 3.2, 4.4), (13.0, 5.5, 6.1), (18.0, 6.6, 7.05), (40.0, 7.95, 8.4)]
SITE = [(0.003, 0.45, 0.45), (0.012, 1.4, 1.4), (0.02, 3.5, 3.5)]
WAVEGUIDE = [(11.0, 5.1, 6.2), (7.0, 5.5, 5.5), (24.0, 6.5, 7.5)]
QUAKE = [(90.0, 5.4, 8.6)]
MANTLE = [(35.0, 6.1, 6.1), (375.0, 8.0, 8.95), (250.0, 9.4, 10.2), (2100.0, 11.0, 13.8)]
EMPTY = Curve()

rng = np.random.default_rng(2014)


def noisy(x: Any, t: Any, noise: float) -> Curve:
    return Curve(x, t + noise * rng.standard_normal(len(x)))


def branches(earth: Earth, x: Any, noise: float, unit: float = 1.0) -> tuple[Curve, ...]:
    t, wave = earth.first_arrivals(x)
    return tuple(noisy(x[wave == k] / unit, t[wave == k], noise) for k in np.unique(wave))


def crust(noise: float) -> Project:
    earth = Earth(CRUST)
    refracted = tuple(earth.turning(k).picks(28, 1, 300, noise, rng) for k in range(4))
    reflected = [
        earth.reflection(k).picks(22, 2 + 8 * k, end, noise, rng) for k, end in enumerate((15, 85, 180))
    ]
    return Project(refracted=refracted, reflected=(reflected[0], EMPTY, reflected[1], EMPTY, reflected[2]))


def examples() -> Iterator[tuple[str, Project, Any]]:
    site = branches(Earth(SITE), np.arange(1, 73) * 0.0015, 0.0003)
    plain = Parameters(display_reduction_velocity=None)
    yield (
        "03",
        Project(refracted=site, parameters=plain, extras={"units": {"length": "m", "time": "ms"}}),
        SITE,
    )
    yield "04", crust(0.04), CRUST
    yield "05", replace(crust(0.005), refracted=()), CRUST
    deep = crust(0.02)
    yield "06", Project("", deep.refracted[1:], deep.reflected[2:], (Layer(*CRUST[0]),)), CRUST

    earth, six = Earth(WAVEGUIDE), Parameters(display_reduction_velocity=6.0)
    broken = tuple(earth.turning(k).picks(36, 2, 190, 0.01, rng) for k in (0, 2))
    yield "07", Project(refracted=broken, parameters=replace(six, waveguide_after=(1,))), WAVEGUIDE
    reflections = tuple(earth.reflection(k).picks(24, 3, 55, 0.01, rng) for k in (0, 1))
    yield "08", Project(refracted=broken, reflected=reflections, parameters=six), WAVEGUIDE

    earth, x = Earth(QUAKE, source=15.0), np.linspace(3, 220, 64)
    quake = (noisy(x, earth.first_arrivals(x)[0], 0.02),)
    above = (Layer(15.0, 5.4, float(earth.velocity(15.0))),)
    yield "09", Project(refracted=quake, known_layers=above, parameters=replace(six, source_z=15.0)), QUAKE
    yield "10", Project(refracted=quake, parameters=replace(six, inflection_x="auto")), QUAKE

    along, x = np.arange(-2, 40.1, 0.5), np.linspace(4, 34, 56)
    floor = Seafloor(along, np.round(2.5 + 0.3 * np.sin(along * np.pi / 22) ** 2, 3))
    marine = (noisy(x, marine_times(x, floor, 3.4 - 0.42 * 2.5, 0.42), 0.005),)
    yield (
        "11",
        Project(refracted=marine, seafloor=floor, parameters=replace(six, source_z=2.5)),
        [(2.5, 1.5, 1.5), (11.0, 3.4, 8.02)],
    )

    mantle = branches(
        Earth(MANTLE, sphere=True), np.r_[2:30:0.4, 30:84:1.0] * KM_PER_DEGREE, 0.1, KM_PER_DEGREE
    )
    sphere = Parameters(geometry="sphere-deg", display_reduction_velocity=12.0)
    yield "12", Project(refracted=mantle, known_layers=(Layer(*MANTLE[0]),), parameters=sphere), MANTLE

    basin, five = compacting(1.9, 6.0, 5.5), Parameters(display_reduction_velocity=5.0)
    wave = Earth(basin).turning(0, len(basin) - 1)
    direct = replace(five, method="x", refine=False)
    yield "13", Project(refracted=(wave.picks(50, 1, 48, 0.005, rng),), parameters=direct), basin
    guess = [
        asdict(Layer(*row)) for row in [(4.0, 3.2, 4.3), (13.0, 5.5, 6.2), (16.0, 6.6, 7.0), (40.0, 8.0, 8.4)]
    ]
    yield "14", replace(crust(0.04), extras={"trial_layers": guess}), None
    x = np.linspace(1, 300, 150)
    yield "15", Project(refracted=(noisy(x, Earth(CRUST).first_arrivals(x)[0], 0.015),)), CRUST
    picks = wave.picks(50, 1, 48, 0.02, rng)
    spoilt = Curve(picks.x, picks.t + np.bincount([9, 23, 41], [0.6, -0.45, 1.0], 50))
    yield "16", Project(refracted=(spoilt,), parameters=replace(five, robust=True)), basin
    yield "17", line(), None


def line() -> Project:
    """Eleven shots into 61 receivers. One trigger is late, and two picks are blunders."""
    picks = channel_line()
    t = (
        picks.t
        + 0.003 * (picks.shot_x == picks.shots[3])
        + np.bincount([95, 470], [0.006, -0.005], len(picks))
    )
    jobs = line_jobs(OpenedLine(replace(picks, t=t.round(5))), ReadOptions(whole_line=True), "")
    parameters = replace(jobs[0].project.parameters, display_reduction_velocity=None)
    return replace(jobs[0].project, parameters=parameters, extras={"units": {"length": "m", "time": "ms"}})


def rounded(curves: tuple[Curve, ...]) -> tuple[Curve, ...]:
    extra = 2 * (max((curve.t.max(initial=0) for curve in curves), default=1) < 1)
    return tuple(Curve(curve.x.round(4 + extra), curve.t.round(3 + extra)) for curve in curves)


def write_tutorials(folder: Path) -> None:
    curves = read_project(folder / "01-regional-profile.hodo").refracted
    book = openpyxl.Workbook()
    sheet = book.worksheets[0]
    sheet.append(["Regional profile (Burmin et al., 2014)"])
    sheet.append(["X, km", "T, s"] * len(curves))
    for row in zip_longest(*(column.tolist() for curve in curves for column in (curve.x, curve.t))):
        sheet.append(row)
    book.save(folder / "tutorials" / "regional-profile.xlsx")
    picks = line_picks(read_project(folder / "17-line.hodo")).line
    table = (
        1000 * np.c_[picks.shot_x, picks.receiver_x, picks.t, picks.shot_elevation, picks.receiver_elevation]
    )
    header = "Shot (m),Receiver (m),Time (ms),Shot elevation (m),Receiver elevation (m)"
    np.savetxt(folder / "tutorials" / "site-line.csv", table, "%g", ",", header=header, comments="")


def main() -> None:
    for number, project, truth in examples():
        name = next(name for name in EXAMPLES if name.startswith(number))
        extras = dict(project.extras)
        if truth is not None:
            extras["reference"] = {
                "name": "",
                "layers": [asdict(Layer(*row)) for row in np.round(truth, 4).tolist()],
            }
        tables = {"refracted": rounded(project.refracted), "reflected": rounded(project.reflected)}
        write_project(
            replace(project, title=EXAMPLES[name], extras=extras, **tables),
            ROOT / "resources" / "examples" / name,
        )
    write_tutorials(ROOT / "resources" / "examples")


if __name__ == "__main__":
    main()
