"""The frame of a tool that has tables of input, and a report and values to export."""

from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path

from PySide6.QtWidgets import QComboBox, QStackedWidget, QWidget

from hodograph.errors import HodographError
from hodograph.formats.options import ReadOptions
from hodograph_app.charts.save_dialog import save_pictures_dialog
from hodograph_app.output.export import save_text
from hodograph_app.output.tool_output import Output
from hodograph_app.state.document import Document
from hodograph_app.tables.sheet import SheetView
from hodograph_app.text.i18n import mark, tr
from hodograph_app.text.units import UNIT_CHOICES, Units
from hodograph_app.tools.base import T, ToolWindow
from hodograph_app.widgets.actions import Action, report_action
from hodograph_app.widgets.file_dialogs import ask_save
from hodograph_app.widgets.helpers import commit_editor
from hodograph_app.widgets.messages import show_error
from hodograph_app.widgets.start_page import StartPage, Welcome
from hodograph_app.widgets.text_pane import TextPane

_UNITS = tuple(UNIT_CHOICES)


def reading_options(units: Units) -> ReadOptions:
    """A table whose headers name no unit is in the window's."""
    return ReadOptions(units.scale("length"), units.scale("time"))


class SurveyWindow(ToolWindow[T]):
    """Adds a choice of units, the export of values and of all pictures, and `report`, for the tool to place.

    A tool supplies `output`, `is_empty`, `purpose` and `steps` as well, and calls this class's `show_outcome`
    from its own. While it is empty, a start page stands in for its views.
    """

    purpose = ""
    """A marked English text, for the start page."""

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self.report = TextPane(lambda most_rows: self._report_text())
        self.report.save_requested.connect(self._save_report)
        self.paste_action = Action(self, mark("Paste"), self._paste, picture="paste")
        self.export_action = Action(
            self, mark("Export values…"), self._export, picture="export", keys="Ctrl+Shift+E"
        )
        self.all_pictures_action = Action(
            self, mark("Save all pictures…"), self._save_all_pictures, picture="picture", keys="Ctrl+Shift+P"
        )
        self.paper_action = report_action(self, self._save_paper)
        self.report.offer(self.paper_action)
        for action in (self.export_action, self.all_pictures_action, self.paper_action):
            action.setEnabled(False)
        self.units_box = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.units_box.addItems([""] * len(_UNITS))
        self.units_box.activated.connect(lambda row: document.edit_extra("units", asdict(_UNITS[row])))
        document.changed.connect(self._show_units)
        self._show_units()
        self.save_action.setPriority(Action.Priority.LowPriority)  # An icon without its text.
        self.toolbar.insertAction(self.example_action, self.save_action)
        self.toolbar.insertWidget(self.undo_action, self.units_box)
        self.toolbar.add(self.all_pictures_action, self.export_action, self.paper_action)
        self.toolbar.addSeparator()

    def output(self, outcome: T) -> Output:
        raise NotImplementedError

    def steps(self) -> str:
        """How to begin, as a marked English text."""
        raise NotImplementedError

    def is_empty(self) -> bool:
        """Whether Start would have nothing to work on."""
        raise NotImplementedError

    def set_panes(self, inputs: QWidget, views: QWidget, inputs_width: int = 400) -> None:
        first_steps = [self.paste_action, self.open_action, self.example_action]
        self.start_page = StartPage(lambda: Welcome(self.title, self.purpose, self.steps()), first_steps)
        self._input_pane, self._pages = inputs, QStackedWidget()
        self._pages.addWidget(views)
        self._pages.addWidget(self.start_page)
        super().set_panes(inputs, self._pages, inputs_width)

    def show_outcome(self, outcome: T | None) -> None:
        self.report.set_ready(outcome is not None)
        for action in (self.export_action, self.all_pictures_action, self.paper_action):
            action.setEnabled(outcome is not None)

    def save_file(self, title: str, name: str, filters: list[str], write: Callable[[Path], None]) -> None:
        """Ask where to save, offering the project's name with the tool's and `name` after it."""
        if path := ask_save(self, title, f"{self.document.stem}-{self.key}-{name}", filters):
            try:
                write(path)
            except HodographError as error:
                show_error(self, error.notice, self.document.units)

    def retranslate(self) -> None:
        for index, units in enumerate(_UNITS):
            self.units_box.setItemText(index, f"{units.symbol('length')}, {units.symbol('time')}")
        self.units_box.setAccessibleName(tr("Units"))
        self.units_box.setToolTip(tr("Choose the units before pasting. They apply to the whole project."))
        super().retranslate()

    def _refresh(self) -> None:
        super()._refresh()
        self.start_page.retranslate()
        self._pages.setCurrentIndex(self.outcome is None and self.is_empty())

    def _paste(self) -> None:
        """Into the table in view, or else into the first."""
        tables = self._input_pane.findChildren(SheetView)
        table = next((table for table in tables if table.isVisible()), tables[0])
        table.setFocus()
        table.paste()

    def _show_units(self) -> None:
        self.units_box.setCurrentIndex(_UNITS.index(self.document.units))

    def _report_text(self) -> str:
        if (outcome := self.outcome) is None:
            return ""
        return self.output(outcome).report_text(self.document.units, self.notices(outcome))

    def _save_report(self) -> None:
        text = self._report_text()
        self.save_file(tr("Report"), "report", [tr("Text") + " (*.txt)"], lambda path: save_text(path, text))

    def _save_paper(self) -> None:
        from hodograph_app.dialogs.report import ask_report

        commit_editor()
        if (outcome := self.runner.fresh) is None:
            return show_error(self, HodographError("report_needs_result").notice)
        output, notices = self.output(outcome), [*self.messages.notices]
        name = f"{self.document.stem}-{self.key}-report"
        if order := ask_report(self, self.document, name, bool(output.story().appendix_from)):
            order.write(self, lambda: output.draft(self.document.units, notices))

    def _export(self) -> None:
        filters = [tr("Table for a spreadsheet") + " (*.csv)", tr("Tab-separated table") + " (*.txt)"]
        if self.outcome is not None:
            self.save_file(
                self.export_action.iconText(), "values", filters, self.output(self.outcome).save_values
            )

    def _save_all_pictures(self) -> None:
        if self.outcome is None:
            return
        stem, figures = f"{self.document.stem}-{self.key}", self.output(self.outcome).figures
        save_pictures_dialog(self, lambda: {f"{stem}-{name}": figure for name, figure in figures().items()})
