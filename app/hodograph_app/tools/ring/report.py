"""A tomogram in words: its summary and the table of rings. Needs no Qt."""

from typing import Any

import numpy as np

from hodograph.formats.models.result_layout import places_for
from hodograph.tools.ring.cap import Cap
from hodograph.tools.ring.tomography import Tomogram
from hodograph_app.output.report.content import Paragraph, Report, ReportTable
from hodograph_app.text.i18n import counted, tr
from hodograph_app.text.numbers import fixed_texts, significant
from hodograph_app.text.units import Quantity, Units


def ring_name(number: int, cap: Cap, units: Units) -> str:
    return tr("Ring {number}, r = {radius}").format(
        number=number, radius=units.text(cap.ring.radius, "length")
    )


def method_text(tomogram: Tomogram) -> str:
    if not tomogram.iterations:
        return tr("One linear pass")
    return counted("Bent rays, {count} [pass|passes]", tomogram.iterations)


def summary_text(tomogram: Tomogram, units: Units) -> str:
    """One line for a status bar or the head of a report."""
    background = tomogram.background
    parts = (
        counted("{count} [ring|rings]", len(tomogram.caps)),
        counted("{count} [chord|chords]", sum(len(cap.chords) for cap in tomogram.caps)),
        f"A = {units.text(background.velocity, 'velocity', 4)}",
        f"B = {significant(background.gradient, 4)} 1/{tr('s')}",
        method_text(tomogram),
        tr("RMS {rms}").format(rms=units.text(tomogram.rms, "time", 2)),
    )
    return " · ".join(parts)


def ring_report(tomogram: Tomogram, units: Units) -> Report:
    caps = tomogram.caps
    anomalies = [cap.anomaly(cap.nodes) for cap in caps]

    def column(title: str, quantity: Quantity, values: list[Any], digits: int) -> list[str]:
        shown = np.array(values) * units.scale(quantity)
        return [title, units.symbol(quantity), *fixed_texts(shown, places_for([shown], digits))]

    table = [
        [tr("Ring"), "", *(str(number) for number in range(1, len(caps) + 1))],
        column(tr("Radius"), "length", [cap.ring.radius for cap in caps], 4),
        column(tr("Depth"), "length", [cap.nodes[:, 2].max() for cap in caps], 3),
        [tr("Chords"), "", *(str(len(cap.chords)) for cap in caps)],
        column(tr("Least δV"), "velocity", [anomaly.min() for anomaly in anomalies], 3),
        column(tr("Greatest δV"), "velocity", [anomaly.max() for anomaly in anomalies], 3),
        column(tr("RMS"), "time", [cap.rms for cap in caps], 2),
    ]
    return Report("", [Paragraph(summary_text(tomogram, units)), ReportTable(table, head_rows=2)])
