"""Asking for an illustrated report's title, author, language and format, and saving it."""

import datetime
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple, cast

from PySide6.QtCore import QDate, Qt
from PySide6.QtWidgets import QApplication, QCheckBox, QDateEdit, QLineEdit, QWidget

from hodograph.errors import HodographError
from hodograph_app.charts.save_dialog import language_choice
from hodograph_app.output.paper.draft import Drafter
from hodograph_app.output.paper.pages import Cover
from hodograph_app.output.paper.saving import TITLE_KEY, save_report, usual_cover
from hodograph_app.state import memory
from hodograph_app.state.document import Document
from hodograph_app.text.audience import written_in
from hodograph_app.text.i18n import LANGUAGES, mark, tr
from hodograph_app.widgets import file_dialogs
from hodograph_app.widgets.dialog_frame import Choice, Dialog, Form
from hodograph_app.widgets.messages import show_error

_FORMATS = {"pdf": mark("PDF, to hand in"), "odt": mark("OpenDocument, to edit in Word")}
_MEMORY = "report"


@dataclass(frozen=True)
class _Habits:
    """What stays the same from one report to the next."""

    author: str = ""
    language: str = ""
    suffix: str = "pdf"
    monochrome: bool = False
    appendix: bool = True


class ReportOrder(NamedTuple):
    path: Path
    cover: Cover
    language: str

    def write(self, parent: QWidget, drafter: Drafter) -> bool:
        """A failure is shown to the user."""
        try:
            with QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor), written_in(self.language):  # type: ignore[attr-defined]
                save_report(self.path, drafter, self.cover)
        except HodographError as error:
            show_error(parent, error.notice)
            return False
        return True


class ReportDialog(Dialog):
    def __init__(self, parent: QWidget, title: str, has_appendix: bool) -> None:
        super().__init__(parent, tr("Save report"))
        last = memory.recall(
            _MEMORY, _Habits(), language=LANGUAGES.__contains__, suffix=_FORMATS.__contains__
        )
        self.title, self.author = QLineEdit(title), QLineEdit(last.author)
        self.title.setMinimumWidth(360)
        self.title.setSelection(len(title), -len(title))
        self.author.setPlaceholderText(tr("Name and organisation"))
        self.date = QDateEdit(QDate.currentDate())
        self.date.setCalendarPopup(True)
        self.date.setDisplayFormat("yyyy-MM-dd")
        self.language = language_choice(last.language)
        self.format = Choice(((suffix, tr(name)) for suffix, name in _FORMATS.items()), last.suffix)
        self.monochrome = QCheckBox(tr("Black and white"))
        self.monochrome.setChecked(last.monochrome)
        self.appendix = QCheckBox(tr("Add the long tables as an appendix"))
        self.appendix.setChecked(last.appendix)
        self.body.addLayout(form := Form())
        form.add(tr("Title"), self.title)
        form.add(tr("Author"), self.author)
        form.add(tr("Date"), self.date)
        form.add(tr("Language"), self.language)
        form.add(tr("Format"), self.format)
        form.add("", self.monochrome)
        form.add("", self.appendix)
        form.setRowVisible(self.appendix, has_appendix)
        self.title.setFocus()

    def habits(self) -> _Habits:
        ticks = self.monochrome.isChecked(), self.appendix.isChecked()
        return _Habits(self.author.text(), self.language.value(), self.format.value(), *ticks)


def ask_report(
    parent: QWidget, document: Document, name: str, has_appendix: bool = True
) -> ReportOrder | None:
    """`name` is the suggested one, without an extension. A title of its own is kept with the project."""
    usual = usual_cover(document.project)
    dialog = ReportDialog(parent, usual.title, has_appendix)
    if not dialog.run():
        return None
    habits, title = dialog.habits(), dialog.title.text()
    date = cast(datetime.date, dialog.date.date().toPython())
    memory.remember(_MEMORY, habits)
    if dialog.title.text() != usual.title:
        document.edit_extra(TITLE_KEY, None if title == document.project.title else title)
    kind = f"{tr(_FORMATS[habits.suffix])} (*.{habits.suffix})"
    if (path := file_dialogs.ask_save(parent, tr("Save report"), name, [kind], also=[*_FORMATS])) is None:
        return None
    cover = replace(usual, title=title, author=habits.author, date=date)
    cover = replace(cover, monochrome=habits.monochrome, appendix=habits.appendix)
    return ReportOrder(path, cover, habits.language)
