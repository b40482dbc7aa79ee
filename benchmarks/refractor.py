"""Accuracy, error coverage and speed of the dipping-refractor method on random spreads.

    python benchmarks/refractor.py [--spreads 150] [--uneven] [--example]

The times come from Fermat's principle (tests/refractor/fermat.py and uneven.py).
`--uneven` takes hills, wavy boundaries and changing velocities instead of planes.
`--example` rewrites the shipped example.
"""

import argparse
import sys
import time
from pathlib import Path

import numpy as np

from hodograph.errors import HodographError
from hodograph.numerics.scatter import Z90
from hodograph.tools.refractor.interpretation import interpret

ROOT = Path(__file__).resolve().parents[1]
sys.path[0] = str(ROOT / "tests")  # In place of this folder, where this file would hide tests/refractor.

from refractor.fermat import first_arrivals  # noqa: E402
from refractor.surveys import found_and_true, random_survey  # noqa: E402
from refractor.uneven import KINDS, deviations, uneven_survey  # noqa: E402


def measure(surveys: list, noise: float) -> None:
    random = np.random.default_rng(2)
    relative, misses, miscounted, silent, refused = [], [], 0, 0, 0
    started = time.process_time()
    for survey in surveys:
        try:
            result = interpret(survey.spread(noise * np.median(survey.t), random))
        except HodographError:
            refused += 1
            continue
        if len(result.velocities) != len(survey.velocities):
            miscounted += 1
            silent += not any(notice.level == "warning" for notice in result.notices)
            continue
        value, error, truth = found_and_true(result, survey)
        relative += list(np.abs(value - truth) / np.where(truth == 0, 1, np.abs(truth)))
        misses += list(np.abs(value - truth) / error)
    print(
        f"Noise {noise:.1%} of the median time: {(time.process_time() - started) / len(surveys):.2f} s each"
    )
    print(f"  refused {refused}; wrong number of layers {miscounted}, of which without a warning {silent}")
    if noise:
        print(f"  truth within the ± {np.mean(np.less(misses, Z90)):.0%}")
    else:
        print(f"  worst error of a velocity, dip or depth {100 * max(relative):.2g} %")


def measure_uneven(kind: str, count: int) -> None:
    """Every third spread has three layers. The errors were tuned on seeds below 100, so these start above."""
    misses: dict[str, list[float]] = {"velocity": [], "dip": [], "depth": []}
    miscounted = silent = refused = offered = 0
    for seed in range(100, 100 + count):
        survey = uneven_survey(seed, 2 + (seed % 3 == 2), **KINDS[kind])
        try:
            result = interpret(survey.spread)
        except HodographError:
            refused += 1
            continue
        offered += any(notice.code == "refractor_time_zero" for notice in result.notices)
        if len(result.velocities) != len(survey.velocities):
            miscounted += 1
            silent += not any(notice.level == "warning" for notice in result.notices)
            continue
        for name, values in deviations(result, survey).items():
            misses[name] += values
    print(f"{kind}: refused {refused}; wrong number of layers {miscounted}, without a warning {silent}")
    shares = ", ".join(f"{name} {np.mean(np.less(values, Z90)):.0%}" for name, values in misses.items())
    print(f"  truth within the ±: {shares}; time shifts offered wrongly {offered}", flush=True)


def write_example() -> None:
    """Soil at 600 m/s, saturated sand at 1700 m/s and bedrock at 4200 m/s, with 0.25 ms of noise."""
    shots = np.array([-40, 0, 70, 140, 180]) / 1000
    shot_x, x, t, _ = first_arrivals(
        [0.6, 1.7, 4.2], [(0.004, 1.0), (0.017, 4.0)], shots, np.arange(36) * 0.004
    )
    t = t + np.random.default_rng(6).normal(0, 0.00025, len(t))
    rows = (f"{1000 * a:.0f},{1000 * b:.0f},{1000 * c:.2f}\n" for a, b, c in zip(shot_x, x, t, strict=True))
    text = "shot_x (m),receiver_x (m),t (ms)\n" + "".join(rows)
    (ROOT / "resources" / "examples" / "refractor" / "dipping-bedrock.csv").write_bytes(text.encode())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--spreads", type=int, default=150)
    parser.add_argument("--uneven", action="store_true")
    parser.add_argument("--example", action="store_true")
    args = parser.parse_args()
    if args.example:
        write_example()
        return
    if args.uneven:
        for kind in KINDS:
            measure_uneven(kind, args.spreads)
        return
    surveys = [random_survey(seed, layers=2 + seed % 2) for seed in range(args.spreads)]
    for noise in (0, 0.003, 0.01, 0.03):
        measure(surveys, noise)


if __name__ == "__main__":
    main()
