"""Where each command stands: in the menus, on the toolbar, and on the bar under the plots."""

from collections.abc import Callable, Iterable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence, QShortcut
from PySide6.QtWidgets import QMenu, QSizePolicy, QToolButton, QWidget

from hodograph_app.text import i18n
from hodograph_app.text.i18n import mark, tr
from hodograph_app.widgets.actions import ActionBox, ToolBar
from hodograph_app.widgets.icons import icon
from hodograph_app.window.parts import WindowParts


class Menu(QMenu):
    """Groups of commands and submenus, with a line between groups. `fill` makes it anew on each opening."""

    def __init__(
        self,
        parent: QWidget,
        title: str,
        *groups: Iterable[QAction | QMenu],
        fill: Callable[[QMenu], None] | None = None,
    ) -> None:
        super().__init__(parent)
        self._title = title
        for group in groups:
            if not self.isEmpty():
                self.addSeparator()
            for entry in group:
                self.addMenu(entry) if isinstance(entry, QMenu) else self.addAction(entry)
        if fill is not None:
            self.aboutToShow.connect(partial(fill, self))
        self.retranslate()

    def retranslate(self) -> None:
        self.setTitle(tr(self._title))


class LanguageButton(QToolButton):
    def __init__(self, menu: QMenu) -> None:
        super().__init__(autoRaise=True, popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.setIcon(icon("language"))
        self.setMenu(menu)
        self.setToolTip(" · ".join(i18n.LANGUAGES.values()))
        self.retranslate()

    def retranslate(self) -> None:
        self.setText(i18n.language().upper() + " ")


def add_menus(window: WindowParts) -> None:
    files, run, view, preferences = window.files, window.run, window.view, window.preferences
    edit, overlays, menu = window.edit, window.overlays, partial(Menu, window)
    menus = (
        _file_menu(window),
        menu(
            mark("&Edit"),
            [edit.undo_action, edit.redo_action],
            [edit.cut_action, edit.copy_action, edit.paste_action],
            [
                menu(mark("Table"), fill=edit.fill_table_menu),
                menu(mark("Picks on the plot"), window.workspace.views.editor.actions()),
                menu(mark("Shots"), window.line.commands.editing_actions),
            ],
        ),
        menu(
            mark("&Run"),
            [run.parameters_action, run.start_action, run.stop_action, run.live_action],
            [run.split_action, run.robust_action],
            [overlays.pin_action, overlays.forward_action, window.tools.recovery_action],
        ),
        menu(
            mark("&View"),
            [*view.tabs, *window.line.tab_actions],
            window.line.commands.stepping_actions,
            [*view.table_actions, view.messages_action],
            [window.reduction_action, view.reset_action],
            [overlays.section_action, overlays.reference_action, overlays.no_reference_action],
            [
                menu(mark("Units"), preferences.units.values()),
                menu(mark("Decimal mark"), preferences.marks.values()),
                menu(mark("Theme"), preferences.themes.values()),
            ],
        ),
        menu(mark("&Tools"), window.tools.actions.values()),
        menu(mark("E&xamples"), files.examples),
        menu(mark("&Language"), preferences.languages.values()),
        menu(
            mark("&Help"),
            [window.help.guide_action, window.help.tutorials_action, window.help.inv1_action],
            [window.help.about_action],
        ),
    )
    for entry in menus:
        window.menuBar().addMenu(entry)
    # Alt and a letter is of no use where the keyboard's layout is not that of the menus' language.
    first = partial(window.menuBar().setActiveAction, menus[0].menuAction())
    QShortcut(QKeySequence("F10"), window).activated.connect(first)


def _file_menu(window: WindowParts) -> Menu:
    files, exports, view, menu = window.files, window.exports, window.view, partial(Menu, window)
    export = window.line.export_menu = menu(
        mark("Export"),
        [exports.workbook_action, exports.report_action, exports.model_action],
        [exports.inv1_action, exports.results_action],
    )
    return menu(
        mark("&File"),
        [files.new_action, files.open_action, menu(mark("Recent files"), fill=files.fill_recent)],
        [files.add_action, files.import_action],
        [files.save_action, files.save_as_action, export],
        [exports.paper_action, view.picture_action, view.pictures_action, view.copy_action],
        [files.close_action, window.quit_action],
    )


def add_toolbar(window: WindowParts) -> ToolBar:
    files, run, bar = window.files, window.run, ToolBar()
    window.addToolBar(bar)
    run.start_action.setPriority(QAction.Priority.HighPriority)
    bar.add(files.open_action, files.add_action, files.save_action)
    bar.add(window.edit.undo_action, window.edit.redo_action, labelled=False)
    bar.addSeparator()
    bar.add(run.parameters_action, run.start_action)
    bar.add(run.stop_action, labelled=False)
    bar.addWidget(ActionBox(run.live_action))
    bar.addSeparator()
    bar.addWidget(window.reduction)
    bar.addSeparator()
    bar.add(window.view.picture_action, window.exports.paper_action)
    bar.addWidget(_spring())
    bar.addWidget(LanguageButton(Menu(window, mark("&Language"), window.preferences.languages.values())))
    start = bar.widgetForAction(run.start_action)
    font = start.font()
    font.setBold(True)
    start.setFont(font)
    return bar


def fill_tuning_bar(window: WindowParts) -> None:
    bar = window.workspace.tuning
    bar.addWidget(window.layer_choice)
    bar.addSeparator()
    bar.add_spare(window.smoothing)
    bar.add_spare(ActionBox(window.run.robust_action))
    bar.addWidget(_spring())
    bar.add(window.run.split_action, window.overlays.pin_action)


def _spring() -> QWidget:
    spring = QWidget()
    spring.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
    return spring
