"""What the stages of the method leave behind, for the checks, the ray diagram and the resampling."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hodograph.errors import Notice
from hodograph.forward.arrivals import Arrivals
from hodograph.forward.sea import Sea
from hodograph.inversion.layered_earth import LayeredEarth
from hodograph.inversion.picks.smoothing import SmoothCurve
from hodograph.inversion.refinement.fit import Fit, ModelErrors
from hodograph.inversion.refinement.travel_times import Waves, waves_of
from hodograph.inversion.structure.rivals import Rival
from hodograph.numerics.arrays import Floats, Integers
from hodograph.result import EngineState, Result
from hodograph.survey.phase import Kind
from hodograph.survey.project import Project
from hodograph.survey.rock import ordinary_ground

_FEWEST_SPARE = 1.5
"""With fewer picks than this to spare, the splines pass through them all and show nothing of the scatter."""

_SUPPORTED = 6.0
"""The model ends where its velocity's 90 % error exceeds this many times the ordinary lateral change."""
_LEAST_SUPPORTED = 0.06
"""That error must also exceed this share of the velocity."""
_ERROR_GROWTH = 1.5
"""It must also exceed this multiple of its least in the zone, so that only its growth with depth counts."""

_CLOSE_RIVAL = -3.0
"""The log of the odds from which a rival structure limits how fast the model may get."""

_FAR_MISS = 2.5
"""The last picks count as unreliable if they drift off their curve by this many of their white errors."""


@dataclass(frozen=True, eq=False)
class Solution(EngineState):
    """The splines, the fitted model, and each curve's rays through it. `notices` come from the splines.

    `rivals` are the structures that automatic splitting passed over, scored against the one that it chose.
    """

    project: Project
    sea: Sea | None
    curves: list[SmoothCurve]
    fit: Fit
    rays: list[Arrivals]
    notices: list[Notice]
    rivals: list[Rival] | None = None
    time_shift_error: float = 0.0
    untied: "Solution | None" = None
    """The same wave's fit before its boundaries were made common with the other wave's."""

    @classmethod
    def behind(cls, result: Result) -> "Solution":
        if not isinstance(result.solution, cls):
            raise TypeError("This needs a result that `invert` returned.")
        return result.solution

    @property
    def earth(self) -> LayeredEarth:
        return self.fit.earth

    @property
    def waves(self) -> Waves:
        """The wave that each curve was fitted as."""
        return waves_of(self.earth, self.fit.picks.names)

    @cached_property
    def model_errors(self) -> ModelErrors:
        """The linearised errors ignore bounds, so they are cut to half the range that is known."""
        errors, zones = self.fit.model_errors(), self.earth.zones
        depths = [(high - low) / 2 for low, high in (zone.known.base for zone in zones)]
        shares = [(high / low - 1) / 2 if low else np.inf for low, high in (z.known.velocity for z in zones)]
        return errors._replace(
            bases=np.minimum(errors.bases, depths), velocities=np.minimum(errors.velocities, shares)
        )

    @property
    def known_strata(self) -> int:
        """How many rows of the layer summary lie above the first zone."""
        return bool(self.earth.water) + sum(1 for layer in self.project.known_layers if layer.thickness)

    @property
    def freedom(self) -> float:
        """How many picks the splines leave to spare."""
        return sum(curve.freedom for curve in self.curves)

    @property
    def scatter_is_unknown(self) -> bool:
        return self.freedom < _FEWEST_SPARE

    def of(self, kind: Kind, index: int | None) -> tuple[SmoothCurve, Arrivals]:
        """The spline and the rays of a table's curve."""
        number = self.fit.picks.number(kind, index)
        return self.curves[number], self.rays[number]

    @cached_property
    def delay(self) -> float:
        """How late the fit takes every pick to be. The computed times include it."""
        return 0.0 if self.time_shift_error else float(self.fit.error_of("trigger")[0])

    @cached_property
    def drifting_far_picks(self) -> Integers:
        """Those of the fitted points that are weak far picks, which the model does not follow."""
        drift = self.fit.error_of("far")
        clear = np.abs(drift * self.fit.picks.weight).max() > _FAR_MISS * self.fit.errors.noise
        return np.flatnonzero((drift != 0) & clear)

    @cached_property
    def supported_depth(self) -> float:
        """How deep the rays fix the velocity of a last, open zone. At least half of them are kept."""
        span, fit = self.spans[-1], self.fit
        if not (len(span) and self.project.parameters.refine):
            return np.inf
        ordinary = _SUPPORTED * ordinary_ground(float(fit.picks.x.max())).velocity
        errors = fit.last_velocity_errors(span)
        # The error is also large at the top of a zone, so only its growth at the bottom counts.
        fixed = np.flatnonzero(errors <= max(ordinary, _LEAST_SUPPORTED, _ERROR_GROWTH * errors.min()))[-1]
        # Where another structure fits nearly as well, the picks do not call for rock much faster than its.
        close = (rival for rival in self.rivals or () if rival.shown and rival.score > _CLOSE_RIVAL)
        needed = min((float(rival.fit.state.found.velocity.max()) for rival in close), default=np.inf)
        zone = self.earth.zones[-1]
        speeds = np.interp(span - self.earth.tops[-2], zone.depth, zone.velocity)
        fixed = min(fixed, np.count_nonzero(speeds <= (1 + ordinary / 2) * needed) - 1)
        return float(span[max(min(fixed, len(span) - 1 - len(self.drifting_far_picks)), len(span) // 2)])

    @cached_property
    def spans(self) -> list[Floats]:
        """For each zone, the depths at which its picked rays turn, in order."""
        earth = self.earth
        spans = []
        for zone, top in zip(earth.zones, earth.tops, strict=False):
            depth = np.empty(0)
            if zone.refracted is not None:
                curve, rays = self.of("refracted", zone.refracted)
                downward = (rays.level > earth.stack.source) | (rays.p * rays.velocity > 1 - 1e-12)
                depth = earth.stack.depth(rays.level[downward & curve.trusted])
                depth = depth[depth >= top * (1 - 1e-9)]
            spans.append(np.sort(depth))
        return spans
