"""The structures that the band is drawn from, with the odds of each against the one shown."""

from itertools import pairwise

import numpy as np

from hodograph.errors import Progress
from hodograph.inversion.known_facts import constrain_rivals
from hodograph.inversion.layered_earth import known_earth
from hodograph.inversion.picks.observed import follow_one_another, joined
from hodograph.inversion.picks.smoothing import smooth_curves
from hodograph.inversion.refinement.fit import Fit
from hodograph.inversion.solution import Solution
from hodograph.inversion.structure.rivals import Rival, RivalSearch

_GIVEN_LOG_ODDS = 2.0
"""The log of the prior odds that the interpreter's own branches are right."""

_TEMPER = 0.6
"""The share of a rival's log odds that is believed. No layering is the true one, so evidence overstates."""

_CERTAIN = 20.0
"""Log odds beyond this change nothing, and could overflow."""

_MOST_BRANCHES = 8
"""With more branches than this the interpreter has layered the ground finely, and no more are sought."""


def rival_structures(solution: Solution, progress: Progress) -> list[tuple[Fit, float]]:
    """Those that automatic splitting weighed; or, for the interpreter's own branches, those found now."""
    if solution.project.parameters.layers:
        return []
    scored = _against_given(solution, progress) if solution.rivals is None else solution.rivals
    return [(rival.fit, float(np.exp(min(rival.score, _CERTAIN) * _TEMPER))) for rival in scored]


def _against_given(solution: Solution, progress: Progress) -> list[Rival]:
    project, curves = solution.project, solution.curves
    branches = [curve.observed for curve in curves if curve.observed.kind == "refracted"]
    if len(branches) > _MOST_BRANCHES or project.parameters.waveguide_after:
        return []
    known = known_earth(project, solution.sea)
    if len(branches) == len(curves) and follow_one_another(branches):
        # The branches are one curve, which might break elsewhere, or less often.
        whole, index = smooth_curves(project, known, [joined(branches)], progress), branches[0].index
        search = RivalSearch(project, known, whole, progress)
        given = tuple(float(near.x.max() + far.x.min()) / 2 for near, far in pairwise(branches))
        own, rivals = search.fit(index, {index: given}), search.rivals(index, {}, len(branches) + 2)
    else:
        search = RivalSearch(project, known, curves, progress)
        rivals = [rival for branch in branches for rival in search.split_once(branch.index)]
        own = search.fit(branches[0].index, {branches[0].index: ()}) if rivals else None
    # A column that was pasted whole says nothing of the interpreter's view.
    prior = _GIVEN_LOG_ODDS * (len(curves) > 1)
    if own is None:
        return []
    others = (rival for rival in rivals if len(rival.fit.earth.zones) != len(own.fit.earth.zones))
    scored = [rival._replace(score=rival.score - own.score - prior) for rival in others]
    return constrain_rivals(scored, own.fit, solution.earth)
