"""The main window's panes: tables on the left, plots on the right, messages below."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QLabel, QSplitter, QStackedWidget, QVBoxLayout, QWidget

from hodograph.errors import Place
from hodograph.formats.options import Opened
from hodograph.result import Result
from hodograph.survey.editing import is_blank
from hodograph.survey.phase import KINDS
from hodograph.survey.project import Project
from hodograph.survey.shots import is_line
from hodograph_app.state.document import Document
from hodograph_app.tables.curve_table import CurveTable
from hodograph_app.tables.pair_table import PairTable
from hodograph_app.text.i18n import tr
from hodograph_app.text.units import Units
from hodograph_app.widgets.actions import ToolBar
from hodograph_app.widgets.banner import Banner
from hodograph_app.widgets.helpers import splitter
from hodograph_app.widgets.message_list import MessageList
from hodograph_app.window.fold import Fold
from hodograph_app.window.layers_pane import LayersPane
from hodograph_app.window.plot_tabs import ResultViews
from hodograph_app.window.report_pane import ReportPane

_DRAWN_WITHOUT_PICKS = ("trial_layers", "reference", "section")

LEADING_MESSAGES = 3
"""So many messages stand unfolded: about as many as the pane has room for on a laptop."""


def read_pasted(parent: QWidget, cells: list[list[str]], project: Project, units: Units) -> Opened | None:
    """The readers and their dialogs are imported at the first paste, to keep them out of start-up."""
    from hodograph_app.dialogs import importing

    return importing.read_pasted(parent, cells, project, units)


class Workspace(QWidget):
    """`table` is the one last used. The start page stands in for the plots while there is nothing to draw."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.tables = {kind: CurveTable(document, kind, read_pasted) for kind in KINDS}
        self.table: PairTable = self.tables["refracted"]
        self._heading = _heading()
        self._upper = _column(self._heading, self.tables["refracted"])
        self.reflections = Fold(_column(self.tables["reflected"]))
        self.reflections.heading.setFont(self._heading.font())
        self.reflections.heading.clicked.connect(self._leave_folded_table)
        self._had_reflections = False
        self.views = ResultViews(document)
        self.layers, self.report = LayersPane(document), ReportPane(document)
        self.views.addTab(self.layers, "")
        self.views.addTab(self.report, "")
        self.state_banner, self.verdict_banner = Banner(), Banner()
        self.split_banner, self.offer_banner = Banner(dismissable=True), Banner(dismissable=True)
        self.banners = _column(self.state_banner, self.verdict_banner, self.split_banner, self.offer_banner)
        self.shot_bar = QVBoxLayout()
        self.tuning = ToolBar()
        self.messages = MessageList(document, most=LEADING_MESSAGES)
        self.messages.setMinimumHeight(self.fontMetrics().height() + 10)
        self.messages.place_chosen.connect(self.go_to)
        self._results = _column(self.views, self.tuning)
        self.pages = QStackedWidget()
        self.pages.addWidget(self._results)
        self.splitters = self._lay_out()
        self._fold_if_empty()
        document.changed.connect(self._choose_page)
        document.changed.connect(self._unfold_for_reflections)
        document.replaced.connect(self._start_afresh)
        QApplication.instance().focusChanged.connect(self._follow_focus)  # type: ignore[union-attr]
        self.retranslate()

    def set_start_page(self, page: QWidget) -> None:
        self.pages.addWidget(page)
        self._choose_page()

    def set_result(self, result: Result | None) -> None:
        self.views.set_result(result)
        self.layers.set_result(result)
        self.report.set_result(result)
        for table in self.tables.values():
            table.set_result(result)

    def show_tab(self, index: int) -> None:
        self.views.setCurrentIndex(index)
        if self.views.isVisible():
            (self.views.pane.canvas if self.views.pane else self.views.currentWidget()).setFocus()

    def go_to(self, place: Place) -> None:
        for table in self.tables.values():
            table.go_to(place)

    def retranslate(self) -> None:
        self._heading.setText(tr("Refracted waves"))
        self.reflections.heading.setText(tr("Reflected waves"))
        self.reflections.heading.setToolTip(tr("Show or hide the table of reflected waves"))
        self.views.setTabText(self.views.indexOf(self.layers), tr("Layers"))
        self.views.setTabText(self.views.indexOf(self.report), tr("Report"))

    def _lay_out(self) -> dict[str, QSplitter]:
        room = self.screen().availableSize()
        tables = splitter(Qt.Orientation.Vertical, {self._upper: 400, self.reflections: 170}, 0)
        left, right = _column(tables), _column(self.banners, self.pages)
        left.layout().insertLayout(0, self.shot_bar)  # type: ignore[union-attr]
        tables.setStretchFactor(0, 0)  # Both tables grow and shrink, in proportion.
        across = splitter(Qt.Orientation.Horizontal, {left: min(440, room.width() // 3), right: 900}, 1)
        down = splitter(
            Qt.Orientation.Vertical, {across: 570, _column(self.messages): room.height() // 10}, 0
        )
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 4, 6, 0)
        layout.addWidget(down)
        return {"tables": tables, "across": across, "down": down}

    def _choose_page(self) -> None:
        project = self._document.project
        drawn = is_line(project) or any(len(curve) for *_, curve in project.curves())
        drawn = drawn or any(key in project.extras for key in _DRAWN_WITHOUT_PICKS)
        self.pages.setCurrentIndex(0 if drawn else 1)

    def _start_afresh(self) -> None:
        self.table = self.tables["refracted"]
        self.table.setFocus()
        self._fold_if_empty()

    def _has_reflections(self) -> bool:
        project = self._document.project
        curves = list(self.tables["reflected"].source.curves())
        survey = self._document.survey
        for source in survey.sources if is_line(project) else ():
            curves += [
                curve for phase, curve in survey.curves(source.id).items() if phase.kind == "reflected"
            ]
        return not all(map(is_blank, curves))

    def _fold_if_empty(self) -> None:
        self._had_reflections = self._has_reflections()
        self.reflections.set_open(self._had_reflections)

    def _unfold_for_reflections(self) -> None:
        """The first reflection opens their table. No edit folds it: the user may be about to paste again."""
        had, self._had_reflections = self._had_reflections, self._has_reflections()
        if self._had_reflections and not had:
            self.reflections.set_open(True)

    def _follow_focus(self, old: QWidget | None, new: QWidget | None) -> None:
        self.table = new if isinstance(new, PairTable) and self.isAncestorOf(new) else self.table
        if new is not None and self.reflections.body.isAncestorOf(new):
            self.reflections.set_open(True)

    def _leave_folded_table(self) -> None:
        """A paste must not land out of sight."""
        if not self.reflections.is_open and self.reflections.isAncestorOf(self.table):
            next(table for table in self._upper.findChildren(PairTable) if not table.isHidden()).setFocus()


def _heading() -> QLabel:
    label = QLabel(indent=2)
    font = label.font()
    font.setBold(True)
    label.setFont(font)
    return label


def _column(*widgets: QWidget) -> QWidget:
    holder = QWidget()
    layout = QVBoxLayout(holder)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(3)
    for widget in widgets:
        layout.addWidget(widget)
    return holder
