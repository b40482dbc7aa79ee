"""Colours, markers and the three looks: light, dark and paper."""

from dataclasses import dataclass
from typing import Literal

from PySide6.QtGui import QColor, QFont, QFontInfo, QPalette, qGray

from hodograph.survey.reflector import Reflector

Colour = QColor | Literal["ink", "muted", "grid", "alert", "accent", "background"]
"""A fixed colour, or a role that each look fills in."""

# After the colour-blind-safe sets of Okabe & Ito and of Paul Tol, without the tints too pale for white.
_BRANCH_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#882255", "#999933")
_BRANCH_MARKERS = ("o", "s", "d", "star", "p", "+", "x")
# Pale earths, light and darker in turn for grey print. None is blue, which is for water and the band.
_LAYER_COLOURS = ("#fdf6dd", "#f6e2cc", "#eef5e1", "#ece0ea")

TRIAL_COLOUR = QColor("#8b5cf6")
SHEAR_COLOUR = QColor("#882255")
WATER_COLOUR = QColor("#3fa9e0")
KNOWN_COLOUR = QColor("#c9a45c")


def branch_colour(index: int) -> QColor:
    return QColor(_BRANCH_COLOURS[index % len(_BRANCH_COLOURS)])


def layer_colour(index: int) -> QColor:
    return QColor(_LAYER_COLOURS[index % len(_LAYER_COLOURS)])


def branch_marker(index: int) -> str:
    """A pyqtgraph symbol. Colour and marker together repeat only after 56 branches."""
    return _BRANCH_MARKERS[index % len(_BRANCH_MARKERS)]


def curve_colour(kind: str, index: int) -> QColor:
    """A reflection takes the colour of the branch whose layer it comes from under."""
    return branch_colour(index if kind.endswith("refracted") else Reflector.in_column(index).layer)


def curve_marker(kind: str, index: int) -> str:
    """Triangles are kept for reflections."""
    if kind.endswith("refracted"):
        return branch_marker(index)
    return "t1" if Reflector.in_column(index).interlayer else "t"


@dataclass(frozen=True)
class Look:
    """The colours of the roles, and the font. On `paper` everything is drawn as outlines, never as pixels.

    A `monochrome` look gives every colour as a grey, and a warning in black.
    """

    font: QFont
    background: str = "#ffffff"
    ink: str = "#1c2026"
    muted: str = "#7d848e"
    grid: str = "#e9ebee"
    alert: str = "#d1001f"
    accent: str = "#0a64d8"
    dark: bool = False
    paper: bool = False
    monochrome: bool = False

    def colour(self, colour: Colour) -> QColor:
        if self.monochrome:
            role = self.ink if colour in ("alert", "accent") else colour
            own = QColor(getattr(self, role, role) if isinstance(role, str) else role)
            grey = qGray(own.rgb())
            return QColor(grey, grey, grey, own.alpha())
        if isinstance(colour, str):
            return QColor(getattr(self, colour))
        if not self.dark or colour.lightnessF() >= 0.55:
            return QColor(colour)
        return QColor.fromHslF(colour.hslHueF(), 0.65 * colour.hslSaturationF(), 0.55, colour.alphaF())

    def deepened(self, colour: Colour) -> QColor:
        own, ink = self.colour(colour), QColor(self.ink)
        return QColor(
            (own.red() + ink.red()) // 2, (own.green() + ink.green()) // 2, (own.blue() + ink.blue()) // 2
        )


def screen_look(palette: QPalette, font: QFont) -> Look:
    """The look that goes with a widget's palette and font."""
    font = _sized(font, max(11, QFontInfo(font).pixelSize()))
    base = palette.color(QPalette.ColorRole.Base)
    if base.lightnessF() > 0.5:
        return Look(font)
    return Look(font, base.name(), "#e6e8eb", "#9299a3", base.lighter(145).name(), "#ff6b6b", "#6db3ff", True)


def paper_look() -> Look:
    """Black on white, whatever the screen's theme and font size."""
    font = _sized(QFont(), 11)
    font.setFamilies(["Arial", "Helvetica", "Liberation Sans", "Noto Sans", "DejaVu Sans"])
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    font.setFeature(QFont.Tag("liga"), 0)  # In a PDF, a joined "fi" would hide its word from a search.
    return Look(font, ink="#000000", paper=True)


def _sized(font: QFont, pixels: int) -> QFont:
    font = QFont(font)
    font.setPixelSize(pixels)
    return font
