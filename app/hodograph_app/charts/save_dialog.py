"""Asking how and where to save pictures."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QPixmap
from PySide6.QtWidgets import (
    QApplication,
    QCheckBox,
    QComboBox,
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
from hodograph_app.charts import export
from hodograph_app.charts.chart import Figure
from hodograph_app.common import file_dialogs
from hodograph_app.common.i18n import tr
from hodograph_app.common.messages import show_error
from hodograph_app.common.widgets import run_modal

_RESOLUTIONS = (150, 300, 600, 1200)
_PREVIEW = QSize(600, 420)


@dataclass(frozen=True)
class PictureOptions:
    """`size` in millimetres; None leaves each figure its own."""

    suffix: str = "png"
    dpi: int = export.DEFAULT_DPI
    size: tuple[float, float] | None = None
    titled: bool = True

    def applied(self, figure: Figure) -> Figure:
        return replace(figure, size=self.size or figure.size, title=figure.title if self.titled else "")


class PictureDialog(QDialog):
    """A preview with the format, resolution and size. It opens with the choices last accepted."""

    last = PictureOptions()

    def __init__(self, parent: QWidget, figure: Figure, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self._figure = figure
        self.preview = QLabel(alignment=Qt.AlignmentFlag.AlignCenter)
        self.preview.setFixedSize(_PREVIEW)
        self.format, self.resolution = QComboBox(), QComboBox()
        self.format.addItems(["PNG", "SVG"])
        self.format.setCurrentText(self.last.suffix.upper())
        self.resolution.addItems([tr("{number} dpi").format(number=dpi) for dpi in _RESOLUTIONS])
        self.resolution.setCurrentIndex(_RESOLUTIONS.index(self.last.dpi))
        self.lengths = [
            QSpinBox(minimum=60, maximum=300, singleStep=5, value=round(length), suffix=" " + tr("mm"))
            for length in self.last.size or figure.size
        ]
        self.titled = QCheckBox(tr("Print the title"))
        self.titled.setChecked(self.last.titled)
        self.titled.setEnabled(bool(figure.title))
        self._lay_out()
        for length in self.lengths:
            length.setKeyboardTracking(False)
            length.valueChanged.connect(self._show_preview)
        self.titled.toggled.connect(self._show_preview)
        self.format.currentIndexChanged.connect(self._show_preview)
        self._show_preview()

    def options(self) -> PictureOptions:
        size = (self.lengths[0].value(), self.lengths[1].value())
        return PictureOptions(
            self.format.currentText().lower(),
            _RESOLUTIONS[self.resolution.currentIndex()],
            None if size == tuple(map(round, self._figure.size)) else size,
            self.titled.isChecked(),
        )

    def _lay_out(self) -> None:
        form = QFormLayout()
        form.addRow(tr("Format"), self.format)
        form.addRow(tr("Resolution"), self.resolution)
        form.addRow(tr("Width"), self.lengths[0])
        form.addRow(tr("Height of the plots"), self.lengths[1])
        form.addRow(self.titled)
        buttons = QDialogButtonBox(
            QDialogButtonBox.StandardButton.Save | QDialogButtonBox.StandardButton.Cancel
        )
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        side = QVBoxLayout()
        side.addLayout(form)
        side.addStretch()
        side.addWidget(buttons)
        layout = QHBoxLayout(self)
        layout.addWidget(self.preview)
        layout.addLayout(side)

    def _show_preview(self) -> None:
        options, ratio = self.options(), self.devicePixelRatioF()
        self.resolution.setEnabled(options.suffix == "png")
        image = export.render(options.applied(self._figure), round(150 * ratio)).scaled(
            _PREVIEW * ratio, Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation
        )
        image.setDevicePixelRatio(ratio)
        self.preview.setPixmap(QPixmap.fromImage(image))


def save_picture_dialog(parent: QWidget, figure: Figure, name: str) -> Path | None:
    """Ask for the format and the file, and write it. `name` is the suggested one, without an extension."""

    def choose(options: PictureOptions) -> dict[Path, Figure]:
        kind = f"{options.suffix.upper()} (*.{options.suffix})"
        path = file_dialogs.ask_save(parent, tr("Save picture"), name, [kind], also=("png", "svg"))
        return {} if path is None else {path: figure}

    return next(iter(_save(parent, figure, tr("Save picture"), choose)), None)


def save_pictures_dialog(parent: QWidget, figures: Mapping[str, Figure]) -> list[Path]:
    """Ask for the format and a folder, and write each figure there under its name."""

    def choose(options: PictureOptions) -> dict[Path, Figure]:
        folder = file_dialogs.ask_folder(parent, tr("Save all pictures"))
        if folder is None:
            return {}
        files = {folder / f"{name}.{options.suffix}": figure for name, figure in figures.items()}
        return files if file_dialogs.may_replace(parent, files) else {}

    return _save(parent, next(iter(figures.values())), tr("Save all pictures"), choose)


def _save(
    parent: QWidget, sample: Figure, title: str, choose: Callable[[PictureOptions], dict[Path, Figure]]
) -> list[Path]:
    """Return the files written; a failure is shown to the user and ends the work."""
    written: list[Path] = []
    try:
        dialog = PictureDialog(parent, sample, title)
        if run_modal(dialog):
            PictureDialog.last = options = dialog.options()
            for path, figure in choose(options).items():
                with QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor):  # type: ignore[attr-defined]
                    export.save_picture(options.applied(figure), path, options.dpi)
                written.append(path)
    except HodographError as error:
        show_error(parent, error.notice)
    return written
