"""Velocity models for other programs: CSV, TauP's .nd and .tvel, and NonLinLoc layers. All are in km."""

import math
from collections.abc import Iterable
from pathlib import Path

import numpy as np

from hodograph.errors import HodographError, Notice, note, warning
from hodograph.formats.decoding import decode, split_lines
from hodograph.formats.files import read_bytes
from hodograph.formats.tables.numerals import parse_number
from hodograph.model import Model
from hodograph.numerics.arrays import Floats
from hodograph.survey.project import EARTH_RADIUS, Layer

THINNING = 1e-4
"""Except in CSV, a corner is left out if that moves no velocity by more than this fraction."""

_POISSON = math.sqrt(3)
"""Vp/Vs of a Poisson solid, which fills in for a wave that was not picked."""

_MANTLE_VELOCITY = 7.6
_CORE_DEPTH = 2889.0
_CORE_JUMP = 2e-4
"""As a fraction of the velocity: enough to outlast rounding, and too little to change a time."""

_FLAT_DEPTH = 20.0
"""Below this depth, km, the Earth's curvature changes a velocity's effect by over 0.3 %."""


def model_file(
    model: Model | None, suffix: str, flat: bool, shear: Model | None = None
) -> tuple[bytes, list[Notice]]:
    """The models of P and of S waves, or either, in the format that `suffix` names, and what to tell."""
    if suffix == ".csv":
        return _encoded(_csv_lines(model, shear)), []
    depth, vp, vs = _both_waves(model, shear)
    if suffix == ".nll":
        lines, notices = _nonlinloc_lines(depth, vp, vs), [note("export_filler_nonlinloc")]
    else:
        filler = "S and density are" if shear is None else "density is" if model else "P and density are"
        waves = " and ".join(wave for wave, own in (("P", model), ("S", shear)) if own)
        heading = [f"Hodograph model: {waves}", f"Hodograph model: {filler} filler"]
        lines = _planet_lines(depth, vp, vs, heading if suffix == ".tvel" else [])
        notices = [note("export_filler", depth=float(depth[-1]))]
    if shear is not None:
        notices = [note("export_filler_density" if model else "export_filler_vp", depth=float(depth[-1]))]
    if suffix != ".nll" and flat and depth[-1] > _FLAT_DEPTH:
        notices.append(warning("export_flat_model"))
    return _encoded(lines), notices


def _encoded(lines: list[str]) -> bytes:
    return "\n".join([*lines, ""]).encode("ascii")


def _csv_lines(model: Model | None, shear: Model | None) -> list[str]:
    """The column "v" is Vp. With both waves a row ends at a boundary of either, and a gap is left blank."""
    given = {name: own for name, own in (("v", model), ("vs", shear)) if own}
    first = next(iter(given.values()))
    top, bottom, ends = first.z_top, first.z_bottom, [first.v_top, first.v_bottom]
    origins = list(first.origin)
    if model and shear:
        edges = np.unique(np.r_[0, model.z_bottom, shear.z_bottom].round(7))
        top, bottom = edges[:-1], edges[1:]
        ends = [end for own in (model, shear) for end in _ends(*own.outline(), edges)]
        layer = np.searchsorted(model.z_bottom, (top + bottom) / 2).tolist()
        origins = [model.origin[n] if n < len(model) else shear.origin[-1] for n in layer]
    names = [f"{name}_{end}_km_s" for name in given for end in ("top", "bottom")]
    rows = [["z_top_km", "z_bottom_km", *names]]
    rows += [
        ["" if np.isnan(x) else f"{x:.10g}" for x in row] for row in zip(top, bottom, *ends, strict=True)
    ]
    # The columns of S waves come last, so that programs which read those of P by position go on working.
    return [
        ",".join([*row[:4], last, *row[4:]]) for row, last in zip(rows, ["origin", *origins], strict=True)
    ]


def _ends(depth: Floats, velocity: Floats, edges: Floats) -> tuple[Floats, Floats]:
    """The velocities at the top and the base of each interval between `edges`; NaN below the last corner."""
    depth = depth.round(7)
    middle = (edges[:-1] + edges[1:]) / 2
    upper = np.minimum(np.searchsorted(depth, middle) - 1, len(depth) - 2)
    gradient = np.diff(velocity)[upper] / np.maximum(np.diff(depth)[upper], 1e-12)
    at_top = np.where(middle < depth[-1], velocity[upper], np.nan)
    return at_top + gradient * (edges[:-1] - depth[upper]), at_top + gradient * (edges[1:] - depth[upper])


def _both_waves(model: Model | None, shear: Model | None) -> tuple[Floats, Floats, Floats]:
    """Corners with Vp and Vs. A missing wave is a Poisson solid's; one that ends first keeps its Vp/Vs."""
    if not (model and shear):
        depth, velocity = _corners(next(own for own in (model, shear) if own))
        return (depth, velocity, velocity / _POISSON) if model else (depth, velocity * _POISSON, velocity)
    p, s = _corners(model), _corners(shear)
    edges = np.unique(np.r_[p[0], s[0]])
    vp, vs = (np.column_stack(_ends(*corners, edges)).ravel() for corners in (p, s))
    ratio = (vp / vs)[np.isfinite(vp / vs)][-1]
    vp, vs = np.where(np.isnan(vp), vs * ratio, vp), np.where(np.isnan(vs), vp / ratio, vs)
    depth = edges.repeat(2)[1:-1]
    jump = np.maximum(np.abs(np.diff(np.log(vp))), np.abs(np.diff(np.log(vs)))) > THINNING
    kept = np.r_[True, (np.diff(depth) > 0) | jump]
    return depth[kept], vp[kept], vs[kept]


def _planet_lines(depth: Floats, velocity: Floats, shear: Floats, heading: list[str]) -> list[str]:
    """TauP takes the last depth for the planet's radius, so the last velocity is carried to the centre.

    It also takes the jump nearest to 2889 km for the core, even one in the crust, and stops P waves there.
    A slight jump at that depth, or at the base of a deeper model, draws it away from the real ones.
    A .tvel file has a `heading`, and a .nd file names the mantle instead.
    """
    if depth[-1] < EARTH_RADIUS:
        above = [_CORE_DEPTH] if depth[-1] < _CORE_DEPTH else []
        core = max(_CORE_DEPTH, depth[-1])
        filler = np.r_[[1.0] * len(above), 1 - _CORE_JUMP, 1 - _CORE_JUMP]
        depth = np.r_[depth, above, core, EARTH_RADIUS]
        velocity, shear = (np.r_[own, filler * own[-1]] for own in (velocity, shear))
    rows = zip(depth, velocity, shear, _density(velocity), strict=True)
    lines = [f"{z:13.7f} {vp:10.6f} {vs:10.6f} {density:7.4f}" for z, vp, vs, density in rows]
    if heading:
        return [*heading, *lines]
    moho = (np.diff(depth) == 0) & (velocity[:-1] < _MANTLE_VELOCITY) & (velocity[1:] >= _MANTLE_VELOCITY)
    if moho.any():
        lines.insert(int(moho.argmax()) + 1, "mantle")
    return lines


def _nonlinloc_lines(depth: Floats, velocity: Floats, shear: Floats) -> list[str]:
    """LAYER depth VpTop VpGrad VsTop VsGrad rhoTop rhoGrad. The last layer has no gradient and no base."""
    values = np.column_stack([velocity, shear, _density(velocity)])
    tops = np.flatnonzero(np.diff(depth) > 0)
    gradients = np.diff(values, axis=0)[tops] / np.diff(depth)[tops, None]
    rows = zip(np.r_[tops, len(depth) - 1], np.vstack([gradients, np.zeros(3)]), strict=True)
    return [
        f"LAYER {depth[top]:12.7f} " + " ".join(f"{x:10.6f}" for x in np.c_[values[top], gradient].ravel())
        for top, gradient in rows
    ]


def _density(velocity: Floats) -> Floats:
    """In g/cm³, by Gardner's rule: 1.74 Vp^¼."""
    return 1.74 * velocity**0.25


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
