"""The inversion on published times and on field shots.

    python benchmarks/published.py [FILE.sgt ...]

Without files: the two examples from Burmin et al. (2014), and the ak135 tables and the ISC bulletin that
ObsPy ships. With files: every shot of each, and how many of them change when their picks are rewritten.
"""

import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np
import obspy
import obspy.taup

import hodograph
from hodograph import Curve, Layer, Parameters, Project
from hodograph.formats.opening import open_jobs
from hodograph.model import Model
from hodograph_app.paths import RESOURCES

FOOT = 0.0003048
OBSPY = Path(obspy.__file__).parent
AK135 = np.loadtxt(OBSPY / "taup" / "data" / "ak135.tvel", skiprows=2)
# The paper does not print the model behind its Fig. 6. This one gives its times to their rounding.
RECONSTRUCTED = Model.from_layers([Layer(3, 2.5, 3.2), Layer(5, 4.2, 4.5), Layer(22, 5.2, 5.7)])


def ak135(depth: np.ndarray) -> np.ndarray:
    return np.interp(depth, AK135[:, 0], AK135[:, 1])


def table(name: str, farthest: float) -> Curve:
    """The times from the first source depth in one of the published tables."""
    path = next((OBSPY / "taup").rglob(name))
    degrees, minutes, seconds = np.loadtxt(path, skiprows=1, usecols=(0, 1, 2)).T
    return Curve(degrees[degrees <= farthest], (60 * minutes + seconds)[degrees <= farthest])


def layers(result: hodograph.Result) -> str:
    rows = (
        f"{s.v_mean:.2f} ± {s.v_mean_error:.2f} km/s"
        + ("" if s.open_below else f" to {s.z_bottom:.1f} ± {s.z_bottom_error:.1f} km")
        for s in result.strata
    )
    return f"{'; '.join(rows)}; RMS {result.rms:.3f} s, {result.verdict.grade}"


def papers() -> None:
    model = hodograph.invert(hodograph.load(RESOURCES / "examples" / "02-three-layer-test.hodo")).model
    z = np.linspace(0, 30, 802)[1:-1]
    z = z[np.abs(z[:, None] / RECONSTRUCTED.z_bottom - 1).min(axis=1) > 0.005]
    worst = np.abs(model.velocity(z) / RECONSTRUCTED.velocity(z) - 1).max()
    print(f"Fig. 6: worst velocity {100 * worst:.2f} %")
    profile = hodograph.load(RESOURCES / "examples" / "01-regional-profile.hodo")
    print("Fig. 5:", layers(hodograph.invert(profile, uncertainty=True)))


def deep_source() -> None:
    for split in (False, True):
        parameters = Parameters("sphere-deg", inflection_x="auto", auto_split=split)
        project = Project("", (table("ak135_P_deep.txt", 97),), parameters=parameters)
        result = hodograph.invert(project, uncertainty=True)
        spans = (np.linspace(top, base, 300) for top, base in ((0, 300), (300, 800), (800, 2700)))
        errors = [f"{100 * np.abs(result.model.velocity(z) / ak135(z) - 1).mean():.2f} %" for z in spans]
        source = f"{result.source_depth:.1f} ± {result.source_search.depth_error:.1f} km"
        print(f"P from 300 km, auto_split={split}: source {source}; errors", *errors, "\n   ", layers(result))


def core_reflection() -> None:
    project = Project("", (), (table("ak135_PcP.txt", 90),), parameters=Parameters("sphere-deg"))
    result = hodograph.invert(project, uncertainty=True)
    band = result.uncertainty
    for top, base in ((0, 800), (800, 2800)):
        z = np.linspace(top, base, 400)
        held = (np.interp(z, band.z, band.v_low) <= ak135(z)) & (
            ak135(z) <= np.interp(z, band.z, band.v_high)
        )
        print(f"PcP alone: the band holds ak135 at {100 * held.mean():.0f} % of {top} to {base} km")
    print("   ", layers(result))


def shear_waves() -> None:
    """First S from a source at the surface, by TauP, to the hundredth of a second as in the tables."""
    model, degrees = obspy.taup.TauPyModel("ak135"), np.arange(1.0, 98)
    times = [round(model.get_travel_times(0, d, ["S", "Sn"])[0].time, 2) for d in degrees]
    project = Project(
        "", (Curve(degrees, times),), parameters=Parameters("sphere-deg", auto_split=True), wave="S"
    )
    band, z = hodograph.invert(project, uncertainty=True).uncertainty, np.linspace(1, 799, 400)
    true = np.interp(z, AK135[:, 0], AK135[:, 2])
    held = (np.interp(z, band.z, band.v_low) <= true) & (true <= np.interp(z, band.z, band.v_high))
    print(
        f"First S, split automatically: the band holds ak135 at {100 * held.mean():.0f} % of the top 800 km"
    )


def bulletin() -> None:
    event = obspy.read_events(next(OBSPY.rglob("19670130012028.isf")))[0]
    origin, times = event.preferred_origin(), {pick.resource_id: pick.time for pick in event.picks}
    first = [a for a in origin.arrivals if (a.phase or "").upper() in ("P", "P*", "PN") and a.distance < 98]
    picks = Curve([a.distance for a in first], [times[a.pick_id] - origin.time for a in first])
    result = hodograph.invert(Project("", (picks,), parameters=Parameters("sphere-deg", robust=True)))
    z = np.array([1000, 1500, 2000])
    print(
        f"Spitak, {len(picks)} picks: {result.fits[0].outlier.sum()} blunders; off ak135 at {z} km by",
        f"{np.round(100 * (result.model.velocity(z) / ak135(z) - 1), 1)} %; {result.verdict.grade}",
    )


def rewritten(project: Project) -> Iterator[Project]:
    """The same picks with the origin 500 km away, with times off by a part in a million, and through feet."""
    rng = np.random.default_rng(0)
    for position, time in (
        (lambda x: x + 500, lambda t: t),
        (lambda x: x, lambda t: t * (1 + 1e-6 * rng.uniform(-1, 1, len(t)))),
        (lambda x: np.round(x / FOOT, 4) * FOOT, lambda t: t),
    ):
        tables = {
            kind: tuple(replace(c, x=position(c.x), t=time(c.t)) for c in project.table(kind))
            for kind in ("refracted", "reflected")
        }
        parameters = replace(project.parameters, source_x=float(position(project.parameters.source_x)))
        yield replace(project, **tables, parameters=parameters, line=None)


def is_same(first: hodograph.Result, second: hodograph.Result) -> bool:
    """The same number of layers, with every depth and velocity within 1 %."""
    a, b = ([[s.z_bottom, s.v_top, s.v_bottom] for s in result.strata] for result in (first, second))
    return len(a) == len(b) and np.allclose(a, b, rtol=0.01, atol=0)


def field(path: str) -> None:
    results, refused, changed = [], 0, 0
    for job in open_jobs(path):
        try:
            results.append(hodograph.invert(job.project))
        except hodograph.HodographError:
            refused += 1
        else:
            changed += not all(is_same(results[-1], hodograph.invert(p)) for p in rewritten(job.project))
    fastest = max(result.model.v_bottom.max() for result in results)
    causes = [len({n.code for n in result.notices if n.level == "warning"}) for result in results]
    print(
        f"{Path(path).name}: {len(results)} shots and {refused} refused, {changed} change when rewritten,",
        f"fastest {fastest:.1f} km/s,",
        f"{np.mean(causes):.1f} causes of warning a shot,",
        dict(Counter(result.verdict.grade for result in results)),
        flush=True,
    )


if __name__ == "__main__":
    for name in sys.argv[1:]:
        field(name)
    for part in () if sys.argv[1:] else (papers, deep_source, core_reflection, shear_waves, bulletin):
        part()
