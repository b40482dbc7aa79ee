"""Velocity models for other programs: CSV, TauP's .nd and .tvel, and NonLinLoc layers. All are in km."""

import math
from collections.abc import Iterable
from pathlib import Path

import numpy as np

from hodograph.errors import HodographError, Notice, note, warning
from hodograph.formats.decoding import decode, split_lines
from hodograph.formats.files import read_bytes
from hodograph.formats.table.numerals import parse_number
from hodograph.model import Model
from hodograph.numerics.arrays import Floats
from hodograph.survey.project import EARTH_RADIUS, Layer

THINNING = 1e-4
"""Except in CSV, a corner is left out if that moves no velocity by more than this fraction."""

_MANTLE_VELOCITY = 7.6
_CORE_DEPTH = 2889.0
_CORE_JUMP = 2e-4
"""As a fraction of the velocity: enough to outlast rounding, and too little to change a time."""

_FLAT_DEPTH = 20.0
"""Below this depth, km, the Earth's curvature changes a velocity's effect by over 0.3 %."""


def model_file(model: Model, suffix: str, flat: bool) -> tuple[bytes, list[Notice]]:
    """The model in the format that `suffix` names, and what its user should be told."""
    notices = []
    if suffix == ".csv":
        lines = _csv_lines(model)
    elif suffix == ".nll":
        lines, notices = _nonlinloc_lines(*_corners(model)), [note("export_filler_nonlinloc")]
    else:
        lines = _planet_lines(*_corners(model), suffix)
        notices = [note("export_filler", depth=float(model.z_bottom[-1]))]
        if flat and model.z_bottom[-1] > _FLAT_DEPTH:
            notices.append(warning("export_flat_model"))
    return "\n".join([*lines, ""]).encode("ascii"), notices


def _csv_lines(model: Model) -> list[str]:
    rows = zip(model.z_top, model.z_bottom, model.v_top, model.v_bottom, model.origin, strict=True)
    return [
        "z_top_km,z_bottom_km,v_top_km_s,v_bottom_km_s,origin",
        *(",".join([*(f"{value:.10g}" for value in row[:4]), row[4]]) for row in rows),
    ]


def _planet_lines(depth: Floats, velocity: Floats, suffix: str) -> list[str]:
    """TauP takes the last depth for the planet's radius, so the last velocity is carried to the centre.

    It also takes the jump nearest to 2889 km for the core, even one in the crust, and stops P waves there.
    A slight jump at that depth, or at the base of a deeper model, draws it away from the real ones.
    """
    if depth[-1] < EARTH_RADIUS:
        above = [_CORE_DEPTH] if depth[-1] < _CORE_DEPTH else []
        core = max(_CORE_DEPTH, depth[-1])
        filler = np.r_[[1.0] * len(above), 1 - _CORE_JUMP, 1 - _CORE_JUMP] * velocity[-1]
        depth, velocity = np.r_[depth, above, core, EARTH_RADIUS], np.r_[velocity, filler]
    rows = zip(depth, velocity, *_filler(velocity), strict=True)
    lines = [f"{z:13.7f} {vp:10.6f} {vs:10.6f} {density:7.4f}" for z, vp, vs, density in rows]
    if suffix == ".tvel":
        return ["Hodograph model: P", "Hodograph model: S and density are filler", *lines]
    moho = (np.diff(depth) == 0) & (velocity[:-1] < _MANTLE_VELOCITY) & (velocity[1:] >= _MANTLE_VELOCITY)
    if moho.any():
        lines.insert(int(moho.argmax()) + 1, "mantle")
    return lines


def _nonlinloc_lines(depth: Floats, velocity: Floats) -> list[str]:
    """LAYER depth VpTop VpGrad VsTop VsGrad rhoTop rhoGrad. The last layer has no gradient and no base."""
    values = np.column_stack([velocity, *_filler(velocity)])
    tops = np.flatnonzero(np.diff(depth) > 0)
    gradients = np.diff(values, axis=0)[tops] / np.diff(depth)[tops, None]
    rows = zip(np.r_[tops, len(depth) - 1], np.vstack([gradients, np.zeros(3)]), strict=True)
    return [
        f"LAYER {depth[top]:12.7f} " + " ".join(f"{x:10.6f}" for x in np.c_[values[top], gradient].ravel())
        for top, gradient in rows
    ]


def _filler(velocity: Floats) -> tuple[Floats, Floats]:
    """Vs of a Poisson solid, and density in g/cm³ by Gardner's rule, 1.74 Vp^¼."""
    return velocity / math.sqrt(3), 1.74 * velocity**0.25


def _corners(model: Model) -> tuple[Floats, Floats]:
    """The fewest corners that hold the model, at most two to a depth as it is written."""
    depth, velocity = model.outline()
    depth = depth.round(7)
    edge = np.diff(depth) > 0
    keep = np.r_[edge[0], edge[:-1] | edge[1:], True]
    keep[: edge.argmax()] = False
    depth, velocity = depth[keep], velocity[keep]
    distinct = np.r_[True, (np.diff(depth) > 0) | (np.abs(np.diff(velocity)) > THINNING * velocity[1:])]
    depth, velocity = depth[distinct], velocity[distinct]
    stretches = np.split(np.arange(len(depth)), np.flatnonzero(np.diff(depth) == 0) + 1)
    kept = [stretch[i] for stretch in stretches for i in _thin(depth[stretch], velocity[stretch])]
    return depth[kept], velocity[kept]


def _thin(depth: Floats, velocity: Floats) -> list[int]:
    """Douglas-Peucker: keep adding the corner that the line through those kept misses most."""
    kept = {0, len(depth) - 1}
    while True:
        order = sorted(kept)
        miss = np.abs(np.interp(depth, depth[order], velocity[order]) / velocity - 1)
        if miss.max() <= THINNING:
            return order
        kept.add(int(miss.argmax()))


def read_reference(path: Path) -> Model:
    """The P velocities of a .nd or .tvel file."""
    lines = list(enumerate(split_lines(decode(read_bytes(path), path.name)[0]), 1))
    rows = list(_reference_rows(path.name, lines[2:] if path.suffix.lower() == ".tvel" else lines))
    if len(rows) < 2 or rows[-1][0] <= 0:
        raise HodographError("reference_empty", file=path.name)
    depth, velocity = np.array(rows).T
    if depth[0] > 0:
        depth, velocity = np.r_[0.0, depth], np.r_[velocity[0], velocity]
    # Rock above sea level is cut off, since every model here starts at depth 0.
    velocity = np.where(depth < 0, np.interp(0.0, depth, velocity), velocity)
    spans = zip(np.diff(depth.clip(0)).tolist(), velocity[:-1].tolist(), velocity[1:].tolist(), strict=True)
    return Model.from_layers(Layer(*span) for span in spans if span[0] > 0)


def _reference_rows(file: str, lines: Iterable[tuple[int, str]]) -> Iterable[tuple[float, float]]:
    last = -math.inf
    for number, line in lines:
        words = line.partition("#")[0].partition("//")[0].split()
        if not words or (len(words) == 1 and words[0][0].isalpha()):
            continue  # Blank, or the name of a boundary.
        depth, velocity = (parse_number(word, ".") for word in [*words, ""][:2])
        if depth is None or velocity is None or not (0 < velocity < 1e9 and abs(depth) < 1e9):
            raise HodographError("reference_bad_line", file=file, line=number, text=line.strip()[:60])
        if depth < last:
            raise HodographError("reference_depth_falls", file=file, line=number)
        last = depth
        yield depth, velocity
