"""The SEG-Y record section: its file, its geometry where the headers lack it, and how it is drawn."""

from pathlib import Path

from PySide6.QtWidgets import QDialogButtonBox, QHBoxLayout, QLineEdit, QPushButton, QWidget

from hodograph.errors import HodographError
from hodograph.formats.records.segy import read_section
from hodograph_app.figures.settings import GAIN_RANGE, SectionSettings, read_section_settings
from hodograph_app.state.document import Document
from hodograph_app.text.i18n import counted, tr
from hodograph_app.text.numbers import number_text
from hodograph_app.text.units import Units
from hodograph_app.text.wording import describe
from hodograph_app.widgets import file_dialogs
from hodograph_app.widgets.dialog_frame import Choice, Dialog, Form
from hodograph_app.widgets.fields import NumberField
from hodograph_app.widgets.messages import plain_label


def edit_section(parent: QWidget, document: Document, path: Path | None = None) -> None:
    """Attach the file at `path`; without one, edit the attached section or ask for a file."""
    attached = read_section_settings(document.project)
    if path is None and attached is None:
        path = _ask_for_file(parent)
    settings = attached if path is None else SectionSettings(str(Path(path).absolute()))
    if settings is not None:
        dialog = SectionDialog(parent, settings, document.units, attached is not None)
        if dialog.run():
            document.edit_extra("section", None if dialog.removing else dialog.settings().to_json())


def _ask_for_file(parent: QWidget) -> Path | None:
    return file_dialogs.ask_open(
        parent, tr("Record section"), ["SEG-Y (*.sgy *.segy *.seg)", file_dialogs.any_file()]
    )


class SectionDialog(Dialog):
    """`removing` is set if the user chose to take the section off the plots."""

    def __init__(self, parent: QWidget | None, given: SectionSettings, units: Units, attached: bool) -> None:
        super().__init__(parent, tr("Record section"))
        self._units, self.removing = units, False
        self.path = QLineEdit(given.path, readOnly=True)
        self.browse_button = QPushButton(tr("Another file…"), autoDefault=False)
        self.typed = Choice(
            [(False, tr("From the trace headers")), (True, tr("Evenly spaced"))], given.spacing is not None
        )
        self.first_offset = NumberField("length", units, given.first_offset or 0.0)
        self.spacing = NumberField("length", units, given.spacing)
        self.reduction = NumberField(
            "velocity", units, given.reduction_velocity, bound="positive", blank=lambda: tr("not reduced")
        )
        self.drawing = Choice([("wiggle", tr("Wiggle traces")), ("image", tr("Grey image"))], given.style)
        sides = {0: tr("The side that has the picks"), -1: tr("Negative offsets"), 1: tr("Positive offsets")}
        self.side = Choice(sides.items(), given.side)
        self.gain = NumberField("number", units, given.gain, bound="positive")
        self.form, self.summary = Form(), plain_label()
        self._lay_out()
        self.remove_button = self.buttons.addButton(
            tr("Remove the section"), QDialogButtonBox.ButtonRole.ResetRole
        )
        self.remove_button.setVisible(attached)
        self.remove_button.setAutoDefault(False)
        self.remove_button.clicked.connect(self._remove)
        self.browse_button.clicked.connect(self._browse)
        self.typed.currentIndexChanged.connect(self._follow)
        self._follow()
        self._inspect()
        self.resize(560, self.sizeHint().height())

    def settings(self) -> SectionSettings:
        typed = self.typed.value()
        return SectionSettings(
            self.path.text(),
            self.first_offset.value() if typed else None,
            self.spacing.value() if typed else None,
            self.reduction.value(),
            self.drawing.value(),
            self.gain.value() or 1.0,
            self.side.value(),
        )

    def check(self) -> str:
        problem, (low, high) = self.form.problem(), GAIN_RANGE
        if problem is None and self.typed.value() and not self.spacing.value():
            problem = self.form.problem_of(self.spacing, tr("The number cannot be zero."))
        if problem is None and not low <= self.settings().gain <= high:
            text = tr("The number must lie between {low} and {high}.").format(
                low=number_text(low), high=number_text(high)
            )
            problem = self.form.problem_of(self.gain, text)
        if problem is None:
            return self._inspect()
        problem.field.setFocus()
        return problem.text

    def _lay_out(self) -> None:
        row = QHBoxLayout()
        row.addWidget(self.path, 1)
        row.addWidget(self.browse_button)
        self.path.setAccessibleName(tr("Record section"))
        add = self.form.add
        add(
            tr("Offsets of the traces"),
            self.typed,
            tr(
                "The headers' offset field is used, or else their coordinates. Type the offsets if both are"
                " empty or wrong."
            ),
        )
        add(
            tr("First trace's offset"),
            self.first_offset,
            tr("Negative if the first trace lies before the source."),
        )
        add(tr("Trace spacing"), self.spacing, tr("Negative if the traces run toward smaller offsets."))
        add(
            tr("The traces are reduced by"),
            self.reduction,
            tr(
                "The reduction velocity that was applied when the file was written. Leave it empty for true"
                " times."
            ),
        )
        add(tr("Side"), self.side, tr("Of a split spread, one side is drawn at a time."))
        add(tr("Drawn as"), self.drawing, tr("An image suits many traces, and wiggles a few."))
        add(tr("Gain"), self.gain, tr("At 1, the peak of each trace just reaches the next trace."))
        self.body.addLayout(row)
        self.body.addLayout(self.form)
        self.body.addWidget(self.summary)
        self.body.addStretch()

    def _inspect(self) -> str:
        """Read the file, and say what it holds or why it cannot be drawn."""
        settings, units = self.settings(), self._units
        self.summary.clear()
        try:
            section = read_section(
                settings.path, first_offset=settings.first_offset, spacing=settings.spacing
            )
        except HodographError as error:
            if error.notice.code == "segy_no_offsets":
                self.typed.set_value(True)
                self.spacing.setFocus()
            self.show_problem(describe(error.notice, units))
        else:
            first, last = (
                units.text(float(end), "length") for end in (section.offset.min(), section.offset.max())
            )
            facts = counted(
                "{count} [trace|traces] · Offsets: {first} to {last} · Length: {length}",
                len(section.offset),
                first=first,
                last=last,
                length=units.text(section.interval * section.traces.shape[1], "time"),
            )
            self.summary.setText("\n".join([facts, *(describe(notice, units) for notice in section.notices)]))
            self.show_problem()
        return self.problem_label.text()

    def _follow(self) -> None:
        self.form.enable(self.first_offset, self.typed.value())
        self.form.enable(self.spacing, self.typed.value())

    def _browse(self) -> None:
        if (path := _ask_for_file(self)) is not None:
            self.path.setText(str(path.absolute()))
            self.typed.set_value(False)
            self._inspect()

    def _remove(self) -> None:
        self.removing = True
        self.done(Dialog.DialogCode.Accepted)
