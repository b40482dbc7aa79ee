"""The tabbed plots of the main window."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QMenu, QTabWidget, QWidget

from hodograph.errors import Notice
from hodograph.result import Result
from hodograph_app.charts.chart import Figure
from hodograph_app.charts.gestures import Spot
from hodograph_app.charts.pane import Pane
from hodograph_app.charts.save_dialog import save_pictures_dialog
from hodograph_app.figures.subject import Subject, Trial
from hodograph_app.figures.tabs import TABS
from hodograph_app.state.document import Document
from hodograph_app.text.audience import written_in
from hodograph_app.text.i18n import tr
from hodograph_app.widgets.actions import retranslate_actions
from hodograph_app.window.pick_editor import PickEditor
from hodograph_app.window.plot_rules import PlotRules
from hodograph_app.window.record_section_loader import SectionLoader

_PATIENCE_MILLISECONDS = 150
_WITH_RULES = ("overview", "smoothing", "fit")


class _ResultPane(Pane):
    """A picture that is saved without its band says so."""

    picture_wanted = Signal()
    lacks_band = False

    def figure(self) -> Figure:
        with written_in(""):  # A band that comes meanwhile is shown in the window, in its own language.
            self.picture_wanted.emit()
        figure = super().figure()
        if self.lacks_band and not figure.remark:
            return replace(figure, remark=tr("The errors have not been estimated"))
        return figure


class ResultViews(QTabWidget):
    """Draws the document's picks at once, and a result over them. Only the tab in view is drawn.

    The trial model, the reference curve and the record section follow the project's `extras`. `noticed`
    is sent when `notices`, the problems with them, change. Other tabs may be added after these.
    While `result_due` is set, an edit waits a moment for its result, so that the two are drawn once.
    `picture_wanted` comes just before a figure is taken for saving.
    """

    noticed = Signal(object)
    picture_wanted = Signal()

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent, documentMode=True)
        self.document = document
        self.notices: list[Notice] = []
        self.result_due = False
        self._shown: dict[str, Any] = {"result": None, "stale": False}
        self.editor = PickEditor(document, self)
        self.rules = PlotRules(document, self)
        self.section = SectionLoader(document, self)
        self.panes = {name: self._add_pane(name) for name in TABS}
        self._subject = Subject(document.project, document.units, trial=Trial.of(document.project))
        document.replaced.connect(self._forget)
        document.turned.connect(self._reset_shot_view)
        document.changed.connect(self._follow_document)
        document.selection_changed.connect(self._follow_selection)
        self.section.changed.connect(self._redraw)
        self.section.follow_document()
        self.retranslate()
        self._follow_document()

    def set_result(self, result: Result | None) -> None:
        self._show("result", result)

    def set_stale(self, stale: bool) -> None:
        """Fade the result, which no longer answers to the picks."""
        self._show("stale", bool(stale))

    def set_band_due(self, due: bool) -> None:
        self._show("band_due", due)

    def set_excuse(self, excuse: str) -> None:
        """A marked text for the charts that are empty for want of a result."""
        self._show("excuse", excuse)

    def set_pinned(self, result: Result | None) -> None:
        self._show("pinned", result)

    @property
    def pane(self) -> Pane | None:
        """The pane in view, or None on a tab that is not a plot."""
        return widget if isinstance(widget := self.currentWidget(), Pane) else None

    def figure(self) -> Figure | None:
        return self.pane.figure() if self.pane else None

    def save_picture(self) -> None:
        """Save the plot in view; from another tab, the first plot."""
        (self.pane or self._offered()[0]).save_picture()

    def copy_picture(self) -> None:
        (self.pane or self._offered()[0]).copy_picture()

    def save_all_pictures(self) -> None:
        save_pictures_dialog(self, lambda: {pane.file_name: pane.figure() for pane in self._offered()})

    def reset_view(self) -> None:
        for pane in self.findChildren(Pane):
            pane.reset_view()

    def shutdown(self) -> None:
        """Wait for a record section that is being read."""
        self.section.worker.shutdown()

    def retranslate(self) -> None:
        for name, pane in self.panes.items():
            self.setTabText(self.indexOf(pane), tr(TABS[name].title))
        retranslate_actions(self)

    def _offered(self) -> list[Pane]:
        """The plots whose tabs are on offer, those of a line among them."""
        tabs = (self.widget(index) for index in range(self.count()) if self.isTabVisible(index))
        return [tab for tab in tabs if isinstance(tab, Pane)]

    def _add_pane(self, name: str) -> _ResultPane:
        pane = _ResultPane(partial(self._build, name), self, partial(self._file_name, name))
        pane.picture_wanted.connect(self.picture_wanted)
        self.editor.attach(pane)
        if name in _WITH_RULES:
            self.rules.attach(pane)
        pane.menu_opening.connect(self._fill_menu)
        for action in self.section.gain_actions:
            action.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
            pane.addAction(action)
        self.addTab(pane, "")
        return pane

    def _build(self, name: str) -> Figure:
        figure = TABS[name].build(self._subject)
        return self.rules.drawn_on(figure, self._subject) if name in _WITH_RULES else figure

    def _file_name(self, name: str) -> str:
        return f"{self.document.stem}-{name}"

    def _fill_menu(self, menu: QMenu, spot: Spot | None) -> None:
        self.section.fill_menu(menu)

    def _show(self, name: str, value: Any) -> None:
        if self._shown.get(name) is not value:
            self._shown[name] = value
            self._redraw()

    def _forget(self) -> None:
        self._shown = {name: value for name, value in self._shown.items() if name == "pinned"}
        self.reset_view()

    def _reset_shot_view(self) -> None:
        for pane in self.panes.values():
            pane.reset_view()

    def _follow_document(self) -> None:
        self._redraw(_PATIENCE_MILLISECONDS if self.result_due else 0)
        self.editor.follow_selection()

    def _follow_selection(self) -> None:
        self._subject = replace(self._subject, selection=self.document.selection)
        self.editor.follow_selection()
        self.panes["rays"].refresh()

    def _redraw(self, patience: int = 0) -> None:
        document, before = self.document, self._subject
        self._subject = Subject(
            document.project,
            document.units,
            trial=before.trial if before.project is document.project else Trial.of(document.project),
            record=self.section.record,
            selection=document.selection,
            **self._shown,
        )
        result = self._subject.result
        self.editor.found_shift = self._subject.found_shift
        for name, pane in self.panes.items():
            pane.lacks_band = TABS[name].has_band and result is not None and result.uncertainty is None
            pane.refresh_within(patience)
        notices = [*self.section.notices, *self._subject.trial.notices]
        if notices != self.notices:
            self.notices = notices
            self.noticed.emit(notices)
