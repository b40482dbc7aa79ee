"""How well each number of layers fits, in words."""

from hodograph.result import LayerCount, Result, Support
from hodograph_app.output.report.columns import Columns
from hodograph_app.output.report.content import Block, Paragraph, ReportTable
from hodograph_app.text.i18n import counted, mark, tr
from hodograph_app.text.units import Units

_SUPPORT: dict[Support, str] = {
    "best": mark("the likeliest"),
    "possible": mark("also possible"),
    "too few": mark("too few"),
    "too many": mark("more than the picks show"),
}
_SMALL_RMS = 0.01
"""Below this many seconds a misfit is given in milliseconds."""


def fit_words(count: LayerCount, units: Units) -> str:
    """Such as "RMS 0.44 ms · the likeliest"."""
    rms = (Units(units.length, "ms") if count.rms < _SMALL_RMS else units).text(
        round(count.rms, 6), "time", 2
    )
    return f"{tr('RMS')} {rms} · {tr(_SUPPORT[count.support])}"


def count_blocks(result: Result, columns: Columns) -> list[Block]:
    """The table of the report; nothing if the counts were not compared."""
    if not (counts := result.layer_counts):
        return []
    misfits = columns.misfits([count.rms for count in counts])
    rows = [
        [tr("Layers"), tr("RMS"), ""],
        ["", columns.symbol("misfit"), ""],
        *([str(c.layers), rms, tr(_SUPPORT[c.support])] for c, rms in zip(counts, misfits, strict=True)),
    ]
    if result.project.parameters.uniform:
        remark = tr("Uniform layers are fitted to the first arrivals alone, without blunders or known facts.")
    else:
        remark = tr(
            "The layers are fitted to the first arrivals alone, without blunders or known facts. They may "
            "have gradients, so a few can fit as closely as many; the likeliest needs the least freedom."
        )
    best = next((count.layers for count in counts if count.support == "best"), None)
    asked = (result.given or result.project).parameters
    given = not (asked.auto_split or asked.layers)
    blocks: list[Block] = [ReportTable.from_rows(rows, head_rows=2, left=1), Paragraph(remark, wrap=True)]
    in_water = any(notice.code == "water_wave_used" for notice in result.notices)
    if given and best != (branches := sum(fit.kind == "refracted" for fit in result.fits) - in_water):
        lead = counted(
            "The model follows the {count} [branch|branches] that the interpreter gave, with any later "
            "arrivals in them. This table asks something else: how many layers the first arrivals alone "
            "would show, if nobody had said which wave each pick is.",
            branches,
        )
        blocks.insert(0, Paragraph(lead, wrap=True))
    return blocks
