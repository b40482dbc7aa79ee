"""Accuracy and speed of the time-field derivatives, against the closed forms that the tests use.

python benchmarks/timefield.py
"""

import runpy
import time
from pathlib import Path

import numpy as np

from hodograph.errors import HodographError
from hodograph.formats.tools.medium import read_medium
from hodograph.numerics.scatter import Z90
from hodograph.survey.line import SurveyLine
from hodograph.tools.timefield.arrivals import trace_line
from hodograph.tools.timefield.field import estimate_field

ROOT = Path(__file__).resolve().parents[1]
SURVEYS, MEDIA = (
    runpy.run_path(str(ROOT / "tests" / "timefield" / name)) for name in ("surveys.py", "media.py")
)
RANDOM_SEEDS = range(3000, 3200)


def from_picks() -> None:
    print(
        "T12 on six layouts: share reported and worst error, exact; the same and the median error, 1 ms noise"
    )
    change, covered = 0.0, []
    for name, field in SURVEYS["FIELDS"].items():
        exact, noisy, count = [], [], 0
        for s, r in SURVEYS["LAYOUTS"].values():
            t = field(s, r)
            scattered = t + np.random.default_rng(1).normal(0, 1e-3, len(t))
            for times, errors in ((t, exact), (scattered, noisy)):
                found = estimate_field(SurveyLine(s, r, times))
                shifted = estimate_field(SurveyLine(s, r, times + SURVEYS["statics"](s, r, 0.1)))
                difference = np.nan_to_num(shifted.values["t12"], nan=9) - np.nan_to_num(
                    found.values["t12"], nan=9
                )
                change = max(change, np.abs(difference).max())
                errors += SURVEYS["mixed_errors"](found, field).tolist()
            truth = SURVEYS["true_derivatives"](field, found.picks.source, found.picks.receiver)["t12"]
            misses = np.abs(found.values["t12"] - truth) / found.values["t12_error"]
            covered += misses[np.isfinite(misses)].tolist()
            count += len(t)
        print(
            f"  {name:26} {len(exact) / count:4.0%} {max(exact):6.2%}   "
            f"{len(noisy) / count:4.0%} {np.median(noisy):6.1%}"
        )
    print(f"Largest change under statics of 100 ms: {change:.1e} s/km²")
    for limit, name in ((2, "twice their standard error"), (Z90, "their ±")):
        print(f"Noisy values within {name}: {np.mean(np.less(covered, limit)):.1%}")


def random_surveys() -> None:
    errors, refused = {}, 0
    for seed in RANDOM_SEEDS:
        field, s, r = SURVEYS["random_survey"](seed)
        try:
            errors[seed] = SURVEYS["mixed_errors"](estimate_field(SurveyLine(s, r, field(s, r))), field)
        except HodographError:
            refused += 1
    every = np.concatenate(list(errors.values()))
    failed = {seed: f"{own.max():.1%}" for seed, own in errors.items() if own.max(initial=0) > 0.01}
    print(f"Random exact surveys: {len(RANDOM_SEEDS)}; refused: {refused}; values: {len(every)}")
    print(f"  beyond 1 %: {np.sum(every > 0.01)}, in {failed}")


def from_a_model() -> None:
    source, receiver = np.array([0, 0.2, 0.1]), np.array([2.5, -1, 0.6])
    cases = {name: MEDIA[name](source, receiver) for name in ("uniform", "linear_gradient")}
    cases |= {f"mirror, radius {radius}": MEDIA["mirror"](radius)[0] for radius in (0, 2, -4, -1.05)}
    for check in ("finite_differences", "reciprocity"):
        cases |= {f"{check}, {kind}": MEDIA[check](*ray) for kind, ray in MEDIA["ROUGH_RAYS"].items()}
    print("Rays: the worst relative error of any matrix, and that of the spreading")
    for name, errors in cases.items():
        worst = max(error for key, error in errors.items() if key.startswith("t"))
        print(f"  {name:34} {worst:.0e}  {errors['spreading']:.0e}")


def speed() -> None:
    for stations in (81, 401, 2001):
        s, r = SURVEYS["layout"](stations, 2, (stations - 1) / 20, spread=(-1.2, 1.2))
        started = time.process_time()
        estimate_field(SurveyLine(s, r, SURVEYS["wavy"]()(s, r)))
        print(f"{len(s)} picks: {time.process_time() - started:.1f} s")
    started = time.process_time()
    traced = trace_line(*read_medium(ROOT / "resources" / "examples" / "timefield" / "syncline.json"))
    print(f"The example model, {len(traced.arrivals)} rays: {time.process_time() - started:.1f} s")


if __name__ == "__main__":
    from_a_model()
    from_picks()
    random_surveys()
    speed()
