"""P and S waves of one project: each is inverted alone, and then both again with their boundaries in common.

A boundary is common if both waves put it at one depth, within their errors. Otherwise each keeps its own: the
water table, for one, is a boundary for P waves alone.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from hodograph.errors import HodographError, Notice, Place, Progress, note, part_of, warning
from hodograph.inversion.checks.verdict import by_severity
from hodograph.inversion.elastic import LEAST_RATIO, elastic_layers
from hodograph.inversion.shared_depths import FURTHEST
from hodograph.inversion.solution import Solution
from hodograph.result import Result, Verdict
from hodograph.survey.facts import Fact, in_order
from hodograph.survey.phase import KINDS, WAVES, table_name
from hodograph.survey.project import Layer, Project, Tables
from hodograph.survey.waves import of_wave

Invert = Callable[[Project, Progress], Result]

_AGREE = 1.5
"""P and S depths agree within this many of their joint 90 % errors."""
_SLACK = 0.06
"""A share of the depth added for what the errors leave out, such as a gradient taken for uniform rock."""

_GRADES = ("good", "fair", "poor")


class _Boundary(NamedTuple):
    """The base of a layer, counted from 1, with half its 90 % interval."""

    layer: int
    depth: float
    error: float


class _Tie(NamedTuple):
    p: _Boundary
    s: _Boundary
    depth: float


def invert_waves(project: Project, invert: Invert, progress: Progress) -> Result:
    """The result of the project's one wave, or that of its P waves with `shear`."""
    views = {wave: of_wave(project, wave) for wave in WAVES}
    picked = [wave for wave, view in views.items() if any(len(view.used(c)) for *_, c in view.curves())]
    if picked == ["S"] and project.wave == "P":
        alone = invert(_without_p_knowledge(views["S"], _first_ratio(views["P"], views["S"])), progress)
        return replace(alone, notices=tuple(map(_in_shear_tables, alone.notices)))
    if len(picked) < 2:
        return invert(views[project.wave], progress)
    ratio = _first_ratio(views["P"], views["S"])
    views["S"] = _without_p_knowledge(views["S"], ratio)
    p = invert(views["P"], part_of(progress, 0, 0.25))
    try:
        s = invert(views["S"], part_of(progress, 0.25, 0.5))
    except HodographError as error:
        cause = _in_shear_tables(error.notice)
        return _with_notices(p, [warning("shear_refused", cause.place, problem=cause)])
    notices = [warning("shear_known_layers", ratio=ratio)] if project.known_layers else []
    if project.parameters.common_boundaries and project.parameters.refine:
        ties = _ties(p, s)
        tied = _tied(views["P"], views["S"], ties, invert, part_of(progress, 0.5, 1)) if ties else None
        if tied and [len(one.strata) for one in tied] != [len(p.strata), len(s.strata)]:
            tied = None
        notices += _about_boundaries(p, s, ties if tied else [])
        if tied:
            p, s = _with_untied_warnings(tied[0], p), _with_untied_warnings(tied[1], s)
    solved = replace(p.project, shear=Tables(s.project.refracted, s.project.reflected))
    result = replace(p, project=solved, given=project, shear=s)
    return _with_shear_notices(_with_notices(result, [*notices, *_ratio_warnings(result)]))


def each_wave(result: Result, estimate: Callable[[Result, Progress], Result], progress: Progress) -> Result:
    """Both waves' results with their errors.

    A common boundary was fixed for the fit, but is not known exactly. So the errors are drawn from each
    wave's own fit, and measured from the model shown.
    """

    def of_own_fit(one: Result, part: Progress) -> Result:
        solution = Solution.behind(one)
        found = estimate(replace(one, solution=solution.untied or solution), part)
        return replace(found, solution=solution)

    if result.shear is None:
        return estimate(result, progress)
    p = of_own_fit(result, part_of(progress, 0, 0.5))
    return _with_shear_notices(replace(p, shear=of_own_fit(result.shear, part_of(progress, 0.5, 1))))


def _without_p_knowledge(project: Project, ratio: float) -> Project:
    """What the interpreter knows is of P waves, and of their layers. The known layers are scaled."""
    parameters = replace(project.parameters, surface_velocity=None, waveguide_min_velocity=None, facts=())
    layers = (Layer(k.thickness, k.v_top / ratio, k.v_bottom / ratio) for k in project.known_layers)
    return replace(project, parameters=parameters, known_layers=tuple(layers))


def _first_ratio(p: Project, s: Project) -> float:
    """Vp/Vs near the top: of X/T in each wave's first curve, at the nearest offset that both reach."""
    curves = [next(((v.offsets(c), v.times(c)) for *_, c in v.curves() if len(c)), None) for v in (p, s)]
    if curves[0] is None or curves[1] is None:
        return float(np.sqrt(3))
    (xp, tp), (xs, ts) = curves[0], curves[1]
    at = max(float(np.quantile(xp, 0.25)), float(np.quantile(xs, 0.25)))
    early, late = (float(np.interp(at, np.sort(x), t[np.argsort(x)])) for x, t in ((xp, tp), (xs, ts)))
    return late / early if 0 < LEAST_RATIO * early < late < 20 * early else float(np.sqrt(3))


def _boundaries(result: Result) -> list[_Boundary]:
    """Those that the picks fix: none lies under a waveguide whose thickness is open."""
    solution = Solution.behind(result)
    roof = min((guide.z_top for guide in result.waveguides if not guide.unique), default=np.inf)
    known = solution.known_strata
    rows = zip(result.strata[known:], solution.model_errors.bases.tolist(), strict=False)
    return [
        _Boundary(layer, stratum.z_bottom, error)
        for layer, (stratum, error) in enumerate(rows, known + 1)
        if not stratum.open_below and 0 < stratum.z_bottom < roof and np.isfinite(error)
    ]


def _ties(p: Result, s: Result) -> list[_Tie]:
    """Boundaries that are each other's nearest and agree, at their error-weighted mean depth."""
    own, other, ties = _boundaries(p), _boundaries(s), []
    facts = {fact.layer: fact for fact in p.project.parameters.facts if fact.quantity == "depth"}
    for a in own if other else ():
        b = _nearest(other, a)
        allowed = min(_AGREE * float(np.hypot(a.error, b.error)) + _SLACK * a.depth, FURTHEST * a.depth)
        if _nearest(own, b) is a and abs(a.depth - b.depth) <= allowed:
            weights = [1 / (edge.error + 1e-6 * edge.depth) ** 2 for edge in (a, b)]
            depth = float(np.average([a.depth, b.depth], weights=weights))
            ties.append(
                _Tie(a, b, float(np.clip(depth, *facts[a.layer].bounds)) if a.layer in facts else depth)
            )
    return ties


def _nearest(boundaries: list[_Boundary], to: _Boundary) -> _Boundary:
    return min(boundaries, key=lambda boundary: abs(np.log(boundary.depth / to.depth)))


def _tied(
    p: Project, s: Project, ties: list[_Tie], invert: Invert, progress: Progress
) -> tuple[Result, Result] | None:
    """Both results with the common depths as known facts; None if either wave's picks conflict with them."""
    results = []
    for side, project in enumerate((p, s)):
        added = [Fact((tie.p, tie.s)[side].layer, "depth", tie.depth, tie.depth) for tie in ties]
        given = project.parameters
        bound = replace(project, parameters=replace(given, facts=in_order([*given.facts, *added])))
        try:
            result = invert(bound, part_of(progress, side / 2, (side + 1) / 2))
        except HodographError:
            return None
        own = [fact.statement for fact in added if fact not in given.facts]
        about = [notice for notice in result.notices if notice.values.get("fact") in own]
        if any(notice.code != "fact_differs" for notice in about):
            return None
        solved = replace(result.project, parameters=replace(result.project.parameters, facts=given.facts))
        notices = tuple(notice for notice in result.notices if not any(notice is n for n in about))
        results.append(replace(result, project=solved, given=project, notices=notices))
    return results[0], results[1]


def _with_untied_warnings(tied: Result, alone: Result) -> Result:
    """A tie is no new knowledge, so a wave keeps the verdict and the warnings of its separate fit."""
    solution = replace(Solution.behind(tied), untied=Solution.behind(alone))
    codes = {notice.code for notice in tied.notices}
    lost = [notice for notice in alone.notices if notice.level == "warning" and notice.code not in codes]
    warned = any(notice.level == "warning" for notice in tied.notices)
    verdict = tied.verdict if warned and _grade(tied.verdict) > _grade(alone.verdict) else alone.verdict
    if verdict and "depth" in (values := verdict.reason.values):
        moved = {a.z_bottom: t.z_bottom for t, a in zip(tied.strata, alone.strata, strict=True)}
        depth = next((to for at, to in moved.items() if np.isclose(at, values["depth"], atol=0)), None)
        verdict = verdict._replace(
            reason=replace(verdict.reason, values={**values, "depth": depth or values["depth"]})
        )
    strata = tuple(
        replace(t, unresolved=a.unresolved) for t, a in zip(tied.strata, alone.strata, strict=True)
    )
    return replace(
        tied, solution=solution, strata=strata, verdict=verdict, notices=by_severity([*tied.notices, *lost])
    )


def _about_boundaries(p: Result, s: Result, ties: list[_Tie]) -> Iterator[Notice]:
    for tie in ties:
        yield note("boundary_common", depth=tie.depth, p=tie.p.depth, s=tie.s.depth)
    reach = min(result.model.z_bottom[-1] for result in (p, s))
    for wave, result, common in (("P", p, [tie.p for tie in ties]), ("S", s, [tie.s for tie in ties])):
        for boundary in _boundaries(result):
            if boundary not in common and boundary.depth < reach:
                yield note("boundary_of_one_wave", wave=wave, depth=boundary.depth)


def _ratio_warnings(result: Result) -> Iterator[Notice]:
    """Rock with Vp/Vs under √2 would narrow when it is squeezed."""
    for layer in elastic_layers(result):
        if layer.ratio < 0.99 * np.sqrt(2):
            values = {"top": layer.z_top, "ratio": layer.ratio}
            yield warning("ratio_impossible" if layer.poisson is None else "ratio_unlikely", **values)


def _with_notices(result: Result, notices: list[Notice]) -> Result:
    verdict, codes = result.verdict, {notice.code for notice in notices if notice.level == "warning"}
    if "ratio_impossible" in codes:
        verdict = Verdict("poor", note("verdict_ratio"))
    elif codes and _grade(verdict) == 0:
        verdict = Verdict("fair", note("verdict_shear_doubts"))
    return replace(result, notices=by_severity([*notices, *result.notices]), verdict=verdict)


def _with_shear_notices(result: Result) -> Result:
    """The S waves' warnings join those of the whole, and the worse verdict stands."""
    if (shear := result.shear) is None:
        return result
    inner = [_in_shear_tables(notice) for notice in shear.notices if notice.level == "warning"]
    kept = [notice for notice in result.notices if notice.code != "about_shear"]
    notices = by_severity([*kept, *(warning("about_shear", notice.place, notice=notice) for notice in inner)])
    verdict = result.verdict
    borrowed = verdict is not None and verdict.reason.code == "about_shear"
    if shear.verdict and (borrowed or _grade(shear.verdict) > _grade(verdict)):
        verdict = Verdict(shear.verdict.grade, note("about_shear", notice=shear.verdict.reason))
    return replace(result, notices=notices, verdict=verdict)


def _in_shear_tables(notice: Notice) -> Notice:
    def moved(value: Any) -> Any:
        if isinstance(value, Notice):
            return _in_shear_tables(value)
        kind = next((k for k in KINDS if isinstance(value, Place) and value.table == k), None)
        return replace(value, table=table_name("S", kind)) if kind else value

    values = {name: moved(value) for name, value in notice.values.items()}
    return replace(notice, place=moved(notice.place), values=values)


def _grade(verdict: Verdict | None) -> int:
    return _GRADES.index(verdict.grade) if verdict else 0
