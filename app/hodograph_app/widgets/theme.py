"""Light and dark palettes on Qt's Fusion style. Widgets follow through their `PaletteChange` event."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication, QToolTip

from hodograph_app.text.i18n import mark

THEMES = {"system": mark("As the system"), "light": mark("Light"), "dark": mark("Dark")}

_Role = QPalette.ColorRole
_SCHEMES = {"system": Qt.ColorScheme.Unknown, "light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
_TEXT_ROLES = (_Role.WindowText, _Role.Text, _Role.ButtonText, _Role.ToolTipText)
_BUTTON = ("#f7f8fa", "#2a2e35")
_WINDOW = ("#f1f3f6", "#2b2f35")
_DISABLED_TEXT = ("#8b929c", "#838a94")
_UNFOCUSED_HIGHLIGHT = ("#bdd6ee", "#36536f")
# Fusion draws frames and ticks darker than the window, where they would not be seen, and menus like tables.
_DARK_EXCEPTIONS = {
    **{name: {_Role.Window: "#9aa2ad"} for name in ("QCheckBox", "QRadioButton", "QSlider")},
    "QMenu": {_Role.Window: "#838a94", _Role.Base: "#31363d"},
}
_COLOURS = {
    **dict.fromkeys(_TEXT_ROLES, ("#1d232b", "#e4e7eb")),
    _Role.Base: ("#ffffff", "#1e2126"),
    _Role.AlternateBase: ("#f5f7fa", "#262a30"),
    _Role.ToolTipBase: ("#ffffff", "#3a3f47"),
    _Role.PlaceholderText: ("#667080", "#9aa2ad"),
    _Role.Highlight: ("#2872b8", "#3277bb"),
    _Role.Accent: ("#2872b8", "#5aa2e6"),
    _Role.HighlightedText: ("#ffffff", "#ffffff"),
    _Role.Link: ("#1a63a8", "#7db8f0"),
    _Role.LinkVisited: ("#1a63a8", "#7db8f0"),
}


def apply(theme: str) -> None:
    """Colour the whole application, its title bars included where the system allows."""
    hints = QApplication.styleHints()
    hints.setColorScheme(_SCHEMES[theme])
    dark = theme == "dark" or (theme == "system" and hints.colorScheme() == Qt.ColorScheme.Dark)
    palette = QPalette(QColor(_BUTTON[dark]), QColor(_WINDOW[dark]))
    for role, colours in _COLOURS.items():
        palette.setColor(role, QColor(colours[dark]))
    for role in _TEXT_ROLES:
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor(_DISABLED_TEXT[dark]))
    palette.setColor(QPalette.ColorGroup.Inactive, _Role.Highlight, QColor(_UNFOCUSED_HIGHLIGHT[dark]))
    palette.setColor(QPalette.ColorGroup.Inactive, _Role.HighlightedText, palette.color(_Role.Text))
    QApplication.setPalette(palette)
    QToolTip.setPalette(palette)
    if dark:
        for name, exceptions in _DARK_EXCEPTIONS.items():
            own = QPalette(palette)
            for role, colour in exceptions.items():
                own.setColor(role, QColor(colour))
            QApplication.setPalette(own, name)  # type: ignore[arg-type]
