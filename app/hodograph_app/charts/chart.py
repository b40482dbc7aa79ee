"""What a picture shows, as plain data. Marks hold stored values (km, s); the axes convert them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from hodograph_app.charts.axis import Axis

if TYPE_CHECKING:
    from hodograph_app.charts.marks import Mark


@dataclass(frozen=True, eq=False)
class Chart:
    """One pair of axes with its marks, drawn in order.

    `colours` gives the chart a colour bar for its `ColourMap` and for `Points` with `values`: blue to red
    if that axis is `symmetric`, else viridis. `equal` draws both axes to one scale. `height` is the
    chart's share of its column. With `share_x` it follows the chart above, which then drops its X labels.
    `message` is written across the chart, to say why it is empty; its axes then have no ticks. A window lays
    its handles only on charts that are `editable`.
    """

    x: Axis
    y: Axis
    marks: Sequence["Mark"] = ()
    title: str = ""
    colours: Axis | None = None
    equal: bool = False
    height: float = 1.0
    share_x: bool = False
    message: str = ""
    editable: bool = True


@dataclass(frozen=True, eq=False)
class Figure:
    """Columns of charts under one legend, which lists each distinct label among the marks once.

    `widths` are the columns' shares. `title` and `remark` are printed above a saved picture; the screen
    shows the remark alone, beside the readout. `size` is that of a saved picture, in millimetres, to which
    the legend and those lines are added.
    """

    columns: Sequence[Sequence[Chart]]
    widths: Sequence[float] = ()
    title: str = ""
    remark: str = ""
    size: tuple[float, float] = (170.0, 105.0)

    @classmethod
    def of(cls, *charts: Chart, **options: Any) -> "Figure":
        """Charts one above another."""
        return cls((charts,), **options)

    @property
    def charts(self) -> list[Chart]:
        return [chart for column in self.columns for chart in column]
