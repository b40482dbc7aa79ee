"""New, Open, Add, Save and Close, with the recent files and the examples."""

from dataclasses import asdict
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QMenu, QWidget

from hodograph.errors import HodographError
from hodograph.formats.projects.hodo import write_project
from hodograph.survey.project import Project
from hodograph_app.state.document import Document
from hodograph_app.state.examples import example_origin, example_project, example_title
from hodograph_app.state.splitting import is_lone_branch
from hodograph_app.text.i18n import mark, tr
from hodograph_app.text.units import Units
from hodograph_app.text.wording.engine import EXAMPLES
from hodograph_app.widgets.actions import Action
from hodograph_app.widgets.file_dialogs import any_file, ask_open, ask_save, table_filters
from hodograph_app.widgets.helpers import commit_editor
from hodograph_app.widgets.messages import ask, show_error
from hodograph_app.window.home import Home

_MOST_RECENT = 10


class ProjectFiles(QObject):
    """Nothing unsaved is dropped without a question, and Save writes only to a project file.

    `read` carries a reader's notices. `overlay_given` carries the path of a file that holds a record section
    or a reference curve, and no picks. `table_opened` and `table_added` follow a file that gave a lone
    branch, unless it is saved work.
    """

    read = Signal(list)
    table_opened = Signal()
    table_added = Signal()
    saved = Signal(str)
    example_opened = Signal()
    overlay_given = Signal(object)

    def __init__(self, document: Document, home: Home, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._home, self._window = document, home, window
        self.new_action = Action(self, mark("New"), self.start_afresh, picture="new", keys="Ctrl+N")
        self.open_action = Action(
            self,
            mark("Open…"),
            self._open,
            picture="open",
            keys="Ctrl+O",
            tip=mark("Open a project, an INV1 file, a table or a pick file"),
        )
        self.import_action = Action(self, mark("Import a table, choosing its columns…"), self._import)
        self.add_action = Action(
            self,
            mark("Add…"),
            self._add,
            picture="add",
            keys="Ctrl+Shift+O",
            tip=mark("Append the curves of another file to the tables"),
        )
        self.save_action = Action(self, mark("Save"), self.save, picture="save", keys="Ctrl+S")
        self.save_as_action = Action(self, mark("Save as…"), self.save_as, keys="Ctrl+Shift+S")
        self.close_action = Action(self, mark("Close"), self.start_afresh, keys="Ctrl+W")
        self.examples = [
            Action(self, title, partial(self.open_example, name), picture="example")
            for name, title in EXAMPLES.items()
        ]

    def may_drop(self) -> bool:
        """Whether the open work may go: it is saved, or the user gives it up."""
        commit_editor()
        if not self._document.modified:
            return True
        question = tr("Save the changes to “{name}”?").format(name=self.name())
        answer = ask(self._window, question, [tr("Save"), tr("Do not save")])
        return self.save() if answer == 0 else answer == 1

    def name(self) -> str:
        file = self._document.path or self._document.origin
        return example_title(file) or file.name if file else tr("Untitled")

    def start_afresh(self) -> None:
        """An empty project in the units last chosen."""
        if self.may_drop():
            units = Units.saved_in(Project(extras={"units": self._remembered_units()}))
            self._document.reset(Project(extras={} if units == Units() else {"units": asdict(units)}))

    def open_paths(self, paths: list[Path]) -> None:
        """Open the first file that holds picks, and add the others to it."""
        opened = False
        for path in sorted(paths, key=_is_overlay):
            if opened and not _is_overlay(path):
                self.add_path(path)
            elif not (opened := self.open_path(path)):
                return

    def open_path(self, path: Path, *, preview: bool = False) -> bool:
        from hodograph_app.dialogs.importing import open_file

        if _is_overlay(path):
            self.overlay_given.emit(path)
            return True
        if not self.may_drop():
            return False
        path = path.absolute()
        opened = open_file(self._window, path, self._document.units, preview=preview)
        if opened is None:
            return False
        ours = path.suffix.lower() == ".hodo" and _kind(path) == "project"
        self._document.reset(opened.project, path if ours else None, path)
        self._remember(path)
        self.read.emit(list(opened.notices))
        if self._needs_branches(path):
            self.table_opened.emit()
        return True

    def add_path(self, path: Path) -> None:
        from hodograph_app.dialogs.importing import add_file

        if _is_overlay(path):
            self.overlay_given.emit(path)
        elif (notices := add_file(self._window, self._document, path)) is not None:
            self.read.emit(notices)
            if self._needs_branches(path):
                self.table_added.emit()

    def open_example(self, name: str) -> None:
        if self.may_drop():
            self._document.reset(example_project(name), origin=example_origin(name))
            self.example_opened.emit()

    def save(self) -> bool:
        commit_editor()
        return self._write(path) if (path := self._document.path) else self.save_as()

    def save_as(self) -> bool:
        commit_editor()
        path = ask_save(
            self._window, self.save_as_action.iconText(), self._document.stem, [_project_filter()]
        )
        return path is not None and self._write(path)

    def fill_recent(self, menu: QMenu) -> None:
        menu.clear()
        recent = self._home.texts("recent")
        for path in map(Path, recent):
            text = f"{path.name} — {path.parent.name}".replace("&", "&&")
            menu.addAction(text, partial(self.open_path, path)).setStatusTip(str(path))
        menu.addSeparator()
        clear = menu.addAction(tr("Clear the list"), partial(self._home.remember, "recent", []))
        clear.setEnabled(bool(recent))

    def _open(self) -> None:
        if path := ask_open(self._window, self.open_action.iconText(), _filters()):
            self.open_path(path)

    def _import(self) -> None:
        if path := ask_open(self._window, self.import_action.iconText(), table_filters()):
            self.open_path(path, preview=True)

    def _add(self) -> None:
        commit_editor()
        if path := ask_open(self._window, self.add_action.iconText(), _filters()):
            self.add_path(path)

    def _needs_branches(self, path: Path) -> bool:
        return is_lone_branch(self._document.project) and not _is_saved_work(path)

    def _write(self, path: Path) -> bool:
        try:
            write_project(self._document.project, path)
        except HodographError as error:
            show_error(self._window, error.notice, self._document.units)
            return False
        self._document.path = path
        self._document.undo_stack.setClean()
        self._remember(path)
        self.saved.emit(path.name)
        return True

    def _remember(self, path: Path) -> None:
        others = [name for name in self._home.texts("recent") if name != str(path)]
        self._home.remember("recent", [str(path), *others][:_MOST_RECENT])

    def _remembered_units(self) -> dict[str, str]:
        return {quantity: self._home.text(f"units/{quantity}") for quantity in ("length", "time")}


def _kind(path: Path) -> str:
    from hodograph.formats.opening import file_kind

    try:
        return file_kind(path)
    except HodographError:
        return ""


def _is_saved_work(path: Path) -> bool:
    """Whether the file is a project, INV1's input, or a workbook that we exported."""
    from hodograph.formats.files import read_bytes
    from hodograph.formats.opening import exported_project

    if (kind := _kind(path)) != "workbook":
        return kind in ("project", "inv")
    try:
        return exported_project(read_bytes(path), path.name) is not None
    except HodographError:
        return True


def _is_overlay(path: Path) -> bool:
    return path.suffix.lower() in (".nd", ".tvel") or _kind(path) == "segy"


def _project_filter() -> str:
    return tr("Hodograph projects") + " (*.hodo)"


def _filters() -> list[str]:
    known = "*.hodo *.inv *.xlsx *.xls *.ods *.csv *.tsv *.txt *.dat *.sgt *.vs *.in *.sgy *.segy"
    return [
        f"{tr('All known files')} ({known})",
        _project_filter(),
        tr("INV1 input") + " (*.inv)",
        table_filters()[0],
        any_file(),
    ]
