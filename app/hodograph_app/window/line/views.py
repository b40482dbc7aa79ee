"""The tabs, tables and messages of a line, and how they share the workspace with those of one shot."""

from dataclasses import replace

import numpy as np
from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QBoxLayout, QVBoxLayout, QWidget

from hodograph.errors import Place
from hodograph.survey import shots
from hodograph.survey.phase import KINDS
from hodograph_app.figures.line.subject import LineSubject
from hodograph_app.figures.subject import COMPUTING, NOT_STARTED, REFUSED
from hodograph_app.state.document import Document
from hodograph_app.tables.line_table import LineTable
from hodograph_app.text.i18n import tr
from hodograph_app.widgets.text_pane import TextPane
from hodograph_app.window.line.exports import LineExports
from hodograph_app.window.line.panes import MeanPane, SectionPane
from hodograph_app.window.line.picking import LinePicking
from hodograph_app.window.line.presenter import LinePresenter
from hodograph_app.window.line.run import LineRun
from hodograph_app.window.workspace import Workspace, read_pasted


class LineViews(QObject):
    """With one shot in view, the line's tabs stand after that shot's; with all, they stand alone.

    The banner and the messages are those of the tab in view. `focus_changed` comes when that tab changes.
    """

    focus_changed = Signal()

    def __init__(self, document: Document, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._document, self._workspace, self._tabs = document, workspace, workspace.views
        self._arranging = False
        self._drawn: object = None
        self.run = run = LineRun(document, self)
        self.presenter = LinePresenter(document, run, self)
        self.exports = LineExports(document, run, self.subject, workspace.window())
        self.section, self.mean = (
            SectionPane(document, run, self.subject),
            MeanPane(document, run, self.subject),
        )
        self.report = TextPane(self.exports.report_text)
        self.picking = LinePicking(document, run, self.section, self._reveal)
        self.tables = {kind: LineTable(document, kind, read_pasted) for kind in KINDS}
        self._own = (self.section, self.mean, self.report)
        self._lay_out()
        self._connect()
        self._arrange()

    @property
    def in_focus(self) -> bool:
        """Whether a tab of the line is in view."""
        return shots.is_line(self._document.project) and self._tabs.currentWidget() in self._own

    def subject(self) -> LineSubject:
        run, project, pane = self.run, self._document.project, self.section
        numbers = [source.id for source in run.request.picks.survey.sources]
        alone = not shots.shows_all(project) and self._document.source in numbers
        subject = LineSubject(
            run.request.picks.line,
            self._document.units,
            project=project,
            stale=run.outdated,
            excuse=COMPUTING if run.busy else REFUSED if run.failure else NOT_STARTED,
            shot=numbers.index(self._document.source) if alone else None,
            probe=pane.probe,
            rays=pane.rays_action.isChecked(),
            residuals=pane.residuals_action.isChecked(),
            true_scale=pane.scale_action.isChecked(),
        )
        if (outcome := run.result) is None:
            return subject
        return replace(
            subject,
            result=outcome.result,
            between=outcome.between,
            handles=run.request.between,
            own_curves=outcome.own_curves if run.request.own_curves else (),
            checkerboard=outcome.checkerboard if run.request.checkerboard else None,
        )

    def show_tab(self, tab: QWidget) -> None:
        self._tabs.setCurrentWidget(tab)
        tab.setFocus()

    def retranslate(self) -> None:
        for tab, title in zip(self._own, (tr("Section"), tr("Mean curve"), tr("Report")), strict=True):
            self._tabs.setTabText(self._tabs.indexOf(tab), title)
        self.presenter.refresh()

    def _lay_out(self) -> None:
        workspace = self._workspace
        self._banners = QWidget()
        column = QVBoxLayout(self._banners)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.presenter.banner)
        for shots_own, lines in (
            (workspace.banners, self._banners),
            (workspace.messages, self.presenter.messages),
            *((workspace.tables[kind], self.tables[kind]) for kind in KINDS),
        ):
            layout = shots_own.parentWidget().layout()  # type: ignore[union-attr]
            assert isinstance(layout, QBoxLayout)
            layout.insertWidget(layout.indexOf(shots_own), lines)
        for tab in self._own:
            self._tabs.addTab(tab, "")
        self.retranslate()

    def _connect(self) -> None:
        self._document.changed.connect(self._arrange)
        self._document.changed.connect(self._redraw)
        self._tabs.currentChanged.connect(self._follow_tab)
        self.run.changed.connect(self._follow_run)
        self.section.view_changed.connect(self.section.refresh)
        self.section.menu_opening.connect(
            lambda menu: menu.addActions([menu.addSeparator(), *self.exports.section_actions])
        )
        self.report.save_requested.connect(self.exports.save_report)
        self.presenter.messages.place_chosen.connect(self._go_to)
        for table in (*self.tables.values(), *self._workspace.tables.values()):
            table.pasted.connect(self.presenter.show_read)

    def _follow_run(self) -> None:
        run = self.run
        state = run.result, run.request, run.result is None and (run.busy, run.failure)
        if state != self._drawn:
            self._drawn = state
            self._redraw()

    def _redraw(self) -> None:
        self.section.refresh()
        self.mean.refresh()
        self.report.set_ready(self.run.result is not None)

    def _arrange(self) -> None:
        """Show the tabs and the tables that go with one shot, with a shot of a line, or with all of them."""
        project, tabs, workspace = self._document.project, self._tabs, self._workspace
        is_line, together = shots.is_line(project), shots.shows_all(project)
        shown = {tab: not together for index in range(tabs.count()) if (tab := tabs.widget(index))}
        shown |= {self.section: is_line, self.mean: is_line, self.report: together}
        twins: dict[QWidget, QWidget] = {workspace.report: self.report, self.report: workspace.report}
        current = tabs.currentWidget()
        if not shown[current]:
            current = twins.get(current, self.section if together else next(iter(shown)))
        self._arranging = True
        for tab, visible in sorted(shown.items(), key=lambda entry: not entry[1]):
            if tabs.isTabVisible(tabs.indexOf(tab)) != visible:
                tabs.setTabVisible(tabs.indexOf(tab), visible)
            if visible and tab is current:
                tabs.setCurrentWidget(current)
        tabs.setCurrentWidget(current)
        self._arranging = False
        for kind in KINDS:
            pair = workspace.tables[kind], self.tables[kind]
            seen, unseen = reversed(pair) if together else pair
            seen.show()
            if unseen.hasFocus():
                seen.setFocus()
            unseen.hide()
            if workspace.table is unseen:
                workspace.table = seen
        reflections = any(phase.kind == "reflected" for phase in set(self._document.survey.picks.phase))
        workspace.reflections.setVisible(reflections or not together)
        if together and not reflections:
            workspace.table = self.tables["refracted"]
        self._follow_tab()

    def _follow_tab(self) -> None:
        """A command may ask for a tab that is hidden while all the shots are shown."""
        if self._arranging:
            return
        project, tab, workspace = self._document.project, self._tabs.currentWidget(), self._workspace
        if shots.shows_all(project) and tab is workspace.report:
            return self._tabs.setCurrentWidget(self.report)
        if shots.shows_all(project) and tab not in self._own:
            return self._document.turn_to(self._document.source)
        for widget in (workspace.banners, workspace.messages, workspace.tuning):
            widget.setVisible(not self.in_focus)
        for widget in (self._banners, self.presenter.messages):
            widget.setVisible(self.in_focus)
        self.presenter.speak_of_mean(tab is self.mean)
        self.focus_changed.emit()

    def _reveal(self, pick: int) -> None:
        """Select the pick of this id in the tables that are in view, or else in those of its shot."""
        source, phase, index = self._document.survey.locate(pick)
        if shots.shows_all(self._document.project):
            self.tables[phase.kind].select_pick(source, phase, index)
        else:
            self._document.turn_to(source)
            self._document.select({(phase.kind, phase.column): np.array([index])})

    def _go_to(self, place: Place) -> None:
        """Turn to the shot that a message is about, and to its cell if it has one."""
        picks, survey = self.run.request.picks, self._document.survey
        if place.table == "shots":
            source, cell = self.presenter.cells[place.curve]
        elif place.table != "line":
            return
        elif place.row is not None:
            source, phase, index = survey.locate(int(picks.ids[place.row]))
            cell = Place(phase.kind, phase.column, int(survey.curves(source)[phase].rows[index]), 1)
            self.picking.select([place.row])
        else:
            source, cell = picks.survey.sources[place.curve].id, Place("refracted", 0, 0, 0)
        self._document.turn_to(source)
        self._workspace.go_to(cell)
