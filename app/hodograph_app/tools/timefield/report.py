"""The outcome of either mode as a status line, a report and columns of numbers. Needs no Qt."""

from itertools import product

import numpy as np

from hodograph.formats.models.result_layout import MISSING
from hodograph.numerics.arrays import Floats
from hodograph.tools.timefield.arrivals import Arrival, TracedSurvey
from hodograph.tools.timefield.field import TimeField
from hodograph_app.output.report.content import Paragraph, Report, ReportTable
from hodograph_app.text.i18n import counted, tr
from hodograph_app.text.numbers import digit_places, error_places, number_text, significant
from hodograph_app.text.units import Units
from hodograph_app.tools.timefield.quantities import (
    COUNT,
    DIVERGENCE,
    LENGTH,
    QUANTITIES,
    SPREADING,
    TIME,
    Quantity,
)

Outcome = TimeField | TracedSurvey
Columns = dict[str, tuple[Quantity, Floats]]


def summary_text(outcome: Outcome, units: Units) -> str:
    if isinstance(outcome, TracedSurvey):
        flagged = sum(arrival.at_caustic or arrival.caustics > 0 for arrival in outcome.arrivals)
        parts = [
            counted("{count} [receiver|receivers]", len(outcome.receivers)),
            counted("{count} [ray|rays]", len(outcome.arrivals)),
            tr("{count} with caustics").format(count=flagged),
        ]
    else:
        parts = [
            counted("{count} [shot|shots]", len(np.unique(outcome.picks.shot))),
            counted("{count} [pick|picks]", len(outcome.picks)),
            tr("{count} with T12").format(count=int(np.isfinite(outcome.values["t12"]).sum())),
        ]
        if outcome.scatter:
            parts.append(tr("scatter {time}").format(time=units.text(outcome.scatter, "time", 2)))
    return " · ".join(parts)


def timefield_report(outcome: Outcome, units: Units) -> Report:
    if isinstance(outcome, TracedSurvey):
        table = ReportTable(_arrival_columns(outcome, units), head_rows=2)
    else:
        table = ReportTable.from_rows(_range_rows(outcome, units), head_rows=1, left=3)
    return Report("", [Paragraph(summary_text(outcome, units)), table])


def _digits(field: TimeField) -> int:
    """As many as a typical T12 deserves. The other derivatives come from the same fits."""
    known = np.isfinite(field.values["t12"])
    if not known.any():
        return 2
    size, margin = (float(np.median(np.abs(field.values[name][known]))) for name in ("t12", "t12_margin"))
    return int(np.clip(error_places(size, margin) - digit_places(size, 0), 2, 4))


def _range_rows(field: TimeField, units: Units) -> list[list[str]]:
    rows = [["", "", "", tr("Estimated at"), tr("Least value"), tr("Median value"), tr("Greatest value")]]
    for name, quantity in QUANTITIES.items():
        values = field.values[name][np.isfinite(field.values[name])] * quantity.scale(units)
        digits = 2 if name in ("t12_error", "t12_margin") else _digits(field)
        texts = (
            [number_text(v, digits) for v in np.quantile(values, (0, 0.5, 1))]
            if len(values)
            else [MISSING] * 3
        )
        rows.append([tr(quantity.title), quantity.symbol, quantity.unit(units), str(len(values)), *texts])
    return rows


def _arrival_columns(traced: TracedSurvey, units: Units) -> list[list[str]]:
    table = columns(traced)
    titles = {"receiver_x": "X", "receiver_y": "Y", "receiver_z": "Z", "t": "T", "spreading": "G"}
    titles |= {f"{name}_xx": f"{name.upper()} xx" for name in ("t11", "t12", "t22", "txx", "tll")}
    numbers = [
        [title, quantity.unit(units), *(significant(v * quantity.scale(units), 4) for v in values)]
        for name, title in titles.items()
        for quantity, values in [table[name]]
    ]
    first = ["", "", *(str(arrival.receiver + 1) for arrival in traced.arrivals)]
    return [first, *numbers, ["", "", *map(caustic_text, traced.arrivals)]]


def caustic_text(arrival: Arrival) -> str:
    if arrival.at_caustic:
        return tr("At a caustic")
    return tr("Past a caustic") if arrival.caustics else ""


def columns(outcome: Outcome) -> Columns:
    """Every number, in km and s, with a row for each pick or each ray."""
    if isinstance(outcome, TimeField):
        picks = outcome.picks
        places = {"source_x": picks.source, "receiver_x": picks.receiver}
        places |= {"midpoint": picks.midpoint, "half_offset": picks.half_offset}
        table: Columns = {name: (LENGTH, values) for name, values in places.items()}
        table["t"] = TIME, picks.time
        return table | {name: (quantity, outcome.values[name]) for name, quantity in QUANTITIES.items()}
    rays = outcome.arrivals
    numbers = np.array([ray.receiver for ray in rays])
    table = {"receiver": (COUNT, numbers + 1)}
    table |= {f"receiver_{axis}": (LENGTH, outcome.receivers[numbers, k]) for k, axis in enumerate("xyz")}
    table["t"] = TIME, np.array([ray.time for ray in rays])
    own = {"spreading": SPREADING, "divergence": DIVERGENCE, "caustics": COUNT, "at_caustic": COUNT}
    table |= {name: (kind, np.array([getattr(ray, name) for ray in rays])) for name, kind in own.items()}
    for name in rays[0].derivatives:
        values = np.array([ray.derivatives[name] for ray in rays])
        labels = map("".join, product("xyz", repeat=values.ndim - 1))
        for label, component in zip(labels, values.reshape(len(rays), -1).T, strict=True):
            table[f"{name}_{label}"] = QUANTITIES[name], component
    return table
