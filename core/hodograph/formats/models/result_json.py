"""A result as JSON, in km, s and km/s. Branches and rows count from 1."""

import json
import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from hodograph.inversion.elastic import ElasticLayer, elastic_layers, elastic_strata, vs30
from hodograph.model import Model
from hodograph.result import CurveFit, Result, Stratum, Waveguide


def result_data(result: Result) -> dict[str, Any]:
    """The keys that docs/command-line.md lists, except the messages, which the application words."""
    data: dict[str, Any] = {
        "title": result.project.title,
        "wave": result.wave,
        "models": [_model(model) for model in result.models],
        "verdict": result.verdict and result.verdict.grade,
        "rms": result.rms,
        "time_shift": result.time_shift,
        "source_depth": result.source_depth,
        "waveguides": [_with_branch_number(guide) for guide in result.waveguides],
        "strata": [_with_branch_number(stratum) for stratum in result.strata],
        "curves": [_curve(fit) for fit in result.fits],
        "outliers": [pick for fit in result.fits for pick in _outliers(result, fit)],
    }
    if result.shear:
        data["shear"] = result_data(result.shear)
        data["elastic"] = [
            {"z_top": e.z_top, "z_bottom": e.z_bottom} | _elastic(e) for e in elastic_layers(result)
        ]
        for row, layer in zip(data["strata"], elastic_strata(result), strict=True):
            row |= _elastic(layer)
    if site := vs30(result):
        data |= {"vs30": site.velocity, "vs30_error": site.error, "vs30_interval": site.interval}
    if search := result.source_search:
        data |= {"inflection_offset": search.inflection, "source_depth_error": search.depth_error}
        if search.depth_interval:
            data["source_depth_interval"] = search.depth_interval
    if result.layer_counts:
        data["layer_counts"] = [count._asdict() for count in result.layer_counts]
    if band := result.uncertainty:
        data["band"] = {"z": band.z, "v_low": band.v_low, "v_high": band.v_high}
        if band.source_depth_error is not None:
            data["source_depth_error"] = band.source_depth_error
    return data


def json_line(data: Any) -> str:
    """One line of ASCII JSON that any parser takes: arrays become lists, and NaN and infinity null."""
    return json.dumps(_plain(data), allow_nan=False)


def _plain(value: Any) -> Any:
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def _elastic(layer: ElasticLayer | None) -> dict[str, Any]:
    names = {"vp": "vp", "vs": "vs", "vp_vs": "ratio", "poisson": "poisson"}
    return {
        key + ending: layer and getattr(layer, name + ending)
        for key, name in names.items()
        for ending in ("", "_error", "_interval")
    }


def _model(model: Model) -> dict[str, Any]:
    keys = ("z_top", "z_bottom", "v_top", "v_bottom", "origin")
    rows = zip(*(getattr(model, key) for key in keys), strict=True)
    return {"layers": [dict(zip(keys, row, strict=True)) for row in rows]}


def _with_branch_number(item: Waveguide | Stratum) -> dict[str, Any]:
    return vars(item) | {"branch": item.branch + 1 if item.branch >= 0 else None}


def _curve(fit: CurveFit) -> dict[str, Any]:
    return {
        "kind": fit.kind,
        "number": fit.index + 1,
        "picks": len(fit.picks),
        "rms": fit.rms,
        "spline_rms": fit.spline_rms,
    }


def _outliers(result: Result, fit: CurveFit) -> list[dict[str, Any]]:
    """A pick is named by the user's own table, column and row. `branch` is the curve it was fitted on."""
    cells = result.cells(fit) if fit.outlier.any() else []
    curve, residual = result.project.table(fit.kind)[fit.index], fit.residual
    return [
        {
            "kind": cells[entry].table,
            "number": cells[entry].curve + 1,
            "row": (cells[entry].row or 0) + 1,
            "branch": fit.index + 1 if fit.kind == "refracted" else None,
            "x": curve.x[fit.picks[entry]],
            "t": curve.t[fit.picks[entry]],
            "residual": residual[entry],
            "weight": fit.weight[entry],
        }
        for entry in np.flatnonzero(fit.outlier)
    ]
