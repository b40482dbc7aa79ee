"""Handing a tutorial's file to the reader. Each function returns what to tell them."""

from PySide6.QtWidgets import QApplication, QWidget

from hodograph.errors import HodographError
from hodograph.formats.files import write_atomically
from hodograph.formats.opening import read_cells
from hodograph_app.help.blocks import Sample
from hodograph_app.text.i18n import tr
from hodograph_app.widgets.file_dialogs import ask_save
from hodograph_app.widgets.messages import show_error


def save(parent: QWidget, sample: Sample) -> str:
    kind = f"{tr('Tables')} (*{sample.path.suffix})"
    if (path := ask_save(parent, tr("Save"), sample.path.stem, [kind])) is None:
        return ""
    try:
        write_atomically(path, sample.path.read_bytes())
    except HodographError as error:
        show_error(parent, error.notice)
        return ""
    return tr("Saved: {name}").format(name=path)


def copy(sample: Sample) -> str:
    QApplication.clipboard().setText("".join("\t".join(row) + "\n" for row in read_cells(sample.path)))
    return tr("Copied. Press Ctrl+V in the main window.")
