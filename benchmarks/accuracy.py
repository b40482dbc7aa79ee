"""How near the inversion comes to level layers, and how often the band holds them with no allowance.

    python benchmarks/accuracy.py [recovery] [coverage] [splitting] [--sections N]

The times come from the tests' quadrature, which shares nothing with the engine.
"""

import argparse
import sys
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

import hodograph
from hodograph import Curve, Project
from hodograph.inversion.structure.splitting import propose_split
from hodograph.inversion.uncertainty.band import estimate_uncertainty

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))

from earth import Earth, compacting
from random_surveys import random_layers, random_survey, velocity_error


def crust(
    rng: Any, noise: float, reflections: bool = True, refractions: bool = True
) -> tuple[Project, Earth]:
    earth = Earth(random_layers(rng, 4.0, 4, uniform=False))
    refracted = [earth.turning(k).picks(30, 1, 350, noise, rng) for k in range(4)]
    mirrors = [earth.reflection(k).picks(25, 1, 4 * earth.edges[k + 1], noise, rng) for k in range(3)]
    reflected = [curve for mirror in mirrors for curve in (mirror, Curve())]
    return Project("", tuple(refracted * refractions), tuple(reflected * reflections)), earth


def basin(rng: Any, noise: float) -> tuple[Project, Earth]:
    earth = Earth(compacting(rng.uniform(1.6, 2.6), rng.uniform(5.5, 6.5), rng.uniform(4, 6.5)))
    return Project("", (earth.turning(0, 69).picks(60, 0.8, 49, noise, rng),)), earth


def site(rng: Any, noise: float) -> tuple[Project, Earth]:
    speeds, depths = np.array([0.4, 1.5, 3.8]) * rng.uniform(0.8, 1.2, 3), np.array([4, 14, 40]) / 1000
    earth, x = (
        Earth(np.column_stack([depths * rng.uniform(0.8, 1.2, 3), speeds, speeds])),
        np.arange(1, 61) / 500,
    )
    t, wave = earth.first_arrivals(x)
    t = t + noise * rng.standard_normal(len(x))
    return Project("", tuple(Curve(x[wave == k], t[wave == k]) for k in range(3))), earth


def mixed(rng: Any, noise: float) -> tuple[Project, Earth]:
    survey = random_survey(int(rng.integers(10**6)), noisy=bool(noise))
    project = survey.project
    return replace(project, parameters=replace(project.parameters, refine=True)), survey.earth


KINDS: dict[str, tuple[Callable[[Any, float], tuple[Project, Earth]], float]] = {
    "crust, refractions and reflections": (crust, 0.04),
    "crust, refractions alone": (lambda rng, noise: crust(rng, noise, reflections=False), 0.04),
    "crust, reflections alone": (lambda rng, noise: crust(rng, noise, refractions=False), 0.01),
    "smooth basin": (basin, 0.03),
    "site, three head waves": (site, 0.0003),
    "all options at random": (mixed, 1.0),
}


def depth_of(result: hodograph.Result, earth: Earth) -> float:
    """As deep as the model claims to know: not into a half-space, nor past the true model."""
    model = result.model
    end = model.z_top[-1] if model.origin[-1] == "half-space" and len(model) > 1 else model.z_bottom[-1]
    return float(min(end, earth.edges[-1]))


def recovery(sections: int) -> None:
    print("Mean velocity error, %: median and worst section, on exact and on noisy picks")
    for name, (make, noise) in KINDS.items():
        columns = []
        for level in (0.0, noise):
            errors = []
            for seed in range(sections):
                project, earth = make(np.random.default_rng(seed), level)
                result = hodograph.invert(project)
                depth = result.waveguides[0].z_top if len(result.models) > 1 else depth_of(result, earth)
                errors.append(100 * velocity_error(result.model, earth, depth))
            columns.append(f"{np.median(errors):8.4f} {max(errors):8.4f}")
        print(f"{name:38}", *columns, flush=True)


def coverage(sections: int) -> None:
    print("Share of depths at which the 90 % band holds the truth, and of boundaries within their ±, %")
    every, boundaries = [], []
    for name, (make, noise) in KINDS.items():
        held, hits = [], []
        for seed in range(1000, 1000 + sections):
            project, earth = make(np.random.default_rng(seed), noise)
            level = replace(project, parameters=replace(project.parameters, lateral_change=0))
            result = estimate_uncertainty(hodograph.invert(level), seed=seed)
            band = result.uncertainty
            z = np.linspace(0, depth_of(result, earth), 202)[1:-1]
            z = z[z > sum(s.z_bottom - s.z_top for s in result.strata if s.v_top_error is None)]
            low, high, truth = (
                np.interp(z, band.z, band.v_low),
                np.interp(z, band.z, band.v_high),
                earth.velocity(z),
            )
            held += [np.mean((low <= truth) & (truth <= high))] if len(z) else []
            hits += [
                np.abs(earth.edges - s.z_bottom).min() <= s.z_bottom_error
                for s in result.strata
                if s.z_bottom_error
            ]
        every, boundaries = every + held, boundaries + hits
        print(
            f"{name:38} {100 * np.mean(held):5.1f}", f"{100 * np.mean(hits):5.1f}" if hits else "", flush=True
        )
    print(f"{f'all {len(every)} sections':38} {100 * np.mean(every):5.1f} {100 * np.mean(boundaries):5.1f}")


def splitting(sections: int) -> None:
    print("Curves split into the right number of branches, %")
    for name, make, noise in (
        ("smooth basin", basin, 0.0),
        ("smooth basin", basin, 0.03),
        ("site", site, 0.0003),
    ):
        right = []
        for seed in range(sections):
            curves = make(np.random.default_rng(seed), noise)[0].refracted
            column = Curve(np.concatenate([c.x for c in curves]), np.concatenate([c.t for c in curves]))
            right.append(len(propose_split(Project("", (column,)), 0).breaks) == len(curves) - 1)
        print(f"{f'{name}, noise {noise} s':38} {100 * np.mean(right):5.1f}", flush=True)


if __name__ == "__main__":
    parts = {"recovery": recovery, "coverage": coverage, "splitting": splitting}
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("parts", nargs="*")
    parser.add_argument("--sections", type=int, default=50)
    args = parser.parse_args()
    for part in args.parts or parts:
        parts[part](args.sections)
