"""A table's commands as data, from which both its keys and its menus are made."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QMenu


@dataclass(frozen=True)
class Command:
    """An entry of the context menu, and the keys that run it."""

    text: str
    run: Callable[[], object]
    keys: Sequence[QKeySequence.StandardKey | str] = ()
    enabled: bool = True
    submenu: str = ""
    checked: bool | None = None

    def shortcuts(self) -> list[QKeySequence]:
        groups = ([QKeySequence(k)] if isinstance(k, str) else QKeySequence.keyBindings(k) for k in self.keys)
        return [shortcut for group in groups for shortcut in group]


def command_for(event: QKeyEvent, groups: Sequence[Sequence[Command]]) -> Command | None:
    modifiers = event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier
    if event.key() == Qt.Key.Key_Plus:
        modifiers &= ~Qt.KeyboardModifier.ShiftModifier
    pressed = QKeySequence(modifiers.value | event.key())
    return next((command for group in groups for command in group if pressed in command.shortcuts()), None)


def fill_menu(
    menu: QMenu, groups: Sequence[Sequence[Command]], attempt: Callable[[Callable[[], object]], None]
) -> None:
    """Each entry shows its first key, and hands its command to `attempt`."""
    submenus = {"": menu}
    for group in groups:
        menu.addSeparator()
        for command in group:
            if command.submenu not in submenus:
                submenus[command.submenu] = menu.addMenu(command.submenu)
                submenus[command.submenu].setEnabled(command.enabled)
            keys = [key.toString(QKeySequence.SequenceFormat.NativeText) for key in command.shortcuts()[:1]]
            action = submenus[command.submenu].addAction("\t".join([command.text.replace("&", "&&"), *keys]))
            action.setEnabled(command.enabled)
            action.setCheckable(command.checked is not None)
            action.setChecked(bool(command.checked))
            action.triggered.connect(lambda _=False, run=command.run: attempt(run))
