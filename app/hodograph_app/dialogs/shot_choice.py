"""Which shot, side and phases of a pick file to invert, chosen over a plot of its picks."""

from collections import Counter
from dataclasses import replace

import numpy as np
from PySide6.QtWidgets import QHBoxLayout, QScrollArea, QWidget

from hodograph.errors import HodographError
from hodograph.formats.options import OpenedLine, ReadOptions
from hodograph.formats.picks.shots import shot_jobs
from hodograph.formats.tables.phases import phase_roles
from hodograph.survey.phase import KINDS, WAVES, Phase
from hodograph.survey.project import Project
from hodograph.survey.waves import all_curves
from hodograph_app.charts.axis import Axis
from hodograph_app.charts.chart import Chart, Figure
from hodograph_app.charts.gestures import Spot
from hodograph_app.charts.marks import Mark, Points, Rule
from hodograph_app.charts.pane import Pane
from hodograph_app.text.i18n import counted, tr
from hodograph_app.text.numbers import number_text
from hodograph_app.text.shot_names import record_suffix
from hodograph_app.text.wording import describe, phase_title
from hodograph_app.widgets.dialog_frame import Choice, Dialog, Form
from hodograph_app.widgets.fields import units_with_scales
from hodograph_app.widgets.messages import plain_label
from hodograph_app.widgets.style import curve_colour, curve_marker


class ShotChoice(Dialog):
    """Without `has_shots`, the picks come from one source and only their phases are asked about."""

    def __init__(
        self,
        parent: QWidget | None,
        name: str,
        opened: OpenedLine,
        options: ReadOptions,
        *,
        has_shots: bool = True,
        degrees: bool = False,
    ) -> None:
        super().__init__(parent, tr("Import: {name}").format(name=name))
        self._opened, self._given, self._has_shots, self._degrees = opened, options, has_shots, degrees
        self._picks = picks = opened.line
        self._units = units_with_scales(opened.length_scale, opened.time_scale)
        self._chosen: list[Project] = []
        every = [(None, tr("All shots"))] if options.whole_line and len(picks.shots) > 1 else []
        self.shot = Choice([*every, *enumerate(self._shot_names())])
        self.side = Choice(
            [("both", tr("Both sides")), ("left", tr("Left of the shot")), ("right", tr("Right of the shot"))]
        )
        self._guess = phase_roles(picks)
        guess, names = self._guess.mapping, sorted(set(picks.phase))
        targets = _targets(max([len(names), *(phase.layer + 1 for phase in guess.values())]))
        self.phases = {phase: Choice(targets, guess.get(phase)) for phase in names} if any(names) else {}
        self.summary = plain_label()
        self.pane = Pane(self._figure, self, "picks")
        self.pane.clicked.connect(self._choose_clicked)
        self._lay_out()
        for choice in (self.shot, self.side, *self.phases.values()):
            choice.currentIndexChanged.connect(self._follow)
        self._follow()
        self.resize(940, 520)

    def options(self) -> ReadOptions:
        phases = {phase: choice.value() for phase, choice in self.phases.items() if choice.value()}
        return replace(
            self._given,
            shot=self.shot.value() if self._has_shots else None,
            side=self.side.value(),
            # An unchanged guess is made again, so that its reasons are told.
            phases=phases if self.phases and phases != self._guess.mapping else None,
        )

    def check(self) -> str:
        options = self.options()
        if options.phases is None:
            options = replace(options, phases=self._guess.mapping)
        try:
            self._chosen = [job.project for job in shot_jobs(self._opened, options, "")]
        except HodographError as error:
            self._chosen = []
            return describe(error.notice, self._units)
        return ""

    def _shot_names(self) -> list[str]:
        counts = np.bincount(self._picks.shot)
        scale, unit = self._units.scale("length"), "°" if self._degrees else self._units.symbol("length")
        return [
            counted(
                "x = {position} {unit}, {count} [pick|picks]",
                count,
                position=number_text(source.x * scale, 7),
                unit=unit + record_suffix(source),
            )
            for source, count in zip(self._opened.survey.sources, counts.tolist(), strict=True)
        ]

    def _lay_out(self) -> None:
        form, panel = Form(), QWidget()
        form.setContentsMargins(0, 0, 8, 0)
        panel.setLayout(form)
        if self._has_shots:
            form.add(
                tr("Shot"),
                self.shot,
                tr(
                    "All the shots are opened, and this one is shown first. A click on a pick chooses it too."
                ),
            )
            form.add(
                tr("Side"),
                self.side,
                tr("Over a dipping boundary the two sides differ: invert them one at a time."),
            )
        if self.phases:
            fitted = tr("These roles fit the picks of all shots best. Change any that you know better:")
            asked = fitted if self._guess.fitted else tr("Choose the curve that each phase belongs to:")
            form.add("", plain_label(asked))
        counts = Counter(self._picks.phase)
        for phase, choice in self.phases.items():
            label = plain_label(f"{phase[:20] or '–'} ({counts[phase]})")
            label.setWordWrap(False)
            choice.setAccessibleName(label.text())
            if reason := self._guess.reasons.get(phase):
                choice.setToolTip(describe(reason))
            form.addRow(label, choice)
        form.add("", self.summary)
        scroll = QScrollArea(widgetResizable=True)
        scroll.setFrameShape(QScrollArea.Shape.NoFrame)
        scroll.setWidget(panel)
        scroll.setFixedWidth(max(panel.minimumSizeHint().width(), 240) + 20)
        row = QHBoxLayout()
        row.addWidget(scroll)
        row.addWidget(self.pane, 1)
        self.body.addLayout(row)
        self.setTabOrder([self.side, *self.phases.values()][-1], self.pane)
        (self.shot if self._has_shots else next(iter(self.phases.values()), self.pane)).setFocus()

    def _follow(self) -> None:
        self.show_problem(problem := self.check())
        self.ok_button.setEnabled(not problem)
        self.summary.setText(
            counted(
                "{count} [pick|picks]", sum(len(c) for shot in self._chosen for *_, c in all_curves(shot))
            )
        )
        self.pane.refresh()

    def _choose_clicked(self, spot: Spot) -> None:
        if spot.point is not None:
            self.shot.set_value(int(self._picks.shot[spot.point]))

    def _figure(self) -> Figure:
        picks, ids = self._picks, np.arange(len(self._picks))
        marks: list[Mark] = [Points(picks.receiver_x, picks.t, size=4, colour="muted", opacity=0.6, ids=ids)]
        if self._has_shots and self.shot.value() is not None:
            marks.append(Rule(x=float(picks.shots[self.shot.value()]), style="dashed", colour="muted"))
        marks += [
            Points(
                curve.x,
                curve.t,
                colour=curve_colour(phase.kind, phase.column),
                marker=curve_marker(phase.kind, phase.column),
                label=phase_title(phase),
            )
            for shot in self._chosen
            for phase, curve in all_curves(shot)
            if len(curve)
        ]
        x = Axis("X", "°") if self._degrees else Axis.of("X", "length", self._units)
        return Figure.of(Chart(x, Axis.of("T", "time", self._units, zero=True), marks))


def _targets(count: int) -> list[tuple[Phase | None, str]]:
    """Interlayers are seldom wanted, so they come last."""
    phases = [Phase(wave, kind, layer) for wave in WAVES for kind in KINDS for layer in range(count)]
    phases += [Phase("P", "reflected", layer, interlayer=True) for layer in range(count)]
    return [(None, tr("Not used")), *((phase, phase_title(phase)) for phase in phases)]
