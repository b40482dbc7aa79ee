"""Where a table of X,T column pairs gets its curves, and where it puts them back."""

from collections.abc import Collection, Sequence

from PySide6.QtGui import QColor

from hodograph.survey.editing import curve_at
from hodograph.survey.project import Curve
from hodograph_app.text.units import Units
from hodograph_app.widgets.fields import Measure


class PairSource:
    """Subclass this to show your own curves in a `PairTable`. The first five methods are required.

    Data of your own that go with each curve, such as a shot position, stay in step if you override
    `rearrange`.
    """

    has_roles = False
    """Whether a title has an arrow, which the header reports as `arrow_clicked`."""

    def curves(self) -> Sequence[Curve]:
        """The curves, in km and s."""
        raise NotImplementedError

    def store(self, curves: Sequence[Curve]) -> None:
        """Take the edited curves as one step that can be undone, then have the table `refresh`."""
        raise NotImplementedError

    def units(self) -> Units:
        raise NotImplementedError

    def title(self, index: int) -> str:
        """The heading of a column pair, which may lie beyond the last curve."""
        raise NotImplementedError

    def colour(self, index: int) -> QColor | str:
        raise NotImplementedError

    def explanation(self, index: int) -> str:
        """More about a column pair, for its tooltip."""
        return ""

    def position_measure(self) -> Measure:
        return "length"

    def rearrange(self, order: Sequence[int | None]) -> None:
        """Store the curves in this order of their old indices; None is a new, empty curve."""
        self.store([Curve() if index is None else curve_at(self.curves(), index) for index in order])

    def insert(self, index: int) -> None:
        count = len(self.curves())
        if index < count:
            self.rearrange([*range(index), None, *range(index, count)])

    def remove(self, indices: Collection[int]) -> None:
        self.rearrange([index for index in range(len(self.curves())) if index not in indices])

    def move(self, index: int, target: int) -> None:
        order = list(range(max(len(self.curves()), index + 1, target + 1)))
        order.insert(target, order.pop(index))
        self.rearrange(order)
