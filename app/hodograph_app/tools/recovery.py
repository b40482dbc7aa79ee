"""The recovery test: how much of a known model this survey's offsets and noise give back."""

from collections.abc import Callable
from dataclasses import replace
from itertools import count
from typing import NamedTuple

import numpy as np
from PySide6.QtWidgets import QComboBox, QVBoxLayout, QWidget

from hodograph.errors import Notice, Progress
from hodograph.inversion.recovery import recovery_test
from hodograph.model import Model
from hodograph.result import Result
from hodograph.survey.project import Project
from hodograph_app.charts.chart import Figure
from hodograph_app.charts.pane import Pane
from hodograph_app.figures.subject import Subject
from hodograph_app.figures.tabs import overview_figure, recovery_figure
from hodograph_app.state.document import Document
from hodograph_app.state.engine import inversion_inputs, load_engine
from hodograph_app.state.worker import Job
from hodograph_app.text.i18n import mark, tr
from hodograph_app.tools.base import ToolWindow
from hodograph_app.widgets.fields import NumberField
from hodograph_app.widgets.messages import plain_label

_DEFAULT_NOISE = 0.002
"""The share of the longest travel time that serves as the noise when there is no result to take it from."""


class Trial(NamedTuple):
    truth: Model
    result: Result
    noise: float


class RecoveryTestWindow(ToolWindow[Trial | None]):
    """Each Start draws new noise. `models` gives the models to choose from, by their marked names."""

    key = "recovery"
    title = mark("Recovery test")

    def __init__(self, document: Document, models: Callable[[], dict[str, Model]], parent: QWidget) -> None:
        super().__init__(document, parent)
        self._models, self._seeds = models, count()
        for action in (self.open_action, self.example_action, self.undo_action, self.redo_action):
            action.setVisible(False)
        self.setAcceptDrops(False)
        self.choice = QComboBox()
        self.noise = NumberField("time", document.units, bound="not negative", blank=lambda: tr("automatic"))
        self.pane = Pane(self._build, name="recovery")
        self._labels = plain_label(), plain_label(), plain_label()
        inputs = QWidget()
        column = QVBoxLayout(inputs)
        for widget in (self._labels[0], self.choice, self._labels[1], self.noise, self._labels[2]):
            column.addWidget(widget)
        column.addStretch()
        self.choice.activated.connect(self.start)
        self.noise.line.returnPressed.connect(self.start)
        self.set_panes(inputs, self.pane, 260)

    def inputs(self) -> Project:
        return inversion_inputs(self.document.project)

    def job(self) -> Job[Trial | None]:
        self._list_models()
        truth = self._models().get(self.choice.currentData())
        project, noise, seed = self.document.project, self._noise(), next(self._seeds)
        project = replace(project, extras={})  # No reference curve may be taken for the true model.

        def test(progress: Progress) -> Trial | None:
            load_engine(progress)
            if truth is None:
                return None
            return Trial(truth, recovery_test(project, truth, noise, seed=seed, progress=progress), noise)

        return test

    def set_result(self, result: Result | None) -> None:
        super().set_result(result)
        self._list_models()

    def show_outcome(self, outcome: Trial | None) -> None:
        self.noise.set_units(self.document.units)
        self.pane.refresh()

    def notices(self, outcome: Trial | None) -> tuple[Notice, ...]:
        return outcome.result.notices if outcome else ()

    def summary(self, outcome: Trial | None) -> str:
        """The velocity error is the median over the depths that both models reach."""
        if outcome is None:
            return ""
        units, found = self.document.units, outcome.result.model
        depths = np.linspace(0, min(found.z_bottom[-1], outcome.truth.z_bottom[-1]), 500)
        error = float(np.median(np.abs(found.velocity(depths) - outcome.truth.velocity(depths))))
        return tr("Noise {noise} · RMS {rms} · median velocity error {error}").format(
            noise=units.text(outcome.noise, "time"),
            rms=units.text(outcome.result.rms, "time"),
            error=units.text(error, "velocity", 2),
        )

    def figure(self) -> Figure:
        return self.pane.figure()

    def retranslate(self) -> None:
        texts = (
            tr("The model to take as true"),
            tr("Noise (standard deviation)"),
            tr(
                "Times are computed through the true model at your offsets, noise is added, and they are "
                "inverted with your parameters. What does not come back here cannot be trusted in your "
                "result either.\n\nAutomatic noise is the RMS of your result. Each Start draws new noise."
            ),
        )
        for label, text in zip(self._labels, texts, strict=True):
            label.setText(text)
        self._list_models()
        super().retranslate()

    def _list_models(self) -> None:
        chosen = self.choice.currentData()
        self.choice.clear()
        for name in self._models():
            self.choice.addItem(tr(name), name)
        self.choice.setCurrentIndex(max(self.choice.findData(chosen), 0))

    def _noise(self) -> float:
        if (typed := self.noise.value()) is not None:
            return typed
        self.noise.set_value(None)
        if self.result is not None:
            return self.result.rms
        project = self.document.project
        return _DEFAULT_NOISE * max(
            (project.times(c).max(initial=0) for *_, c in project.curves()), default=0
        )

    def _build(self) -> Figure:
        if self.outcome is None:
            return overview_figure(Subject(Project(), self.document.units))
        return recovery_figure(self.outcome.result, self.outcome.truth, self.document.units)
