"""The picks as marks: a colour and a marker for each curve, excluded ones grey, blunders ringed.

The plots fold the two sides of a shot onto one, so the picks to its left are drawn as outlines.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from hodograph.numerics.arrays import Flags, Floats, Integers
from hodograph.survey.phase import Kind
from hodograph.survey.project import Curve, Project
from hodograph_app.charts.marks import Mark, Points, Polyline, Room
from hodograph_app.figures.subject import Subject
from hodograph_app.text.i18n import tr
from hodograph_app.text.wording import curve_name
from hodograph_app.widgets.style import curve_colour, curve_marker

_FARTHEST = 1e30
_MOST_ERROR_BARS = 400
_MOST_LARGE_MARKERS = 120


class _Picks(NamedTuple):
    offset: Floats
    time: Floats
    error: Floats
    ids: Integers


def curve_label(project: Project, kind: Kind, index: int) -> str:
    table = project.table(kind)
    name = table[index].name.strip() if index < len(table) else ""
    return curve_name(kind, index) + (f" ({name})" if name else "")


def rms_text(subject: Subject, rms: float) -> str:
    return tr("RMS {rms}").format(rms=subject.residual_units.text(rms, "time", 2))


def curve_points(kind: Kind, index: int, x: ArrayLike, y: ArrayLike, ids: Integers) -> Points:
    return Points(x, y, ids=ids, colour=curve_colour(kind, index), marker=curve_marker(kind, index))


def is_split_spread(project: Project) -> bool:
    """Whether picks in use lie on both sides of the source."""
    x = np.concatenate([[], *(curve.x[curve.used] for *_, curve in project.curves())])
    return bool(len(x) and x.min() < project.parameters.source_x < x.max())


def by_side(points: Points, left: Flags) -> list[Mark]:
    """The points, with those on the `left` as outlines. The filled ones keep the entry in the legend."""
    if not left.any():
        return [points]
    x, y, ids = np.asarray(points.x), np.asarray(points.y), np.asarray(points.ids)
    return [
        replace(points, x=x[~left], y=y[~left], ids=ids[~left]),
        replace(points, x=x[left], y=y[left], ids=ids[left], hollow=True, size=points.size - 0.5, label=""),
    ]


def pick_marks(subject: Subject, with_rms: bool = False) -> list[Mark]:
    """Every pick in reduced time, with the room that they need. `with_rms` adds each fit to the legend."""
    blunders = np.concatenate([[], *(subject.fit_ids(f)[f.outlier] for f in subject.fits if f.outlier.any())])
    rms = {(fit.kind, fit.index): fit.rms for fit in subject.fits if with_rms and not subject.stale}
    project = _branched(subject)
    size = 5.0 if subject.index.count > _MOST_LARGE_MARKERS else 6.5
    marks: list[Mark] = []
    used: list[_Picks] = []
    split_spread = is_split_spread(project)
    for kind, index, curve in project.curves():
        if len(chosen := project.used(curve)):
            picks = _picks(subject, kind, index, curve, chosen)
            label = curve_label(project, kind, index)
            if (kind, index) in rms:
                label += ", " + rms_text(subject, rms[kind, index])
            points = curve_points(kind, index, picks.offset, picks.time, picks.ids)
            points = replace(points, label=label, size=size, movable=True, ranged=False)
            marks += by_side(points, (curve.x[curve.used] < project.parameters.source_x) & split_spread)
            used.append(picks)
    if split_spread:
        marks.append(Points((), (), hollow=True, size=size - 0.5, label=tr("Left of the source")))
    every, excluded = _joined(used), _joined(list(_excluded(subject)))
    ringed = np.isin(every.ids, blunders)
    aside = _joined([_Picks._make(column[ringed] for column in every), excluded])
    return [
        *_error_bars(every),
        *marks,
        *_set_aside(excluded),
        *blunder_rings(every.offset[ringed], every.time[ringed], subject.opacity),
        room_for(every.offset[~ringed], every.time[~ringed], aside.offset, aside.time),
    ]


def blunder_rings(x: Floats, y: Floats, opacity: float) -> list[Mark]:
    rings = Points(x, y, size=13, hollow=True, colour="alert", label=tr("Blunder"), signposted=True)
    return [replace(rings, ranged=False, opacity=opacity)] if len(x) else []


def room_for(x: Floats, y: Floats, other_x: Floats, other_y: Floats, reach: float = 1.0) -> Room:
    """Room for the sound points, and for the others that lie within `reach` times their spread."""
    near = np.ones(len(other_x), bool)
    if len(x) > 1:
        for sound, other in ((x, other_x), (y, other_y)):
            near &= np.abs(other - (sound.max() + sound.min()) / 2) <= (reach + 0.5) * np.ptp(sound)
    return Room(np.r_[x, other_x[near]], np.r_[y, other_y[near]])


def _branched(subject: Subject) -> Project:
    """The open project; or, while its picks are those that were split automatically, the split one."""
    if subject.result is None or not subject.project.splits:
        return subject.project
    split, own = subject.result.project, subject.project
    here, there = (
        np.sort(np.concatenate([[], *(c.x[c.used] + 1j * c.t[c.used] for c in project.refracted)]))
        for project in (own, split)
    )
    return replace(own, refracted=split.refracted) if np.array_equal(here, there) else own


def _picks(subject: Subject, kind: Kind, index: int, curve: Curve, chosen: Integers) -> _Picks:
    offset = subject.project.offsets(curve)[chosen].clip(max=_FARTHEST)
    time = subject.project.times(curve)[chosen] - subject.found_shift
    time = subject.reduced(offset, time.clip(-_FARTHEST, _FARTHEST))
    return _Picks(offset, time, curve.error[chosen], subject.index.match(kind, index, curve)[chosen])


def _excluded(subject: Subject) -> Iterator[_Picks]:
    for kind, index, curve in subject.project.curves():
        yield _picks(
            subject, kind, index, curve, np.delete(np.arange(len(curve)), subject.project.used(curve))
        )


def _joined(parts: list[_Picks]) -> _Picks:
    none = _Picks(np.empty(0), np.empty(0), np.empty(0), np.empty(0, np.intp))
    return _Picks(*(np.concatenate(column) for column in zip(none, *parts, strict=True)))


def _set_aside(picks: _Picks) -> list[Mark]:
    points = Points(picks.offset, picks.time, ids=picks.ids, marker="x", size=6, colour="muted")
    points = replace(points, label=tr("Excluded"), movable=True, ranged=False, signposted=True)
    return [points] if len(picks.ids) else []


def _error_bars(picks: _Picks) -> list[Mark]:
    if len(picks.ids) > _MOST_ERROR_BARS or not picks.error.any():
        return []
    ends = picks.time[:, None] + picks.error[:, None] * [-1, 1, np.nan]
    return [Polyline(picks.offset.repeat(3), ends.ravel(), width=0.8, colour="muted", ranged=False)]
