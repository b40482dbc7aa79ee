"""How the inversion, its band and its verdict do on single shots over uneven ground.

    python benchmarks/uneven.py [--shots N] [--seed S] [KIND ...]

The ground and the times come from tests/uneven_shots.py, which shares nothing with the engine. The truth is
the median profile under the spread. A KIND is the start of a row's name.
"""

import argparse
import sys
from collections import Counter
from pathlib import Path

import numpy as np

import hodograph

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))

from uneven_shots import KINDS, marks

HEADER = "error  90th  band holds  half width  ± holds  layers right  too fast  good/fair/poor  misled"


def row(name: str, shots: int, seed: int) -> str:
    scores, within, right, grades, misled = [], [], [], Counter[str](), 0
    for number in range(shots):
        shot = KINDS[name](np.random.default_rng([seed, number]))
        try:
            result = hodograph.invert(shot.project, uncertainty=True)
        except hodograph.HodographError as error:
            print(f"Shot {number} of the next row is refused: {error.notice.code}")
            continue
        scores.append(marks(shot, result))
        grades[result.verdict.grade] += 1
        misled += result.verdict.grade == "good" and (scores[-1].held < 0.5 or scores[-1].too_fast)
        true = np.empty(0) if name.startswith("compacting") else shot.ground.boundaries()
        found = [stratum for stratum in result.strata if not stratum.open_below]
        right.append(len(found) == len(true))
        within += [np.abs(true - s.z_bottom).min() <= s.z_bottom_error for s in found if len(true)]
    error, held, width, too_fast = 100 * np.array(scores, float).T
    boundaries = f"{100 * np.mean(within):7.0f}" if within else " " * 7
    return (
        f"{np.median(error):5.1f} {np.percentile(error, 90):5.1f} {held.mean():11.0f} {width.mean():11.1f}  "
        f"{boundaries} {100 * np.mean(right):13.0f} {too_fast.mean():9.0f}  "
        f"{'/'.join(str(grades[grade]) for grade in ('good', 'fair', 'poor')):>14} {misled:7}"
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("kinds", nargs="*", default=[""])
    parser.add_argument("--shots", type=int, default=40)
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_args()
    print(f"{'Per cent, but for the last two columns':40}{HEADER}")
    for name in KINDS:
        if name.startswith(tuple(args.kinds)):
            print(f"{name:40}{row(name, args.shots, args.seed)}", flush=True)
