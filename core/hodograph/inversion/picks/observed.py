"""The picks of each curve as offsets and times, ready to be fitted."""

from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

import numpy as np

from hodograph.errors import HodographError, Notice, Place, note, warning
from hodograph.inversion.layered_earth import source_is_sought
from hodograph.numerics.arrays import Flags, Floats, Integers
from hodograph.numerics.noise import least_noise, rounding_step
from hodograph.survey.phase import Kind
from hodograph.survey.project import KM_PER_DEGREE, Curve, Project
from hodograph.survey.reflector import Reflector

_NEAR_SOURCE = 0.1
"""Within this share of a branch's longest offset, noise can put a pick just before the shot."""
_EARLIEST = 0.05
"""There a time may be negative by this share of the longest time. Any more is refused as a mistake."""

_SAME_OFFSET = 0.005
"""Offsets on the two sides are the same if they differ by this share of the picks' mean spacing."""


@dataclass(frozen=True, eq=False)
class ObservedCurve:
    """A curve's used picks by rising `offset`, on `side` ±1 of the source.

    `x` and `t` are `offset` and `time` corrected for sea-floor relief. `precision` is one over each pick's
    stated error, or 1 throughout a project that states none. The scatter, times `precision`, is never taken
    to be under `least_noise`: the stated errors, or the rounding of the times. `rounding` is the step, in s,
    of the times' last digit.
    """

    kind: Kind
    index: int
    least_noise: float
    picks: Integers
    side: Floats
    offset: Floats
    time: Floats
    x: Floats
    t: Floats
    precision: Floats
    rounding: float = 0.0

    @property
    def place(self) -> Place:
        return Place(self.kind, self.index)

    @property
    def reflector(self) -> Reflector | None:
        """The boundary that a reflection comes from; None for a refracted branch."""
        return Reflector.in_column(self.index) if self.kind == "reflected" else None

    @property
    def layer(self) -> int:
        """The branch that this curve is, or under whose layer it is reflected."""
        return self.index if self.reflector is None else self.reflector.layer

    @property
    def rank(self) -> tuple[int, bool, int]:
        """Sorts curves from the top down: each branch comes before the reflections under it."""
        return self.layer, self.kind == "reflected", self.index

    def take(self, chosen: Flags) -> "ObservedCurve":
        arrays: dict[str, Any] = {
            name: value[chosen] for name, value in vars(self).items() if isinstance(value, np.ndarray)
        }
        return replace(self, **arrays)


def gather_curves(project: Project) -> tuple[list[ObservedCurve], list[Notice]]:
    """The curves that can be fitted, and a warning for each of the others."""
    stated = stated_errors(project)
    observations: list[ObservedCurve] = []
    notices, outside = [], 0
    for kind, index, curve in project.curves():
        offsets, times = _mirrored(project.offsets(curve), sides(project, curve)), project.times(curve)
        used = project.used(curve)
        picks, outside = used[np.argsort(offsets[used], kind="stable")], outside + len(curve.used) - len(used)
        if not len(picks):
            continue
        x, t = offsets[picks], times[picks]
        earliest = -_EARLIEST * max(t.max(), 0) * (x <= _NEAR_SOURCE * x[-1]) if kind == "refracted" else 0.0
        impossible = (t < earliest) | ((t == earliest) & ((x > 0) | (kind == "reflected")))
        impossible |= np.maximum(x, np.abs(t)) > 1e9
        if impossible.any():
            place = project.place(kind, index, picks[impossible.argmax()])
            raise HodographError("impossible_time", place, pick=place, time=t[impossible.argmax()])
        if project.parameters.geometry != "flat" and x[-1] > 180.001 * KM_PER_DEGREE:
            place = project.place(kind, index, picks[-1])
            raise HodographError("beyond_antipode", place, pick=place, degrees=x[-1] / KM_PER_DEGREE)
        reaches_origin = kind == "refracted" and index == 0 and starts_at_surface(project) and x[-1] > 1e-9
        if np.ptp(x) <= max(1e-6 * x[-1], 1e-9) and not reaches_origin:
            notices.append(warning("one_offset", Place(kind, index), curve=Place(kind, index)))
            continue
        error = curve.error[picks]
        precision = 1 / np.where(error > 0, error, np.median(stated)) if len(stated) else np.ones(len(x))
        observations.append(
            ObservedCurve(kind, index, 1.0, picks, sides(project, curve)[picks], x, t, x, t, precision)
        )
    if not observations:
        raise HodographError("no_picks_in_range" if outside and not notices else "no_picks")
    if outside:
        notices.append(note("picks_out_of_range", count=outside))
    given = np.concatenate([project.table(o.kind)[o.index].t[o.picks] for o in observations])
    given = given if given.any() else observations[0].t
    least, rounding = 1.0 if len(stated) else least_noise(given), rounding_step(given)
    return [replace(observed, least_noise=least, rounding=rounding) for observed in observations], notices


def _mirrored(offsets: Floats, side: Floats) -> Floats:
    """Offsets that are the same on both sides of the source, made equal where rounding parted them."""
    right = np.sort(offsets[side > 0])
    if len(right) in (0, len(offsets)):
        return offsets
    slack = _SAME_OFFSET * offsets.max() / len(offsets)
    twin = right[np.minimum(np.searchsorted(right, offsets - slack), len(right) - 1)]
    return np.where((side < 0) & (np.abs(twin - offsets) <= slack), twin, offsets)


def follow_one_another(branches: list[ObservedCurve]) -> bool:
    """Whether each branch starts beyond the end of the one above, as in one curve of first arrivals."""
    return all(near.index + 1 == far.index and near.x.max() < far.x.min() for near, far in pairwise(branches))


def joined(branches: list[ObservedCurve]) -> ObservedCurve:
    """Branches that follow one another in offset, as one curve in the place of the first."""
    names = [name for name, value in vars(branches[0]).items() if isinstance(value, np.ndarray)]
    arrays: dict[str, Any] = {name: np.concatenate([vars(b)[name] for b in branches]) for name in names}
    return replace(branches[0], **arrays)


def sides(project: Project, curve: Curve) -> Floats:
    """The side of the source, ±1, on which each pick lies."""
    return np.where(curve.x < project.parameters.source_x, -1.0, 1.0)


def stated_errors(project: Project) -> Floats:
    errors = np.concatenate([[], *(curve.error[project.used(curve)] for *_, curve in project.curves())])
    return errors[errors > 0]


def starts_at_surface(project: Project) -> bool:
    """Whether source and receivers both stand on the first unknown layer."""
    parameters = project.parameters
    covered = any(layer.thickness for layer in project.known_layers) or at_sea(project)
    return not (covered or parameters.source_z or source_is_sought(project))


def at_sea(project: Project) -> bool:
    return project.seafloor is not None and bool(project.seafloor.z.any())


def binned(x: Floats, t: Floats, weight: Floats, most: int) -> tuple[Floats, Floats, Floats]:
    """Weighted means of runs of neighbouring picks, at most `most` of them, with their weights."""
    if len(x) <= most:
        return x, t, weight
    group, mass = np.arange(len(x)) * most // len(x), weight * weight
    total = np.bincount(group, mass)
    return np.bincount(group, mass * x) / total, np.bincount(group, mass * t) / total, np.sqrt(total)
