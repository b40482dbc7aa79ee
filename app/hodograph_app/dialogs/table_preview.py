"""The import preview: choose a table's sheet, encoding, decimal mark and units, and assign its columns."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import lru_cache, partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QGridLayout, QLabel, QLineEdit, QTableWidget, QTableWidgetItem, QWidget

from hodograph.errors import Cancelled, HodographError, Notice
from hodograph.formats.options import ReadOptions, Role
from hodograph.formats.tables.block import Block
from hodograph.formats.tables.cells import column_name
from hodograph.formats.tables.clock import origin_seconds
from hodograph.formats.tables.columns import guess_roles, lacks_origin_time, pair_columns, with_station_roles
from hodograph.formats.tables.header_units import UNITS
from hodograph.formats.tables.numerals import Cells
from hodograph.formats.tables.reading import Table
from hodograph.survey.plausibility import median_velocity
from hodograph_app.dialogs.waiting import patiently
from hodograph_app.text.cell_reading import SAMPLE_ROWS
from hodograph_app.text.i18n import tr
from hodograph_app.text.units import unit_text
from hodograph_app.text.wording import describe
from hodograph_app.widgets.dialog_frame import Choice, Dialog
from hodograph_app.widgets.fields import units_with_scales
from hodograph_app.widgets.messages import plain_label
from hodograph_app.widgets.style import branch_colour

CellReader = Callable[[str | None, str | None], Cells]
"""Gives a table's cells for a sheet's name and an encoding, either of which may be None."""

_SHOWN_ROWS = 100
_LENGTHS = ("km", "m", "cm", "mm", "ft", "yd", "mi")
_SHOWN_COLUMNS = 200
_MOST_SUMMED_ROWS = 20_000
"""The summary follows every choice at once, so of a longer table it reads only the top."""


class TablePreview(Dialog):
    """`sheets` and `has_encoding` say which choices the source offers. `options` holds the answers."""

    def __init__(
        self,
        parent: QWidget | None,
        name: str,
        read: CellReader,
        options: ReadOptions,
        *,
        sheets: Sequence[str] = (),
        has_encoding: bool = False,
        doubts: Sequence[Notice] = (),
    ) -> None:
        super().__init__(parent, tr("Import: {name}").format(name=name))
        self._read, self._given = lru_cache(maxsize=4)(read), options
        self.cells: Cells = []
        self._unreadable = ""
        self.roles: list[Choice] = []
        self.sheet = Choice((sheet, sheet) for sheet in sheets)
        self.encoding = Choice(_encodings())
        self.decimal = Choice([(None, tr("Automatic")), (".", tr("Point: 1.5")), (",", tr("Comma: 1,5"))])
        self.length = Choice(
            [(UNITS[name].scale, unit_text(name)) for name in _LENGTHS], options.length_scale
        )
        self.time = Choice([(1.0, tr("s")), (1000.0, tr("ms"))], options.time_scale)
        self.origin, self._origin_label = QLineEdit(placeholderText=tr("hh:mm:ss")), QLabel(tr("Origin time"))
        self.grid, self.summary = QTableWidget(), plain_label()
        self._lay_out(bool(sheets), has_encoding, doubts)
        self.sheet.currentIndexChanged.connect(self._load)
        self.encoding.currentIndexChanged.connect(self._load)
        for choice in (self.decimal, self.length, self.time):
            choice.currentIndexChanged.connect(self._summarise)
        self.origin.textChanged.connect(self._summarise)
        self._load()
        self.resize(800, 520)

    def options(self) -> ReadOptions:
        return replace(
            self._given,
            length_scale=self.length.value(),
            time_scale=self.time.value(),
            encoding=self.encoding.value(),
            decimal=self.decimal.value(),
            sheet=self.sheet.value(),
            origin_time=None if self.origin.isHidden() else origin_seconds(self.origin.text()),
            roles=(*(choice.value() for choice in self.roles), *self._unseen_roles),
            elevations_by_header=False,
        )

    def check(self) -> str:
        self._summarise()
        return self.problem_label.text()

    def _lay_out(self, has_sheets: bool, has_encoding: bool, doubts: Sequence[Notice]) -> None:
        choices = {tr("Sheet"): self.sheet} if has_sheets else {}
        choices |= {tr("Encoding"): self.encoding} if has_encoding else {}
        choices |= {
            tr("Decimal mark"): self.decimal,
            tr("Distances in"): self.length,
            tr("Times in"): self.time,
        }
        row = QGridLayout()
        for column, (name, choice) in enumerate(choices.items()):
            choice.setAccessibleName(name)
            row.addWidget(QLabel(name), 0, column)
            row.addWidget(choice, 1, column)
        self.origin.setAccessibleName(self._origin_label.text())
        self.origin.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * 15))
        row.addWidget(self._origin_label, 0, len(choices))
        row.addWidget(self.origin, 1, len(choices))
        row.setColumnStretch(len(choices) + 1, 1)
        self.body.addLayout(row)
        advice = tr("Check what each column holds. Each distance column and its time column make one curve.")
        self.body.addWidget(plain_label("\n".join([advice, *map(describe, doubts)])))
        self.grid.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.grid.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        self.grid.setTabKeyNavigation(False)
        self.grid.setWordWrap(False)
        self.grid.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 5)
        self.body.addWidget(self.grid, 1)
        self.body.addWidget(self.summary)

    def _load(self) -> None:
        try:
            read = partial(self._read, self.sheet.value(), self.encoding.value())
            self.cells, self._unreadable = patiently(self._host(), read), ""
        except Cancelled:
            if not self.isVisible():
                raise
            self.reject()
            return
        except HodographError as error:
            self.cells, self._unreadable = [], describe(error.notice)
        sample = Block(self.cells[:SAMPLE_ROWS])
        timed = (
            Block(self.cells[:SAMPLE_ROWS], origin_time=0.0) if lacks_origin_time(sample, None) else sample
        )
        for widget in (self._origin_label, self.origin):
            widget.setVisible(bool(sample.clocks))
        if timed is not sample:
            self.origin.setFocus()
        roles = with_station_roles(timed, guess_roles(timed).roles)
        self._unseen_roles = roles[_SHOWN_COLUMNS:]
        self._fill(timed, sample.cells, roles[:_SHOWN_COLUMNS])
        self._summarise()

    def _host(self) -> QWidget | None:
        return self if self.isVisible() else self.parentWidget()

    def _fill(self, sample: Block, cells: Cells, roles: Sequence[Role]) -> None:
        """Row 0 holds the choices. The rows above the data are grey."""
        rows, grid = cells[: sample.first_row + _SHOWN_ROWS], self.grid
        grid.setRowCount(0)
        grid.setRowCount(len(rows) + 1)
        grid.setColumnCount(len(roles))
        grid.setHorizontalHeaderLabels([column_name(column) for column in range(len(roles))])
        grid.setVerticalHeaderLabels(["", *(str(row + 1) for row in range(len(rows)))])
        self.roles = [Choice(_roles(), role) for role in roles]
        previous: QWidget = self.origin
        for column, choice in enumerate(self.roles):
            choice.setAccessibleName(column_name(column))
            choice.currentIndexChanged.connect(self._summarise)
            grid.setCellWidget(0, column, choice)
            grid.setColumnWidth(column, choice.sizeHint().width())
            grid.setRowHeight(0, choice.sizeHint().height())
            self.setTabOrder(previous, previous := choice)
            for row, texts in enumerate(rows):
                grid.setItem(row + 1, column, item := QTableWidgetItem(texts[column][:200]))
                if row < sample.first_row:
                    item.setForeground(self.palette().color(QPalette.ColorRole.PlaceholderText))
                elif sample.contents[column] == "numbers":
                    item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)

    def _summarise(self) -> None:
        """Show what the table would give, or why it gives nothing."""
        problem, tints = self._unreadable, {}
        self.summary.clear()
        try:
            table = Table(self.cells[:_MOST_SUMMED_ROWS], self.options())
            problem = self._describe(table)
            pairs = enumerate(pair_columns(table.roles))
            tints = {column: index for index, pair in pairs for column in pair if column is not None}
        except HodographError as error:
            problem = problem or describe(error.notice)
        self._tint(tints)
        self.show_problem(problem)
        self.ok_button.setEnabled(not problem)

    def _describe(self, table: Table) -> str:
        first = pair_columns(table.roles)[0]
        for choice, column, scale in (
            (self.length, first.x, table.length_scale),
            (self.time, first.t, table.time_scale),
        ):
            choice.setEnabled(table.sheet.headers[column].unit is None)
            choice.blockSignals(True)
            choice.set_value(scale)
            choice.blockSignals(False)
        self.length.setItemText(0, "°" if table.degrees else tr("km"))
        picks = table.line().line
        count = sum(int(table.sheet.complete(pair[:2]).sum()) for pair in pair_columns(table.roles))
        whole = len(self.cells) <= _MOST_SUMMED_ROWS
        parts = [tr("{count} [pick|picks]", count).format(count=count if whole else f"≥ {count}")]
        if not table.degrees and (velocity := median_velocity(picks.offset, picks.t)):
            units = units_with_scales(table.length_scale, table.time_scale)
            parts.append(
                tr("Typical distance over time: {velocity}").format(velocity=units.text(velocity, "velocity"))
            )
        self.summary.setText(" · ".join(parts))
        return "" if count or not whole else tr("No row has both a distance and a time in these columns.")

    def _tint(self, curves: dict[int, int]) -> None:
        for column in range(self.grid.columnCount()):
            colour = branch_colour(curves.get(column, 0))
            colour.setAlpha(45 if column in curves else 0)
            for row in range(1, self.grid.rowCount()):
                if (item := self.grid.item(row, column)) is not None:
                    item.setBackground(colour)


def _roles() -> list[tuple[Role, str]]:
    return [
        ("skip", tr("Not used")),
        ("x", tr("Distance X")),
        ("t", tr("Time T")),
        ("reverse", tr("Reverse T")),
        ("error", tr("Error of T")),
        ("phase", tr("Phase")),
        ("shot", tr("Shot's X")),
        ("shot_elevation", tr("Shot elev.")),
        ("receiver_elevation", tr("Receiver elev.")),
        ("record", tr("Record no.")),
        ("shot_depth", tr("Shot's depth")),
        ("shot_y", tr("Shot's northing")),
        ("receiver_y", tr("Receiver's northing")),
    ]


def _encodings() -> list[tuple[str | None, str]]:
    return [
        (None, tr("Automatic")),
        ("utf-8", "UTF-8"),
        ("utf-16", "UTF-16"),
        ("cp1251", tr("Cyrillic (Windows)")),
        ("cp866", tr("Cyrillic (DOS)")),
        ("cp1258", tr("Vietnamese (Windows)")),
        ("cp1252", tr("Western (Windows)")),
    ]
