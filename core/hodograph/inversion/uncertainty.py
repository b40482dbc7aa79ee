"""A 90 % band by resampling.

Each draw adds noise to the picks and to what is assumed of the model, and fits again (randomised maximum
likelihood). Shaking the assumptions too is what lets the band hold the detail that smoothing hides.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hodograph.errors import HodographError, Progress, no_progress, note, warning
from hodograph.forward.sphere import flat_depth, true_velocity
from hodograph.inversion.layered_earth import LayeredEarth
from hodograph.inversion.picks.observed import stated_errors
from hodograph.inversion.pipeline import solve
from hodograph.inversion.refinement.least_squares import Fit
from hodograph.inversion.refinement.levenberg_marquardt import Problem, levenberg_marquardt
from hodograph.inversion.solution import Solution
from hodograph.numerics.arrays import Floats
from hodograph.numerics.noise import correlation_factor
from hodograph.numerics.solvers import small_matrices
from hodograph.result import Result, Stratum, Uncertainty

_DEPTHS = 400
_ASSUMED_NOISE = 0.01
"""Share of the times taken as their error when there are too few picks to measure it."""


def estimate_uncertainty(
    result: Result, *, draws: int = 200, seed: int = 0, progress: Progress = no_progress
) -> Result:
    """The result with a band on V(z), and errors on its strata and on a source depth that was found."""
    solution = Solution.behind(result)
    freedom = max(solution.freedom, 3)
    unmeasured = solution.scatter_is_unknown and not len(stated_errors(result.project))
    resample = _refitted if result.project.parameters.refine else _inverted_again
    rng, earths = np.random.default_rng(seed), []
    # The noise level is itself an estimate, and more doubtful the fewer picks it rests on.
    scales = np.sqrt(freedom / rng.chisquare(freedom, draws))
    weighted = [
        (fit.residual * curve.fit_weight / curve.noise)
        for fit, curve in zip(result.fits, solution.curves, strict=True)
    ]
    scales *= correlation_factor(np.concatenate(weighted))
    if unmeasured:
        scales *= _ASSUMED_NOISE * np.median(solution.fit.picks.t * solution.fit.picks.weight)
    with small_matrices():
        for done, earth in enumerate(resample(solution, scales, rng)):
            progress(done / draws)
            if earth is not None:
                earths.append(earth)
    if len(earths) < draws / 2:
        raise HodographError("band_failed")

    edges = np.array([stratum.z_bottom for stratum in result.strata])
    z = np.unique(
        np.concatenate([np.linspace(0, edges[-1], _DEPTHS), edges[:-1] * (1 - 1e-9), edges[:-1] * (1 + 1e-9)])
    )
    shown = np.array([model.velocity(z) for model in result.models])
    families = [earths, [earth.mirrored() for earth in earths]] if len(shown) > 1 else [earths]
    orders = [
        np.quantile([_velocity(earth, z) for earth in family], [0.05, 0.95], axis=0) for family in families
    ]
    bounds = np.vstack([*orders, shown])
    low, high = _across_waveguides(result, z, bounds.min(axis=0), bounds.max(axis=0))
    source = (
        float(_margin([earth.true_depth(earth.source_depth) for earth in earths], result.source_depth))
        if earths[0].sought
        else None
    )
    added = [warning("band_assumes_noise", share=100 * _ASSUMED_NOISE)] if unmeasured else []
    added.append(note("band_leaves_out"))
    return replace(
        result,
        uncertainty=Uncertainty(z, low, high, source, len(earths)),
        strata=_with_errors(result, earths),
        notices=(*(notice for notice in result.notices if notice not in added), *added),
    )


def _refitted(solution: Solution, scales: Floats, rng: np.random.Generator) -> Iterator[LayeredEarth | None]:
    problem = _with_gradients(solution.fit)
    for scale in scales:
        picks, prior = problem.picks, problem.prior.copy()
        prior[:, 0] += rng.standard_normal(len(prior))
        weight = picks.weight / scale
        noisy = replace(picks, t=picks.t + rng.standard_normal(len(weight)) / weight, weight=weight)
        state = levenberg_marquardt(
            replace(problem, picks=noisy, prior=prior).at(problem.parameterisation.start),
            no_progress,
            12,
            0.1,
        )
        yield problem.parameterisation.earth(state.unknowns) if np.isfinite(state.cost) else None


def _with_gradients(fit: Fit) -> Problem:
    """A head wave's layer may have any gradient g that noise could hide: T falls short of x/v by g²x³/24v³.

    Its rays must also still turn inside it, at a depth of g x²/8v.
    """
    zones, limits = list(fit.earth.zones), {}
    for number, zone in enumerate(zones):
        own = fit.picks.of_curve("refracted", zone.refracted)
        if zone.uniform and own.any():
            x, v, hidden = fit.picks.x[own], zone.velocity[0], 1 / np.linalg.norm(fit.picks.weight[own])
            zone = zone.resized(max(zone.thickness, x.max() / 6)) if zone.base == "open" else zone
            limits[number] = 8 * v * (zone.thickness / x.max()) ** 2
            gradient = np.sqrt(24 * hidden * v**3 / (x.max() * (np.ptp(x) or x.max()) ** 2))
            rise = min(gradient * zone.thickness, limits[number] / 2, 0.02 * v) * zone.depth / zone.thickness
            zones[number] = replace(zone, velocity=zone.velocity + rise, uniform=False)
    problem = replace(fit, earth=replace(fit.earth, zones=tuple(zones))).problem()
    rises = [
        np.diff(problem.parameterisation.nodes[number][1][[0, -1]], axis=0) / limit
        for number, limit in limits.items()
    ]
    return replace(problem, prior=np.vstack([problem.prior, *rises]))


def _inverted_again(
    solution: Solution, scales: Floats, rng: np.random.Generator
) -> Iterator[LayeredEarth | None]:
    """Without the refinement, the whole direct method is run on the splines plus noise."""
    for scale in scales:
        observations = []
        for curve in solution.curves:
            observed = curve.observed
            noise = rng.standard_normal(len(observed.x)) * scale * curve.noise / observed.precision
            change = np.maximum(curve.spline(observed.x)[0] + noise, observed.t / 10) - observed.t
            observations.append(replace(observed, t=observed.t + change, time=observed.time + change))
        try:
            earth = solve(solution.project, observations, no_progress).earth
        except (HodographError, np.linalg.LinAlgError):
            yield None
        else:
            yield earth if len(earth.zones) == len(solution.earth.zones) else None


def _velocity(earth: LayeredEarth, z: Floats) -> Floats:
    layers = earth.layers
    edges, depth = np.append(0.0, np.cumsum(layers[:, 0])), flat_depth(z) if earth.curvature else z
    v = np.interp(depth, np.repeat(edges, 2)[1:-1], layers[:, 1:].ravel())
    return true_velocity(v, depth) if earth.curvature else v


def _across_waveguides(result: Result, z: Floats, low: Floats, high: Floats) -> tuple[Floats, Floats]:
    """Widen the band to every thickness that fits; a thinner waveguide is slower, to give the same delay."""
    for guide in (guide for guide in result.waveguides if not guide.unique and guide.thickness > 0):
        base, under = guide.z_top + guide.thickness, z > guide.z_top
        inside, below = result.model.velocity([guide.z_top + guide.thickness / 2, base * (1 + 1e-9)])
        lifted = np.interp(z + guide.thickness - guide.thickness_min, z, high)
        lowered = np.interp(z + guide.thickness - guide.thickness_max, z, low)
        eta = np.sqrt(max(inside**-2 - below**-2, 0))
        thickness = np.maximum(z - guide.z_top, max(guide.thickness_min, guide.thickness / 5))
        slowest = np.hypot(eta * guide.thickness / thickness, 1 / below) ** -1
        roof = result.model.velocity(guide.z_top * (1 - 1e-9))
        slowest = np.maximum(slowest, result.project.parameters.waveguide_min_velocity or roof / 2)
        lowered = np.where(z < guide.z_top + guide.thickness_max, slowest, lowered)
        low = np.where(under, np.minimum(low, lowered), low)
        within = under & (z < guide.z_top + guide.thickness_max)
        low[within] = np.minimum.accumulate(low[within][::-1])[::-1]
        high = np.where(under, np.maximum(high, lifted), high)
    return low, high


def _margin(draws: list[Floats], shown: Floats | float) -> Floats:
    """The distance from the shown value within which nine draws in ten lie. They need not centre on it."""
    return np.asarray(np.quantile(np.abs(np.array(draws) - shown), 0.9, axis=0))


def _with_errors(result: Result, earths: list[LayeredEarth]) -> tuple[Stratum, ...]:
    """Known strata keep no errors. Under a waveguide, depths also carry the range of its thickness."""
    known = Solution.behind(result).known_strata
    strata, spread = list(result.strata), 0.0
    for number, stratum in enumerate(result.strata[known:]):
        rows = []
        for earth in earths:
            zone, (top, base) = earth.zones[number], earth.tops[number : number + 2]
            v = zone.velocity[[0, -1]]
            v = true_velocity(v, np.array([top, base])) if earth.curvature else v
            bottom = _velocity(earth, np.array([stratum.z_bottom]))[0] if stratum.open_below else v[1]
            rows.append(np.array([earth.true_depth(base), v[0], bottom]))
        depth, v_top, v_bottom = _margin(
            rows, np.array([stratum.z_bottom, stratum.v_top, stratum.v_bottom])
        ).tolist()
        for guide in result.waveguides:
            if np.isclose(guide.z_top, stratum.z_top):
                spread += max(guide.thickness_max - guide.thickness, guide.thickness - guide.thickness_min)
        fixed = not stratum.open_below
        strata[known + number] = replace(
            stratum,
            z_bottom_error=max(depth, spread) if fixed else None,
            v_top_error=v_top,
            v_bottom_error=v_bottom,
        )
    return tuple(strata)
