"""What the ring tool hands over. Qt is loaded only when the pictures are asked for."""

from functools import partial
from typing import TYPE_CHECKING

from hodograph.numerics.arrays import Floats
from hodograph.tools.ring.tomography import Tomogram
from hodograph_app.output.tool_output import Output
from hodograph_app.text.units import Units
from hodograph_app.tools.ring.report import ring_report
from hodograph_app.tools.ring.story import ring_story

if TYPE_CHECKING:
    from hodograph_app.charts.chart import Figure


def ring_output(tomogram: Tomogram, units: Units) -> Output:
    def figures() -> dict[str, "Figure"]:
        from hodograph_app.tools.ring.figures import Pictures

        return Pictures(tomogram, units).all()

    return Output(
        partial(ring_report, tomogram, units),
        partial(_nodes, tomogram, units),
        figures,
        partial(ring_story, tomogram, units),
    )


def _nodes(tomogram: Tomogram, units: Units) -> dict[str, Floats]:
    suffixes = dict.fromkeys("xyz", f"_{units.length}") | dict.fromkeys(("v", "dv"), f"_{units.length}_s")
    return {
        name + suffixes.get(name, ""): values * (units.scale("length") if name in suffixes else 1)
        for name, values in tomogram.node_table().items()
    }
