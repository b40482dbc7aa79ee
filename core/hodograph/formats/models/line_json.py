"""The result for a line as JSON, in km, s and km/s."""

from dataclasses import asdict
from typing import Any

import numpy as np

from hodograph.formats.models.result_json import result_data
from hodograph.line.result import LineResult

_VELOCITY_DECIMALS = 5
"""A centimetre a second. All the digits would make the section three times as long."""


def line_data(result: LineResult) -> dict[str, Any]:
    """The keys that docs/command-line.md lists, except the messages, which the application words."""
    section, line = result.section, result.line
    faults = np.flatnonzero(np.isin(result.status, ("blunder", "reciprocal")))
    columns = line.shot_x, line.receiver_x, line.t, result.residual, result.status
    return {
        "mean": result_data(result.mean),
        "shots": [asdict(shot) for shot in result.shots],
        "section": {
            "x": section.x,
            "surface": section.surface,
            "depth": section.depth,
            "v": section.velocity.round(_VELOCITY_DECIMALS),
            "covered": section.covered,
            "boundaries": section.boundaries,
        },
        "rms": result.rms,
        "noise": result.noise,
        "picks": int((result.status == "fitted").sum()),
        "outliers": [
            dict(zip(("shot_x", "receiver_x", "t", "residual", "reason"), row, strict=True))
            for row in zip(*(column[faults] for column in columns), strict=True)
        ],
    }
