"""Language, theme, decimal mark and units: groups of radio commands, each remembered."""

from collections.abc import Callable, Mapping
from dataclasses import asdict
from functools import partial
from typing import TypeVar

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QApplication

from hodograph_app.state.document import Document
from hodograph_app.text import i18n, regional
from hodograph_app.text.units import UNIT_CHOICES, Units
from hodograph_app.widgets import language, theme
from hodograph_app.widgets.actions import Action
from hodograph_app.widgets.helpers import commit_editor
from hodograph_app.window.home import Home

Key = TypeVar("Key")


class Preferences(QObject):
    """`units_switched` carries the units that the user has just left."""

    units_switched = Signal(object)

    def __init__(self, document: Document, home: Home, parent: QObject) -> None:
        super().__init__(parent)
        self._document, self._home = document, home
        self._theme = ""
        self.languages = self._group(i18n.LANGUAGES, self._choose_language)
        self.themes = self._group(theme.THEMES, self._choose_theme)
        self.marks = self._group(regional.CHOICES, self._choose_mark)
        self.units = self._group(UNIT_CHOICES, self._choose_units)
        document.changed.connect(self._follow_units)
        QApplication.styleHints().colorSchemeChanged.connect(self._follow_system)
        self._follow_units()

    def restore(self, asked_language: str | None) -> None:
        """A language asked for on the command line holds for this run only."""
        code, name = asked_language or self._home.text("language"), self._home.text("theme")
        choice = self._home.text("decimal_mark")
        self._use_mark(choice if choice in self.marks else "system")
        self._speak(code if code in self.languages else language.system_language())
        self._colour(name if name in self.themes else "system")

    def _group(self, texts: Mapping[Key, str], choose: Callable[[Key], None]) -> dict[Key, Action]:
        group = QActionGroup(self)
        return {key: Action(group, text, partial(choose, key), checkable=True) for key, text in texts.items()}

    def _choose_language(self, code: str) -> None:
        self._home.remember("language", code)
        self._speak(code)

    def _speak(self, code: str) -> None:
        self.languages[code].setChecked(True)
        language.switch(code)

    def _choose_mark(self, choice: str) -> None:
        commit_editor()
        self._home.remember("decimal_mark", choice)
        self._use_mark(choice)
        language.switch(i18n.language())  # Every text is written anew, and its numbers with it.

    def _use_mark(self, choice: str) -> None:
        self.marks[choice].setChecked(True)
        regional.choose_mark(choice, in_window=True)

    def _choose_theme(self, name: str) -> None:
        self._home.remember("theme", name)
        self._colour(name)

    def _colour(self, name: str) -> None:
        self._theme = name
        self.themes[name].setChecked(True)
        theme.apply(name)

    def _follow_system(self) -> None:
        if self._theme == "system":
            theme.apply("system")

    def _choose_units(self, units: Units) -> None:
        commit_editor()
        for quantity, symbol in asdict(units).items():
            self._home.remember(f"units/{quantity}", symbol)
        if (before := self._document.units) != units:
            self._document.edit_extra("units", asdict(units))
            self.units_switched.emit(before)

    def _follow_units(self) -> None:
        self.units[self._document.units].setChecked(True)
