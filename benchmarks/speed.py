"""Hodograph beside ObsPy's TauP and Pyrocko's cake, in one run.

    pip install ".[bench]"
    python benchmarks/speed.py [PROJECT] [--engine-only] [--beside COMMIT]

PROJECT is the survey whose inversion is timed; the default is the noisy crust example. Times are medians
of wall time, after a first run that is not counted.
"""

import argparse
import importlib.util
import io
import os
import statistics
import subprocess
import sys
import tempfile
import time
import tracemalloc
import zipfile
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import obspy.taup

import hodograph
from hodograph.inversion.uncertainty.band import estimate_uncertainty

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT / "tests"))

from uneven_shots import KINDS  # noqa: E402

DEGREES = np.linspace(1, 95, 200)
AK135 = np.loadtxt(Path(obspy.taup.__file__).parent / "data" / "ak135.tvel", skiprows=2)


def timed(work: Callable[[], Any], repeats: int) -> tuple[float, Any]:
    answer, seconds = work(), []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        seconds.append(time.perf_counter() - start)
    return statistics.median(seconds), answer


def taup_times(depth: float) -> Callable[[], Any]:
    model = obspy.taup.TauPyModel("ak135")
    return lambda: [model.get_travel_times(depth, d, ["p", "P", "Pn"])[0].time for d in DEGREES]


def cake_times() -> Callable[[], Any]:
    from pyrocko import cake

    model, phases = cake.load_model("ak135-f-continental.f"), [cake.PhaseDef("p"), cake.PhaseDef("P")]
    return lambda: model.arrivals(DEGREES, phases=phases, zstart=0.0)


def forward() -> float | None:
    """Prints the comparison, and returns cake's time if Pyrocko is installed."""
    layers = np.column_stack([np.diff(AK135[:, 0]), AK135[:-1, 1], AK135[1:, 1]])
    print("First arrivals through ak135 at 200 distances")
    ours, times = timed(partial(hodograph.first_arrivals, layers, DEGREES, "sphere-deg"), 41)
    taup, expected = timed(taup_times(0), 1)
    deep = hodograph.first_arrivals(layers, DEGREES, "sphere-deg", 300) - taup_times(300)()
    print(f"  Hodograph {1000 * ours:8.1f} ms")
    print(f"  TauP      {1000 * taup:8.1f} ms, {taup / ours:.0f} times ours")
    cake = timed(cake_times(), 3)[0] if importlib.util.find_spec("pyrocko") else None
    print(
        f"  cake      {1000 * cake:8.1f} ms, {cake / ours:.0f} times ours"
        if cake
        else "  cake: not installed"
    )
    print(f"  worst difference from TauP: {np.abs(times - expected).max():.4f} s")
    print(f"  the same for a source at 300 km: {np.abs(deep).max():.4f} s")
    return cake


def inverse(project: hodograph.Project, cake: float | None) -> None:
    seconds, result = timed(partial(hodograph.invert, project), 41)
    against = f"; cake's run is {cake / seconds:.0f} times that" if cake else ""
    print(
        f"Inversion of {sum(len(fit.picks) for fit in result.fits)} picks: {1000 * seconds:.1f} ms{against}"
    )
    print(f"Its 90 % band: {timed(partial(estimate_uncertainty, result), 3)[0]:.2f} s")
    for count in (5_000, 50_000):
        dense = denser(result, count)
        seconds, _ = timed(partial(hodograph.invert, dense), 3)
        tracemalloc.start()
        hodograph.invert(dense)
        peak = tracemalloc.get_traced_memory()[1] / 1e6
        print(f"{count:6} picks: {seconds:.2f} s, {peak:.0f} MB allocated at most")
        tracemalloc.stop()


def searches() -> None:
    """Automatic splitting on site shots over uneven ground, and eight layers through a long curve."""
    kinds = [KINDS["soil on dipping rock"], KINDS["three layers"]]
    shots = [make(np.random.default_rng([1, seed])).project for seed in range(10) for make in kinds]
    seconds = statistics.mean(timed(partial(hodograph.invert, shot), 1)[0] for shot in shots)
    print(f"Automatic splitting of a shot of 24 to 96 picks: {seconds:.2f} s")
    x = np.linspace(0.001, 0.2, 5_000)
    t = (x / np.array([[0.4], [1.2], [2.5], [4.5]]) + np.array([[0], [0.012], [0.03], [0.052]])).min(axis=0)
    curve = hodograph.Curve(x, t + np.random.default_rng(0).normal(0, 3e-4, len(x)))
    project = hodograph.Project(refracted=(curve,), parameters=hodograph.Parameters(layers=8))
    print(f"Eight layers through 5000 picks: {timed(partial(hodograph.invert, project), 1)[0]:.1f} s")


def beside(revision: str, arguments: list[str]) -> None:
    """This same script, run on the source of another commit."""
    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.run(
            ["git", "archive", "--format=zip", revision], cwd=ROOT, capture_output=True, check=True
        )
        zipfile.ZipFile(io.BytesIO(archive.stdout)).extractall(folder)
        path = os.pathsep.join(str(Path(folder) / part) for part in ("core", "app"))
        print(f"\nThe same at {revision}", flush=True)
        subprocess.run(
            [sys.executable, __file__, *arguments], env={**os.environ, "PYTHONPATH": path}, check=True
        )


def denser(result: hodograph.Result, count: int) -> hodograph.Project:
    """The same survey with about `count` picks: the computed times, interpolated, plus the same noise."""
    rng, tables = np.random.default_rng(0), {"refracted": {}, "reflected": {}}
    for fit in result.fits:
        x = np.linspace(fit.offset[0], fit.offset[-1], count // len(result.fits))
        t = np.interp(x, fit.offset, fit.computed) + rng.normal(0, result.rms, len(x))
        tables[fit.kind][fit.index] = hodograph.Curve(x, t)
    curves = {
        kind: tuple(table.get(k, hodograph.Curve()) for k in range(max(table, default=-1) + 1))
        for kind, table in tables.items()
    }
    return replace(result.project, **curves)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("project", nargs="?", default=ROOT / "resources" / "examples" / "04-noisy-crust.hodo")
    parser.add_argument("--engine-only", action="store_true", help="skip the window, tables, plots and files")
    parser.add_argument("--beside", metavar="COMMIT", help="then time the engine of this commit too")
    args = parser.parse_args()
    inverse(hodograph.load(args.project), forward())
    searches()
    if args.beside:
        beside(args.beside, [str(args.project), "--engine-only"])
    for name in () if args.engine_only else ("window", "tables", "figures", "formats"):
        print(f"\n{name}.py", flush=True)
        subprocess.run([sys.executable, Path(__file__).with_name(f"{name}.py")], check=True)


if __name__ == "__main__":
    main()
