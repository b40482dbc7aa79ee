"""The Section and Mean curve tabs: a figure, with the controls that belong to it underneath."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from PySide6.QtCore import Signal
from PySide6.QtWidgets import QMenu, QSizePolicy, QWidget

from hodograph.result import Result
from hodograph.survey.shots import in_view, line_of, with_line
from hodograph_app.charts.chart import Figure
from hodograph_app.charts.draped import DrapedMap
from hodograph_app.charts.gestures import Spot
from hodograph_app.charts.pane import Pane
from hodograph_app.figures.line.subject import LineSubject
from hodograph_app.figures.line.tabs import mean_figure, section_figure
from hodograph_app.state.document import Document
from hodograph_app.text.i18n import mark, tr
from hodograph_app.text.numbers import digit_places
from hodograph_app.widgets.actions import Action, ActionBox, ToolBar
from hodograph_app.window.layer_choice import LayerChoice
from hodograph_app.window.line.run import LineRun
from hodograph_app.window.smoothing_slider import SmoothingSlider


class _LinePane(Pane):
    def __init__(self, document: Document, build: Callable[[], Figure], ending: str) -> None:
        super().__init__(build, None, lambda: f"{document.stem}-{ending}")
        self.document, self.bar = document, ToolBar()
        self.layout().addWidget(self.bar)  # type: ignore[union-attr]

    def add_spring(self) -> None:
        spring = QWidget()
        spring.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.bar.addWidget(spring)


class _SectionSmoothing(SmoothingSlider):
    """Each position costs a run, so it counts only once the slider is let go."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.slider.setTracking(False)

    def value(self) -> float:
        return line_of(self._document.project).smoothing

    def set_value(self, value: float, gesture: object = None) -> None:
        self._document.edit(with_line(self._document.project, smoothing=value))

    def explanation(self) -> str:
        return tr("Left follows the picks closely; right makes a smoother section.")


class _MeanLayers(LayerChoice):
    """Automatic splitting is each shot's own setting, and here it is chosen for them all."""

    def result(self) -> Result | None:
        return self._runner.fresh and self._runner.fresh.result.mean

    def _set(self, **parameters: Any) -> None:
        project = self._document.project
        if (auto_split := parameters.pop("auto_split", None)) is not None:
            survey = self._document.survey
            alike = (replace(source, auto_split=auto_split) for source in survey.sources)
            project = in_view(project, survey.with_sources(alike))
        self._document.edit(replace(project, parameters=replace(project.parameters, **parameters)))
        self._runner.start_soon()


class SectionPane(_LinePane):
    """`probe` is the place whose V(z) is shown. `view_changed` comes when it or a tick box changes."""

    view_changed = Signal()

    def __init__(self, document: Document, run: LineRun, subject: Callable[[], LineSubject]) -> None:
        super().__init__(document, lambda: section_figure(subject()), "line")
        self._run, self._subject = run, subject
        self.probe: float | None = None
        tick = partial(Action, self, slot=self.view_changed.emit, checkable=True)
        self.rays_action = tick(
            mark("Rays"), tip=mark("Draw the rays: those of the shot in view, or a sample of all")
        )
        self.residuals_action = tick(
            mark("Residuals"), tip=mark("Show the map of residuals by shot and receiver")
        )
        self.scale_action = tick(mark("1 : 1"), tip=mark("Draw the section without vertical exaggeration"))
        self.checkerboard_action = Action(
            self,
            mark("Checkerboard test"),
            self._test,
            picture="checkerboard",
            tip=mark("See how much of a known pattern these shots could find in this ground"),
            checkable=True,
        )
        self.residuals_action.setChecked(True)
        self.smoothing = _SectionSmoothing(document)
        self.boxes = {a: ActionBox(a) for a in (self.rays_action, self.residuals_action, self.scale_action)}
        self.bar.addWidget(self.smoothing)
        self.bar.addSeparator()
        for box in self.boxes.values():
            self.bar.addWidget(box)
        self.add_spring()
        self.bar.add(self.checkerboard_action)
        self.clicked.connect(self._click)
        self.rule_moved.connect(lambda _, x: self._set_probe(x))
        self.menu_opening.connect(self._fill_menu)
        document.replaced.connect(partial(self._set_probe, None))
        run.changed.connect(self._follow_run)
        self._follow_run()

    def hint(self) -> str:
        return tr("Click the section for V(z) there · Wheel: zoom · Drag: pan · Right click: more")

    def _test(self) -> None:
        self._run.ask_for(checkerboard=self.checkerboard_action.isChecked())
        if self._run.outdated and self.checkerboard_action.isChecked():
            self._run.start()

    def _click(self, spot: Spot) -> None:
        """A click on the section's colours shows V(z) there; one beside them puts it away."""
        for drawn in self.canvas.figure.charts[spot.chart].marks:
            if isinstance(drawn, DrapedMap) and not self.checkerboard_action.isChecked():
                self._set_probe(spot.x if np.isfinite(drawn.value_at(spot.x, spot.y)) else None)

    def _set_probe(self, x: float | None) -> None:
        self.probe = None if x is None else float(np.clip(x, *self._subject().ends))
        self.view_changed.emit()

    def _fill_menu(self, menu: QMenu) -> None:
        if self.probe is not None:
            menu.addAction(tr("Hide V(z)"), partial(self._set_probe, None))
        elif self._run.result is not None:
            menu.addAction(tr("Show V(z)"), partial(self._set_probe, float(np.mean(self._subject().ends))))

    def _follow_run(self) -> None:
        self.checkerboard_action.setChecked(self._run.request.checkerboard)


class MeanPane(_LinePane):
    def __init__(self, document: Document, run: LineRun, subject: Callable[[], LineSubject]) -> None:
        super().__init__(document, lambda: mean_figure(subject()), "mean")
        self._run, self._subject = run, subject
        self.own_action = Action(
            self,
            mark("The shots’ own curves"),
            self._lay_over,
            tip=mark("Invert each shot alone, as if the ground were level, and lay its curve over the mean"),
            checkable=True,
        )
        self.whole_action = Action(
            self,
            mark("The whole line"),
            partial(self._limit, None),
            picture="stretch",
            tip=mark("Take the mean curve from all the picks again"),
        )
        self.own_box = ActionBox(self.own_action)
        self.layers = _MeanLayers(document, run)
        self.bar.addWidget(self.layers)
        self.bar.addSeparator()
        self.bar.add(self.whole_action)
        self.add_spring()
        self.bar.addWidget(self.own_box)
        self.rule_moved.connect(self._drag)
        run.changed.connect(self._follow_run)
        self._follow_run()

    def hint(self) -> str:
        return tr("Drag the blue handles on the section to limit the mean curve to a stretch")

    def _lay_over(self) -> None:
        self._run.ask_for(own_curves=self.own_action.isChecked())

    def _drag(self, handle: int, x: float) -> None:
        """The end is rounded to about a pixel. A stretch that takes in the whole line is no limit."""
        first, last = self._subject().ends
        ends = list(line_of(self.document.project).between or (first, last))
        scale = self.document.units.scale("length")
        ends[handle] = min(
            max(round(x * scale, digit_places(0.3 * (last - first) * scale, 3)) / scale, first), last
        )
        self._limit(None if min(ends) <= first and max(ends) >= last else (min(ends), max(ends)))

    def _limit(self, between: tuple[float, float] | None) -> None:
        self.document.edit(with_line(self.document.project, between=between))

    def _follow_run(self) -> None:
        self.own_action.setChecked(self._run.request.own_curves)
        self.whole_action.setEnabled(self._run.request.between is not None)
