"""Figures as PNG and SVG files and on the clipboard: on white, at any resolution, with no display."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path

import shiboken6
from PySide6.QtCore import QBuffer, QRectF
from PySide6.QtGui import QFont, QFontMetrics, QImage, QImageWriter, QPaintDevice, QPainter
from PySide6.QtSvg import QSvgGenerator
from PySide6.QtWidgets import QApplication

from hodograph.errors import HodographError
from hodograph.formats.files import PathLike, write_atomically
from hodograph_app.charts.canvas import Canvas
from hodograph_app.charts.chart import Figure
from hodograph_app.common.i18n import LANGUAGES, language
from hodograph_app.common.style import paper_look

DEFAULT_DPI = 300
_LAYOUT_DPI = 96
_INCH = 25.4
_MOST_PIXELS = 200e6


def save_picture(figure: Figure, path: PathLike, dpi: int = DEFAULT_DPI) -> None:
    """Write an SVG file if the name ends so, and otherwise a PNG. Raises HodographError."""
    is_svg = Path(path).suffix.lower() == ".svg"
    write_atomically(path, svg_bytes(figure) if is_svg else png_bytes(figure, dpi))


def copy_picture(figure: Figure, dpi: int = DEFAULT_DPI) -> None:
    QApplication.clipboard().setImage(render(figure, dpi))


def render(figure: Figure, dpi: int = DEFAULT_DPI) -> QImage:
    """The picture, with its resolution recorded in it."""
    with _on_paper(figure) as canvas:
        size = canvas.size() * (dpi / _LAYOUT_DPI)
        fits = size.width() * size.height() <= _MOST_PIXELS
        image = QImage(size, QImage.Format.Format_RGB32) if fits else QImage()
        if image.isNull():
            raise HodographError("picture_too_large", width=size.width(), height=size.height())
        _paint(canvas, image, dpi / _LAYOUT_DPI)
    image.setDotsPerMeterX(round(dpi / _INCH * 1000))
    image.setDotsPerMeterY(round(dpi / _INCH * 1000))
    return image


def png_bytes(figure: Figure, dpi: int = DEFAULT_DPI) -> bytes:
    image, buffer = render(figure, dpi), QBuffer()
    if not QImageWriter(buffer, b"png").write(image):
        raise HodographError("picture_too_large", width=image.width(), height=image.height())
    return bytes(buffer.data().data())


def svg_bytes(figure: Figure) -> bytes:
    buffer = QBuffer()
    generator = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)  # The default, SVG Tiny, cannot clip.
    generator.setOutputDevice(buffer)
    generator.setResolution(_LAYOUT_DPI)
    generator.setTitle("Hodograph")
    generator.setDescription("")
    with _on_paper(figure) as canvas:
        generator.setSize(canvas.size())
        generator.setViewBox(canvas.rect())
        _paint(canvas, generator, 1.0)
    return bytes(buffer.data().data())


@contextmanager
def _on_paper(figure: Figure) -> Iterator[Canvas]:
    """A canvas that is never shown, and is destroyed here rather than whenever Python collects it."""
    if QApplication.instance() is None:
        _application_without_display()
    look = paper_look()
    require_letters(look.font)
    canvas = Canvas(look)
    try:
        width, height = (round(length / _INCH * _LAYOUT_DPI) for length in figure.size)
        canvas.resize(width, height + canvas.legend_height(figure, width))
        canvas.show_figure(figure, look)
        yield canvas
    finally:
        shiboken6.delete(canvas)


def require_letters(font: QFont) -> None:
    """Refuse to draw boxes for text. Qt lists families such as "Serif" even where no font is installed."""
    metrics = QFontMetrics(font)
    if not all(metrics.inFontUcs4(ord(letter)) for letter in "0X" + LANGUAGES[language()]):
        raise HodographError("picture_no_fonts")


@cache
def _application_without_display() -> QApplication:
    """On Windows the offscreen platform finds no fonts, and the usual one needs no display."""
    if sys.platform == "win32":
        return QApplication(["hodograph"])
    os.environ.pop("QT_QPA_PLATFORMTHEME", None)  # A desktop's theme plug-in would look for the display.
    return QApplication(["hodograph", "-platform", "offscreen"])


def _paint(canvas: Canvas, device: QPaintDevice, scale: float) -> None:
    page = QRectF(canvas.rect())
    with QPainter(device) as painter:
        painter.scale(scale, scale)
        painter.fillRect(page.adjusted(0, 0, 1, 1), canvas.look.colour("background"))
        canvas.scene().render(painter, page, page)
    canvas.raise_failure()
