"""Choosing files: by dialogs that start in the folder last used, or by drag and drop."""

import os
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QFileDialog, QWidget

from hodograph_app.text.i18n import tr
from hodograph_app.widgets.helpers import run_modal
from hodograph_app.widgets.messages import ask

last_folder = ""


def table_filters() -> list[str]:
    return [
        tr("Tables and picks") + " (*.csv *.tsv *.txt *.dat *.xlsx *.xls *.ods *.sgt *.vs *.in)",
        any_file(),
    ]


def any_file() -> str:
    return tr("All files") + " (*)"


def take_files(event: QDropEvent) -> list[Path]:
    """Accept dragged files, always as a copy: after a move the file manager would delete them."""
    paths = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
    event.setDropAction(Qt.DropAction.CopyAction)
    event.setAccepted(bool(paths))
    return paths


def ask_open(parent: QWidget, title: str, filters: list[str]) -> Path | None:
    """`filters` are such as "Tables (*.csv *.txt)"."""
    return _run(
        QFileDialog(parent, title, last_folder, ";;".join(filters)), QFileDialog.FileMode.ExistingFile
    )


def ask_folder(parent: QWidget, title: str) -> Path | None:
    dialog = QFileDialog(parent, title, last_folder)
    dialog.setOption(QFileDialog.Option.ShowDirsOnly)
    return _run(dialog, QFileDialog.FileMode.Directory)


def ask_save(
    parent: QWidget, title: str, name: str, filters: list[str], also: Sequence[str] = ()
) -> Path | None:
    """A name that ends in none of the filters' extensions, nor in one of `also`, gets the chosen filter's."""
    dialog = QFileDialog(parent, title, last_folder, ";;".join(filters))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)

    def follow_filter(chosen: str) -> None:
        dialog.setDefaultSuffix(_extensions(chosen)[0])

    dialog.filterSelected.connect(follow_filter)
    follow_filter(filters[0])
    dialog.selectFile(f"{name}.{dialog.defaultSuffix()}")
    path = _run(dialog, QFileDialog.FileMode.AnyFile)
    if path is None or path.suffix[1:].lower() in (*_extensions(" ".join(filters)), *also):
        return path
    path = path.with_name(f"{path.name}.{dialog.defaultSuffix()}")
    return path if may_replace(parent, [path]) else None


def may_replace(parent: QWidget, paths: Iterable[Path]) -> bool:
    """Ask first if any of these files exists."""
    taken = "\n".join(path.name for path in paths if os.path.exists(path))  # noqa: PTH110 (it never raises)
    question = tr("These files are already there:\n{names}").format(names=taken)
    return not taken or ask(parent, question, [tr("Replace")]) is not None


def _extensions(filters: str) -> list[str]:
    return re.findall(r"\*\.(\w+)", filters)


def _run(dialog: QFileDialog, mode: QFileDialog.FileMode) -> Path | None:
    global last_folder
    dialog.setFileMode(mode)
    path = Path(dialog.selectedFiles()[0]) if run_modal(dialog) else None
    if path is not None:
        last_folder = str(path if mode == QFileDialog.FileMode.Directory else path.parent)
    return path
