"""The parameters that say how to invert the picks."""

import re
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QLineEdit

from hodograph.limits import MOST_CURVES
from hodograph.survey.project import MOST_LATERAL_CHANGE, SMOOTHING_RANGE, Project
from hodograph_app.text.i18n import tr
from hodograph_app.text.numbers import number_text
from hodograph_app.text.units import Units
from hodograph_app.widgets.dialog_frame import Choice, Page, Problem
from hodograph_app.widgets.fields import NumberField


class InversionPage(Page):
    def __init__(self, project: Project, units: Units) -> None:
        super().__init__()
        given = project.parameters
        self.method = Choice(
            {"x-t": tr("Offsets and times, X(p) and T(p)"), "x": tr("Offsets alone, X(p)")}.items(),
            given.method,
        )
        self.surface_velocity = NumberField(
            "velocity", units, given.surface_velocity, bound="positive", blank=lambda: tr("not known")
        )
        self.smoothing = NumberField("number", units, given.smoothing or None, blank=lambda: tr("automatic"))
        self.waveguides = QLineEdit(
            ", ".join(map(str, given.waveguide_after)), placeholderText=tr("no waveguides")
        )
        self.waveguides.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.slowest = NumberField(
            "velocity", units, given.waveguide_min_velocity, bound="positive", blank=lambda: tr("automatic")
        )
        stated = None if given.lateral_change == "auto" else given.lateral_change
        modes = {
            "auto": tr("As on ordinary ground"),
            "stated": tr("As stated below"),
            "off": tr("None: the layers are level"),
        }
        self.lateral_mode = Choice(modes.items(), "auto" if stated is None else "stated" if stated else "off")
        self.lateral_change = NumberField(
            "percent", units, stated / 100 if stated else None, bound="positive"
        )
        flags = {
            "refine": (
                tr("Refine against the picks"),
                tr(
                    "Finish with a least-squares fit to the picks themselves, which is kept only if it helps."
                ),
            ),
            "robust": (
                tr("Robust fit"),
                tr(
                    "Picks far from their curve count for less. They are ringed in the plots and listed, "
                    "never dropped."
                ),
            ),
            "auto_split": (
                tr("Split into branches automatically"),
                tr(
                    "At each run, find where a single column of first arrivals breaks into branches. The "
                    "table stays as it is."
                ),
            ),
            "compute_reflections": (
                tr("Compute reflected waves"),
                tr("Draw the reflections from the model's boundaries, whether or not they were picked."),
            ),
        }
        if any(project.shear):
            flags["common_boundaries"] = (
                tr("Common boundaries for P and S waves"),
                tr("A boundary that both waves put at about one depth gets the same depth in both models."),
            )
        self.flags = {name: QCheckBox(text) for name, (text, _) in flags.items()}
        self._lay_out()
        for name, box in self.flags.items():
            box.setChecked(getattr(given, name))
            self.form.add("", box, flags[name][1])
        self.end_with_tip()
        self.lateral_mode.currentIndexChanged.connect(self._follow)
        self._follow()

    def values(self) -> dict[str, Any]:
        return {
            "method": self.method.value(),
            "surface_velocity": self.surface_velocity.value(),
            "smoothing": self.smoothing.value() or 0.0,
            "waveguide_after": self._branches(),
            "waveguide_min_velocity": self.slowest.value(),
            "lateral_change": self._allowance(),
            **{name: box.isChecked() for name, box in self.flags.items()},
        }

    def problem(self) -> Problem | None:
        if abs(self.smoothing.value() or 0) > SMOOTHING_RANGE:
            text = tr("The number must lie between {low} and {high}.").format(
                low=number_text(-SMOOTHING_RANGE), high=number_text(SMOOTHING_RANGE)
            )
            return self.form.problem_of(self.smoothing, text)
        if self.lateral_change.isEnabled() and 100 * (self.lateral_change.value() or 0) > MOST_LATERAL_CHANGE:
            text = tr("The number must lie between {low} and {high}.").format(low=0, high=MOST_LATERAL_CHANGE)
            return self.form.problem_of(self.lateral_change, text)
        if self._branches() is None:
            return self.form.problem_of(
                self.waveguides, tr("List branch numbers, counted from 1, such as “1, 3”.")
            )
        return super().problem()

    def _allowance(self) -> float | str:
        """In per cent, without the dust that the field's fraction leaves on it."""
        stated = round(100 * (self.lateral_change.value() or 0.0), 12)
        choices: dict[str, float | str] = {"auto": "auto", "off": 0.0, "stated": stated}
        return choices[self.lateral_mode.value()]

    def _follow(self) -> None:
        self.form.enable(self.lateral_change, self.lateral_mode.value() == "stated")

    def _branches(self) -> tuple[int, ...] | None:
        words = re.findall(r"[^\s,;]+", self.waveguides.text())
        if all(re.fullmatch(r"[0-9]{1,6}", word) and 1 <= int(word) <= MOST_CURVES for word in words):
            return tuple(sorted(set(map(int, words))))
        return None

    def _lay_out(self) -> None:
        add = self.form.add
        add(
            tr("Method"),
            self.method,
            tr(
                "Fit the offset of each ray alone, or its offset and its time together, which is steadier "
                "on noisy picks."
            ),
        )
        add(
            tr("Velocity at the surface"),
            self.surface_velocity,
            tr("If it is known, it fixes the slope of the first branch at the source."),
        )
        add(
            tr("Smoothing"),
            self.smoothing,
            tr(
                "From −3 (follows the picks closely) to 3 (very smooth). Empty or 0 chooses it from the "
                "picks' scatter."
            ),
        )
        add(
            tr("Waveguides under branches"),
            self.waveguides,
            tr("The numbers of the branches that have a low-velocity layer under them, such as “1, 3”."),
        )
        add(
            tr("Lowest velocity in a waveguide"),
            self.slowest,
            tr(
                "Without reflections a waveguide is not unique. This bounds how slow, and so how thin, it "
                "may be."
            ),
        )
        add(
            tr("Lateral change in the errors"),
            self.lateral_mode,
            tr(
                "One shot cannot see all the change along the line, so the band and every ± allow for some. "
                "This does not move the model."
            ),
        )
        add(
            tr("Change in layer thickness"),
            self.lateral_change,
            tr(
                "By how much a layer's thickness typically varies along the spread, "
                "as one standard deviation."
            ),
        )
