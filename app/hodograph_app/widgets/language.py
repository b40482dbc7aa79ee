"""The live language switch: our own texts, and Qt's stock buttons and dialogs."""

from functools import cache

from PySide6.QtCore import QLibraryInfo, QLocale, QTranslator
from PySide6.QtWidgets import QApplication
from shiboken6 import isValid

from hodograph_app.paths import RESOURCES
from hodograph_app.text import i18n


def switch(code: str) -> None:
    """Change the language, and call `retranslate()` on every widget that has it."""
    i18n.set_language(code)
    _load_stock_texts(code)
    for widget in QApplication.allWidgets():
        if isValid(widget) and hasattr(type(widget), "retranslate"):
            widget.retranslate()  # type: ignore[attr-defined]


def system_language() -> str:
    """The first of the system's languages that the program speaks."""
    codes = (name[:2] for name in QLocale.system().uiLanguages())
    return next((code for code in codes if code in i18n.LANGUAGES), "en")


def _load_stock_texts(code: str) -> None:
    """Qt ships its Russian texts; the Vietnamese ones are in resources/i18n."""
    translator = _stock_translator()
    QApplication.removeTranslator(translator)
    folders = (str(RESOURCES / "i18n"), QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath))
    if code != "en" and any(translator.load(f"qtbase_{code}", folder) for folder in folders):
        QApplication.installTranslator(translator)


@cache
def _stock_translator() -> QTranslator:
    return QTranslator(QApplication.instance())
