"""Accuracy and speed of a line's section, beside pyGIMLi if it is installed.

python benchmarks/line.py [FILE.sgt ...] [--long] [--alone]

Without files, two lines with times from closed forms are drawn. --long adds one of 200 shots of 96 picks,
for Hodograph alone. Times are CPU seconds after the imports. pyGIMLi keeps its default settings, with
errors of 1 ms where the file has none. Each RMS is the program's own, over all the first arrivals.
"""

import argparse
import importlib.util
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

import hodograph
from hodograph.formats.picks.sgt_writer import sgt_file

NOISE = 0.0005


def dipping(shot, receiver):
    """Soil on bedrock that dips at 1 in 25."""
    soil, rock, cosine, offset = 0.6, 2.2, 1 / np.hypot(1, 0.04), np.abs(shot - receiver)
    normals = (0.01 + 0.04 * (shot + receiver)) * cosine
    t = np.minimum(offset / soil, offset * cosine / rock + normals * np.sqrt(soil**-2 - rock**-2))
    return t, lambda x, z: np.where(z < 0.005 + 0.04 * x, soil, rock)


def tilted(shot, receiver):
    """A gradient that is the same everywhere, but not upright."""

    def velocity(x, z):
        return 0.5 + 2 * x + 45 * z

    g, ends = np.hypot(2, 45), velocity(shot, 0) * velocity(receiver, 0)
    return np.arccosh(1 + (g * (shot - receiver)) ** 2 / (2 * ends)) / g, velocity


def rolling(shot, receiver):
    """Bedrock with gentle relief, by delay times."""

    def depth(x):
        return 0.008 + 0.0015 * np.sin(x / 0.04) + 0.001 * np.sin(x / 0.17)

    soil, rock, offset = 0.6, 2.2, np.abs(shot - receiver)
    t = np.minimum(
        offset / soil, offset / rock + (depth(shot) + depth(receiver)) * np.sqrt(soil**-2 - rock**-2)
    )
    return t, lambda x, z: np.where(z < depth(x), soil, rock)


def drawn(ground, shot, receiver, folder):
    shot, receiver = (values.ravel() for values in np.broadcast_arrays(shot, receiver))
    t, velocity = ground(shot, receiver)
    t = np.abs(t + np.random.default_rng(0).normal(0, NOISE, len(t)))
    path = folder / f"{ground.__name__}.sgt"
    path.write_bytes(sgt_file(hodograph.SurveyLine(shot, receiver, t, np.full(len(t), NOISE))))
    return path, velocity


def rewritten(path, folder):
    """Both programs read the same plain copy, since pyGIMLi refuses some of the headers that files have."""
    copy = folder / path.with_suffix(".sgt").name
    copy.write_bytes(sgt_file(hodograph.load_line(path)))
    return copy


def by_hodograph(path):
    result = hodograph.invert_line(hodograph.load_line(path))
    section = result.section

    def velocity(x, z):
        return np.array([np.interp(z, section.depth, section.profile(at)[0]) for at in x[:, 0]])

    return np.sqrt(np.nanmean(result.residual**2)), velocity


def by_pygimli(path):
    from pygimli.physics import traveltime
    from scipy.interpolate import NearestNDInterpolator

    data = traveltime.load(str(path))
    data.remove((data["t"] <= 0) | (data["s"] == data["g"]))
    if not data.haveData("err"):
        data["err"] = np.full(data.size(), 0.001)
    manager = traveltime.TravelTimeManager(data)
    model = np.array(manager.invert(verbose=False))
    cells = NearestNDInterpolator(np.array(manager.paraDomain.cellCenters())[:, :2] / 1000, model / 1000)
    return np.sqrt(np.mean((np.array(data["t"]) - np.array(manager.inv.response)) ** 2)), lambda x, z: cells(
        x, -z
    )


def measure(name, program, path, truth):
    start = time.process_time()
    rms, velocity = program(path)
    seconds, error = time.process_time() - start, ""
    if truth:
        x = np.linspace(0.1, 0.9, 80)[:, None] * hodograph.load_line(path).receiver_x.max()
        z = np.linspace(0, 0.012, 62)[1:-1]
        error = f", velocity error {100 * np.abs(np.log(velocity(x, z) / truth(x, z))).mean():.1f} %"
    print(f"{path.name:30} {name:10} {seconds:6.1f} s, RMS {1000 * rms:.2f} ms{error}", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path)
    parser.add_argument("--long", action="store_true")
    parser.add_argument("--alone", action="store_true", help="without pyGIMLi")
    args = parser.parse_args()
    programs = {"Hodograph": by_hodograph}
    if not args.alone and importlib.util.find_spec("pygimli"):
        programs["pyGIMLi"] = by_pygimli
    with tempfile.TemporaryDirectory() as name:
        folder, shots, receivers = Path(name), np.arange(9)[:, None] * 0.012, np.arange(48) * 0.002 + 0.001
        lines = [drawn(ground, shots, receivers, folder) for ground in (dipping, tilted)]
        for program in programs.values():
            program(lines[0][0])  # loads what each program imports late
        for path, truth in [(rewritten(path, folder), None) for path in args.files] or lines:
            for label, program in programs.items():
                measure(label, program, path, truth)
        if args.long:
            shots = np.arange(200)[:, None] * 0.008
            measure(
                "Hodograph",
                by_hodograph,
                *drawn(rolling, shots, shots + np.arange(-95, 96, 2) / 1000, folder),
            )
            if sys.platform == "linux":
                import resource

                print(f"Peak memory: {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} MB")


if __name__ == "__main__":
    main()
