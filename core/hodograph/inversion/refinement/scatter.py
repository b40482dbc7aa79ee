"""Uneven ground as plain scatter, for the fit whose computed curves must run through the picks.

A fit under errors that run from pick to pick may leave a whole curve beside its picks, or tilt it across
them. So each curve gets white errors instead, large enough to leave the priors as much weight as before.
"""

from dataclasses import replace

import numpy as np

from hodograph.inversion.refinement.levenberg_marquardt import State
from hodograph.inversion.refinement.pick_errors import Pattern, PickErrors
from hodograph.numerics.arrays import Floats
from hodograph.numerics.noise import correlation_factor, pooled_noise

_OF_PICKING: tuple[Pattern, ...] = ("far", "trigger")
"""The patterns that are faults of the picks and not of the ground. They stay, and have warnings."""

_MOST_CORRELATION = 0.93
"""Neighbouring misses are taken to be correlated by no more than this: thirty picks then count as one."""


def with_ground_as_scatter(state: State) -> State:
    """The same model and rays, in the problem whose errors are white."""
    picks, errors = state.problem.picks, state.problem.errors
    sizes = {name: errors.size(name) for name in _OF_PICKING if errors.size(name)}
    misses = _left_by_a_step(state, [errors.patterns[name].columns * size for name, size in sizes.items()])
    parts = np.split(misses[picks.along_line], np.cumsum(np.bincount(picks.curve))[:-1])
    scatter = pooled_noise([float(part @ part) for part in parts], [len(part) for part in parts])
    scatter *= [correlation_factor(part, _MOST_CORRELATION) for part in parts]
    scale = np.maximum(scatter, min(errors.noise, 1.0))[picks.curve]
    patterns = {
        name: cause._replace(columns=cause.columns / scale[:, None])
        for name, cause in errors.patterns.items()
    }
    weighed = replace(picks, weight=picks.weight / scale)
    return state.posed_as(replace(state.problem, picks=weighed, errors=PickErrors(patterns, sizes)))


def _left_by_a_step(state: State, patterns: list[Floats]) -> Floats:
    """The misses after a linear fit. Those of a poor start would weaken the picks, and so keep it poor."""
    slopes = state.time_slopes[:, 1:] * state.problem.picks.weight[:, None]
    columns = np.hstack([slopes * state.problem.parameterisation.spread, *patterns])
    normal = columns.T @ columns
    # Every coefficient is expected to be about 1. The second term keeps exact picks solvable.
    normal += np.diag(1 + 1e-12 * np.diag(normal))
    return np.asarray(state.misses - columns @ np.linalg.solve(normal, columns.T @ state.misses))
