"""A section for other programs: a table, a Surfer grid and VTK.

Each writer takes the number of the file's units of length in a kilometre, and gives velocity in those
units a second.
"""

import numpy as np

from hodograph.line.result import VelocitySection
from hodograph.numerics.arrays import Floats
from hodograph.survey.display import length_name

SURFER_BLANK = 1.70141e38
"""Surfer's mark for a node without a value."""
SURFER_ROWS = (150, 600)
"""The fewest and the most rows of the even grid. Between them, its cells are square."""


def section_table(section: VelocitySection, per_km: float = 1.0) -> bytes:
    """CSV of x, elevation, velocity and depth at every covered node."""
    unit = length_name(per_km)
    columns = np.broadcast_arrays(section.x[:, None], section.elevation, section.velocity, section.depth)
    rows = np.array([column[section.covered] for column in columns]).T * per_km
    lines = [f"x_{unit},elevation_{unit},velocity_{unit}_s,depth_{unit}"]
    lines += [f"{x:.10g},{elevation:.8g},{v:.5g},{depth:.6g}" for x, elevation, v, depth in rows.tolist()]
    return "\n".join([*lines, ""]).encode("ascii")


def surfer_grid(section: VelocitySection, per_km: float = 1.0) -> bytes:
    """Surfer 6 text grid (DSAA) against x and elevation, blank above the ground and where no ray passes."""
    top, bottom = section.surface.max(), section.elevation[section.covered].min()
    count = int(np.clip((top - bottom) / (section.x[1] - section.x[0]), *SURFER_ROWS))
    values = section.at_elevations(np.linspace(bottom, top, count)).T * per_km
    lines = [
        "DSAA",
        f"{len(section.x)} {count}",
        _numbers(section.x[[0, -1]] * per_km, 10),
        _numbers(np.array([bottom, top]) * per_km, 10),
        _numbers(np.array([np.nanmin(values), np.nanmax(values)])),
    ]
    for row in np.nan_to_num(values, nan=SURFER_BLANK):
        lines += [*(_numbers(row[start : start + 10]) for start in range(0, len(row), 10)), ""]
    return "\n".join(lines).encode("ascii")


def vtk_grid(section: VelocitySection, per_km: float = 1.0) -> bytes:
    """Legacy VTK structured grid of x and elevation (y), with `velocity` and `covered` (0 or 1)."""
    across, down = section.velocity.shape
    x, elevation = np.tile(section.x, down) * per_km, section.elevation.T.ravel() * per_km
    lines = [
        "# vtk DataFile Version 3.0",
        f"Hodograph section, in {length_name(per_km)} and {length_name(per_km)}/s",
        "ASCII",
        "DATASET STRUCTURED_GRID",
        f"DIMENSIONS {across} {down} 1",
        f"POINTS {across * down} double",
        *(f"{along:.10g} {up:.8g} 0" for along, up in zip(x.tolist(), elevation.tolist(), strict=True)),
        f"POINT_DATA {across * down}",
        "FIELD values 2",
        f"velocity 1 {across * down} double",
        *map(_numbers, section.velocity.T * per_km),
        f"covered 1 {across * down} int",
        *map(_numbers, section.covered.T * 1.0),
    ]
    return "\n".join([*lines, ""]).encode("ascii")


def _numbers(values: Floats, digits: int = 6) -> str:
    return " ".join(f"{value:.{digits}g}" for value in values.tolist())
