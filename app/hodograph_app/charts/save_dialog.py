"""Asking how and where to save pictures."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from PySide6.QtCore import QObject, QSize, Qt
from PySide6.QtGui import QPixmap
from PySide6.QtWidgets import (
    QApplication,
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from hodograph.errors import HodographError
from hodograph_app.charts import export, rewording
from hodograph_app.charts.chart import Figure
from hodograph_app.charts.text_table import TextTable
from hodograph_app.state import memory
from hodograph_app.state.document import Document
from hodograph_app.text.audience import written_in
from hodograph_app.text.i18n import LANGUAGES, mark, tr
from hodograph_app.text.wording import describe
from hodograph_app.widgets import file_dialogs
from hodograph_app.widgets.dialog_frame import Choice
from hodograph_app.widgets.helpers import commit_editor, run_modal
from hodograph_app.widgets.messages import plain_label, show_error

_FORMATS = {"png": "PNG", "tif": "TIFF", "pdf": mark("PDF (vector)"), "svg": mark("SVG (vector)")}
_RESOLUTIONS = (150, 300, 600, 1200)
_POINTS = range(6, 17)
_MILLIMETRES = range(60, 301)
_PREVIEW = QSize(600, 480)
_MEMORY = "picture"


@dataclass(frozen=True)
class PictureOptions:
    """Sizes are in millimetres, and 0 leaves each figure its own. An empty `language` is the window's."""

    suffix: str = "png"
    dpi: int = export.DEFAULT_DPI
    width: int = 0
    height: int = 0
    titled: bool = True
    points: int = export.USUAL_PRINT.points
    monochrome: bool = False
    language: str = ""

    @classmethod
    def last_used(cls) -> "PictureOptions":
        allowed = {"suffix": _FORMATS, "dpi": _RESOLUTIONS, "points": _POINTS, "language": LANGUAGES}
        allowed |= {"width": _MILLIMETRES, "height": _MILLIMETRES}
        return memory.recall(_MEMORY, cls(), **{name: own.__contains__ for name, own in allowed.items()})

    @property
    def style(self) -> export.Print:
        return export.Print(self.points, self.monochrome)

    def applied(self, figure: Figure, wording: Mapping[str, str]) -> Figure:
        figure = rewording.reworded(figure, wording)
        size = (self.width or figure.size[0], self.height or figure.size[1])
        return replace(figure, size=size, title=figure.title if self.titled else "")


def language_choice(code: str) -> Choice:
    """The language of something that is saved. The empty code follows the window."""
    return Choice([("", tr("As the window")), *LANGUAGES.items()], code)


class PictureDialog(QDialog):
    """A preview with the choices, as they were last accepted. `draw` is called again for each language."""

    def __init__(
        self, parent: QWidget, draw: Callable[[], Figure], title: str, wording: Mapping[str, str]
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self._draw, self._figure, self._settling = draw, draw(), False
        self.preview = plain_label()
        self.preview.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.preview.setFixedSize(_PREVIEW)
        self.format = Choice((suffix, tr(name)) for suffix, name in _FORMATS.items())
        self.resolution = Choice((dpi, tr("{number} dpi").format(number=dpi)) for dpi in _RESOLUTIONS)
        self.lengths = [_spin_box(_MILLIMETRES, 5, tr("mm")) for _ in range(2)]
        self.points = _spin_box(_POINTS, 1, tr("pt"))
        self.language = language_choice("")
        self.monochrome, self.titled = QCheckBox(tr("Black and white")), QCheckBox(tr("Print the title"))
        self.texts = TextTable(wording)
        self._lay_out()
        for box in (*self.lengths, self.points):
            box.valueChanged.connect(self._show_preview)
        for tick in (self.monochrome, self.titled):
            tick.toggled.connect(self._show_preview)
        self.format.currentIndexChanged.connect(self._show_preview)
        self.texts.edited.connect(self._show_preview)
        self.language.currentIndexChanged.connect(self._translate)
        self._choose(PictureOptions.last_used())

    def options(self) -> PictureOptions:
        width, height = (
            0 if box.value() == round(own) else box.value()
            for box, own in zip(self.lengths, self._figure.size, strict=True)
        )
        return PictureOptions(
            self.format.value(),
            self.resolution.value(),
            width,
            height,
            self.titled.isChecked(),
            self.points.value(),
            self.monochrome.isChecked(),
            self.language.value(),
        )

    def accept(self) -> None:
        commit_editor()
        super().accept()

    def _choose(self, options: PictureOptions) -> None:
        self._settling = True
        self.format.set_value(options.suffix)
        self.resolution.set_value(options.dpi)
        for box, length in zip(self.lengths, options.applied(self._figure, {}).size, strict=True):
            box.setValue(round(length))
        self.points.setValue(options.points)
        self.language.set_value(options.language)
        self.monochrome.setChecked(options.monochrome)
        self.titled.setChecked(options.titled)
        self._settling = False
        self._translate()

    def _reset(self) -> None:
        """The texts of other pictures, and of other languages, stay."""
        for text in self.texts.texts:
            self.texts.wording.pop(text, None)
        self._choose(PictureOptions())

    def _lay_out(self) -> None:
        form = QFormLayout()
        form.addRow(tr("Format"), self.format)
        form.addRow(tr("Resolution"), self.resolution)
        form.addRow(tr("Width"), self.lengths[0])
        form.addRow(tr("Height of the plots"), self.lengths[1])
        form.addRow(tr("Font size"), self.points)
        form.addRow(tr("Language"), self.language)
        form.addRow(self.monochrome)
        form.addRow(self.titled)
        side = QVBoxLayout()
        side.addLayout(form)
        side.addWidget(QLabel(tr("Double-click a text to change it, or clear it.")))
        side.addWidget(self.texts, 1)
        buttons = QDialogButtonBox(
            QDialogButtonBox.StandardButton.Save | QDialogButtonBox.StandardButton.Cancel
        )
        self.reset_button = buttons.addButton(tr("Usual look"), QDialogButtonBox.ButtonRole.ResetRole)
        self.copy_button = buttons.addButton(tr("Copy picture"), QDialogButtonBox.ButtonRole.ActionRole)
        self.reset_button.clicked.connect(self._reset)
        self.copy_button.clicked.connect(self._copy)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        across = QHBoxLayout()
        across.addWidget(self.preview)
        across.addLayout(side, 1)
        layout = QVBoxLayout(self)
        layout.addLayout(across)
        layout.addWidget(buttons)
        buttons.button(QDialogButtonBox.StandardButton.Save).setDefault(True)

    def _translate(self) -> None:
        if self._settling:
            return
        with written_in(self.language.value()):
            self._figure = self._draw()
        self.texts.offer(rewording.texts_of(self._figure))
        self.titled.setEnabled(bool(self._figure.title))
        self._show_preview()

    def _show_preview(self) -> None:
        if self._settling:
            return
        options, ratio = self.options(), self.devicePixelRatioF()
        self.resolution.setEnabled(options.suffix in ("png", "tif"))
        try:
            with written_in(options.language):
                figure = options.applied(self._figure, self.texts.wording)
                image = export.render(figure, round(150 * ratio), options.style)
        except HodographError as error:
            self.preview.setText(describe(error.notice))
            return
        image = image.scaled(
            _PREVIEW * ratio, Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation
        )
        image.setDevicePixelRatio(ratio)
        self.preview.setPixmap(QPixmap.fromImage(image))

    def _copy(self) -> None:
        options = self.options()
        try:
            with written_in(options.language):
                figure = options.applied(self._figure, self.texts.wording)
                export.copy_picture(figure, options.dpi, options.style)
        except HodographError as error:
            show_error(self, error.notice)


def _spin_box(values: range, step: int, unit: str) -> QSpinBox:
    box = QSpinBox(minimum=values[0], maximum=values[-1], singleStep=step, suffix=f" {unit}")
    box.setKeyboardTracking(False)
    return box


def save_picture_dialog(parent: QWidget, draw: Callable[[], Figure], name: str) -> Path | None:
    """Ask for the format and the file, and write it. `name` is the suggested one, without an extension."""

    def choose(options: PictureOptions) -> dict[Path, str]:
        kind = f"{tr(_FORMATS[options.suffix])} (*.{options.suffix})"
        path = file_dialogs.ask_save(parent, tr("Save picture"), name, [kind], also=export.SUFFIXES)
        return {} if path is None else {path: name}

    return next(iter(_save(parent, lambda: {name: draw()}, tr("Save picture"), choose)), None)


def save_pictures_dialog(parent: QWidget, draw: Callable[[], Mapping[str, Figure]]) -> list[Path]:
    """Ask for the format and a folder, and write each figure there under its name."""

    def choose(options: PictureOptions) -> dict[Path, str]:
        folder = file_dialogs.ask_folder(parent, tr("Save all pictures"))
        if folder is None:
            return {}
        files = {folder / f"{name}.{options.suffix}": name for name in draw()}
        return files if file_dialogs.may_replace(parent, files) else {}

    return _save(parent, draw, tr("Save all pictures"), choose)


def _save(
    parent: QWidget,
    draw: Callable[[], Mapping[str, Figure]],
    title: str,
    choose: Callable[[PictureOptions], dict[Path, str]],
) -> list[Path]:
    """Return the files written; a failure is shown to the user and ends the work."""
    document = _document_of(parent)
    before = rewording.saved_wording(document.project.extras) if document else {}
    dialog = PictureDialog(parent, lambda: next(iter(draw().values())), title, before)
    if not run_modal(dialog):
        return []
    options, wording = dialog.options(), dialog.texts.wording
    memory.remember(_MEMORY, options)
    if document and wording != before:
        document.edit_extra(rewording.PROJECT_KEY, wording or None)
    files = choose(options)
    written: list[Path] = []
    try:
        with QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor), written_in(options.language):  # type: ignore[attr-defined]
            figures = draw()
            for path, name in files.items():
                export.save_picture(options.applied(figures[name], wording), path, options.dpi, options.style)
                written.append(path)
    except HodographError as error:
        show_error(parent, error.notice)
    return written


def _document_of(owner: QObject | None) -> Document | None:
    """That of the nearest enclosing widget which has one. It keeps the user's words with the project."""
    while owner is not None and not isinstance(getattr(owner, "document", None), Document):
        owner = owner.parent()
    return getattr(owner, "document", None)
