"""What the stages of the method leave behind, for the checks, the ray diagram and the resampling."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hodograph.errors import Notice
from hodograph.forward.arrivals import Arrivals
from hodograph.forward.sea import Sea
from hodograph.inversion.layered_earth import LayeredEarth
from hodograph.inversion.picks.smoothing import SmoothCurve
from hodograph.inversion.refinement.least_squares import DepthErrors, Fit
from hodograph.inversion.refinement.travel_times import Waves, waves_of
from hodograph.numerics.arrays import Floats
from hodograph.result import EngineState, Result
from hodograph.survey.project import Kind, Project

_FEWEST_SPARE = 1.5
"""With fewer picks than this to spare, the splines pass through them all and show nothing of the scatter."""


@dataclass(frozen=True, eq=False)
class Solution(EngineState):
    """The splines, the fitted model, and each curve's rays through it. `notices` come from the splines."""

    project: Project
    sea: Sea | None
    curves: list[SmoothCurve]
    fit: Fit
    rays: list[Arrivals]
    notices: list[Notice]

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
    def depth_errors(self) -> DepthErrors:
        return self.fit.depth_errors()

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
