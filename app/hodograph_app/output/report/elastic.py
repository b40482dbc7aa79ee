"""P and S velocities side by side, and Vs30."""

import math

from hodograph.formats.models.result_layout import MISSING
from hodograph.inversion.elastic import LIMITS, ElasticLayer, elastic_layers, elastic_strata, vs30
from hodograph.result import Result
from hodograph_app.output.report.columns import Columns, heading
from hodograph_app.text.i18n import tr
from hodograph_app.text.intervals import measured_text, precision
from hodograph_app.text.units import Units

_ROUGH = 0.1
"""A depth that is no boundary, but only the end of one wave's rays, is rounded to this share of it."""


def of_shear(title: str) -> str:
    """The title of a section or a sheet, for the S waves."""
    return f"{title} (S)"


def elastic_rows(result: Result, columns: Columns) -> list[list[str]]:
    """Under a row of headings and a row of units; no rows at all without both waves."""
    if not (layers := elastic_layers(result)):
        return []
    length, speed = columns.symbol("depth"), columns.symbol("velocity")
    return [
        [heading("z_top"), heading("z_bottom"), "Vp", "Vs", "Vp/Vs", tr("Poisson's ratio")],
        [length, length, speed, speed, "", ""],
        *(_row(layer, result, columns) for layer in layers),
    ]


def shear_remarks(result: Result, units: Units) -> list[str]:
    """Whose velocities the layers are, if that needs saying, and Vs30."""
    lines = [tr("These are the velocities of S waves.")] if result.wave == "S" else []
    if result.shear:
        lines.append(
            tr("The layers' velocities are those of P waves. Vp and Vs are means over each interval.")
        )
        if _lacks_ratios(result):
            lines.append(tr("Vp/Vs is given only at depths that the rays of both waves sample."))
    if site := vs30(result):
        text = (
            tr("Vs30 = {velocity}, with the half-space carried down to 30 m.")
            if site.extended
            else "Vs30 = {velocity}."
        )
        lines.append(
            text.format(velocity=units.with_error(site.velocity, site.error, "velocity", site.interval))
        )
    return lines


def _lacks_ratios(result: Result) -> bool:
    """Whether the rows leave out any depth of either model."""
    layers, ends = elastic_layers(result), (one.strata[-1] for one in (result, result.shear) if one)
    covered = sum((layer.z_bottom or math.inf) - layer.z_top for layer in layers)
    deepest = max(math.inf if last.half_space else last.z_bottom for last in ends)
    return None in elastic_strata(result) or covered < 0.99 * deepest


def _row(layer: ElasticLayer, result: Result, columns: Columns) -> list[str]:
    strata = [*result.strata, *(result.shear.strata if result.shear else ())]

    def depth(z: float) -> str:
        """Rounded as in the table of the wave whose boundary it is."""
        bases = (s for s in strata if not s.open_below and math.isclose(s.z_bottom, z, rel_tol=1e-3))
        error = next((precision(*s.measured("z_bottom")) for s in bases), _ROUGH * z)
        return columns.rounded(z, "depth", error) if z else "0"

    return [
        depth(layer.z_top),
        MISSING if layer.z_bottom is None else depth(layer.z_bottom),
        columns.text(layer.vp, "velocity", layer.vp_error, layer.vp_interval),
        columns.text(layer.vs, "velocity", layer.vs_error, layer.vs_interval),
        measured_text(layer.ratio, layer.ratio_error, layer.ratio_interval, limit=LIMITS["ratio"]),
        MISSING
        if layer.poisson is None
        else measured_text(
            layer.poisson, layer.poisson_error, layer.poisson_interval, limit=LIMITS["poisson"]
        ),
    ]
