"""Figures as files, on the clipboard and on a report's page: on white, at any size, with no display."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import shiboken6
from PySide6.QtCore import QBuffer, QMarginsF, QRectF, QSizeF
from PySide6.QtGui import QFont, QFontMetrics, QImage, QImageWriter, QPageSize, QPainter, QPdfWriter
from PySide6.QtSvg import QSvgGenerator
from PySide6.QtWidgets import QApplication

from hodograph.errors import HodographError
from hodograph.formats.files import PathLike, write_atomically
from hodograph_app.charts.canvas import Canvas
from hodograph_app.charts.chart import Figure
from hodograph_app.charts.monochrome import in_black_and_white
from hodograph_app.text.i18n import LANGUAGES, language
from hodograph_app.widgets.style import paper_look

DEFAULT_DPI = 300
SUFFIXES = ("png", "tif", "tiff", "pdf", "svg")
INCH = 25.4
POINT = INCH / 72
_SVG_DPI = 96
_MOST_PIXELS = 200e6
_LZW = 1


@dataclass(frozen=True)
class Print:
    """How a figure is put on paper. Lines and markers grow with the text, whose size is in `points`."""

    points: int = 8
    monochrome: bool = False


USUAL_PRINT = Print()


class Sheet:
    """A figure laid out for paper. `size` is in millimetres, with the title and the legend."""

    def __init__(self, canvas: Canvas, pixel: float) -> None:
        self.canvas = canvas
        self.size = QSizeF(canvas.size()) * pixel

    def paint(self, painter: QPainter, box: QRectF) -> None:
        page = QRectF(self.canvas.rect())
        painter.save()
        painter.translate(box.topLeft())
        painter.scale(box.width() / page.width(), box.height() / page.height())
        painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering)
        painter.fillRect(page.adjusted(0, 0, 1, 1), self.canvas.look.colour("background"))
        self.canvas.scene().render(painter, page, page)
        painter.restore()
        self.canvas.raise_failure()

    def image(self, dpi: int) -> QImage:
        """With its resolution recorded in it."""
        size = (self.size * (dpi / INCH)).toSize()
        fits = size.width() * size.height() <= _MOST_PIXELS
        image = QImage(size, QImage.Format.Format_RGB32) if fits else QImage()
        if image.isNull():
            raise HodographError("picture_too_large", width=size.width(), height=size.height())
        with QPainter(image) as painter:
            self.paint(painter, QRectF(image.rect()))
        image.setDotsPerMeterX(round(dpi / INCH * 1000))
        image.setDotsPerMeterY(round(dpi / INCH * 1000))
        return image

    def encoded(self, kind: str, dpi: int) -> bytes:
        """A "png" or a "tiff" file. One in black and white holds greys alone, as journals ask."""
        grey = self.canvas.look.monochrome
        image, buffer = self.image(dpi), QBuffer()
        image.convertTo(QImage.Format.Format_Grayscale8 if grey else QImage.Format.Format_RGB888)
        writer = QImageWriter(buffer, kind.encode())
        if kind == "tiff":
            buffer.open(QBuffer.OpenModeFlag.ReadWrite)
            writer.setCompression(_LZW)
        if not writer.write(image):
            if writer.error() == QImageWriter.ImageWriterError.UnsupportedFormatError:
                raise HodographError("picture_no_writer", kind=kind.upper())
            raise HodographError("picture_too_large", width=image.width(), height=image.height())
        return bytes(buffer.data().data())


@contextmanager
def on_paper(figure: Figure, style: Print = USUAL_PRINT) -> Iterator[Sheet]:
    """Its canvas is never shown, and is destroyed here rather than whenever Python collects it."""
    look = replace(paper_look(), font=paper_font(), monochrome=style.monochrome)
    figure = in_black_and_white(figure) if style.monochrome else figure
    canvas = Canvas(look)
    try:
        width, height = (round(mm * look.font.pixelSize() / (style.points * POINT)) for mm in figure.size)
        canvas.resize(width, height)
        canvas.show_figure(figure, look)
        canvas.resize(width, height + canvas.legend_height())
        canvas.show_figure(figure, look)
        yield Sheet(canvas, figure.size[0] / width)
    finally:
        shiboken6.delete(canvas)


def save_picture(figure: Figure, path: PathLike, dpi: int = DEFAULT_DPI, style: Print = USUAL_PRINT) -> None:
    """Write the format that the name's ending asks for, and otherwise a PNG. Raises HodographError."""
    suffix = Path(path).suffix.lower()
    if suffix == ".svg":
        data = svg_bytes(figure, style)
    elif suffix == ".pdf":
        data = pdf_bytes(figure, style)
    else:
        with on_paper(figure, style) as sheet:
            data = sheet.encoded("tiff" if suffix in (".tif", ".tiff") else "png", dpi)
    write_atomically(path, data)


def copy_picture(figure: Figure, dpi: int = DEFAULT_DPI, style: Print = USUAL_PRINT) -> None:
    QApplication.clipboard().setImage(render(figure, dpi, style))


def render(figure: Figure, dpi: int = DEFAULT_DPI, style: Print = USUAL_PRINT) -> QImage:
    with on_paper(figure, style) as sheet:
        return sheet.image(dpi)


def svg_bytes(figure: Figure, style: Print = USUAL_PRINT) -> bytes:
    buffer = QBuffer()
    generator = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)  # The default, SVG Tiny, cannot clip.
    generator.setOutputDevice(buffer)
    generator.setResolution(_SVG_DPI)
    generator.setTitle("Hodograph")
    generator.setDescription("")
    with on_paper(figure, style) as sheet:
        generator.setSize((sheet.size * (_SVG_DPI / INCH)).toSize())
        generator.setViewBox(sheet.canvas.rect())
        with QPainter(generator) as painter:
            sheet.paint(painter, QRectF(sheet.canvas.rect()))
    return bytes(buffer.data().data())


def pdf_bytes(figure: Figure, style: Print = USUAL_PRINT) -> bytes:
    """One page of the picture's own size, with its fonts embedded."""
    buffer = QBuffer()
    with on_paper(figure, style) as sheet:
        page = QPageSize(sheet.size, QPageSize.Unit.Millimeter, "", QPageSize.SizeMatchPolicy.ExactMatch)
        writer = pdf_writer(buffer, page, figure.title)
        with QPainter(writer) as painter:
            sheet.paint(painter, QRectF(0, 0, writer.width(), writer.height()))
    return bytes(buffer.data().data())


def pdf_writer(buffer: QBuffer, page: QPageSize, title: str) -> QPdfWriter:
    """Pages without margins."""
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setPageSize(page)
    writer.setPageMargins(QMarginsF())
    writer.setTitle(title)
    writer.setCreator("Hodograph")
    return writer


def paper_font() -> QFont:
    """The font of pictures and reports. Starts Qt, without a display, if nothing has yet."""
    if QApplication.instance() is None:
        _application_without_display()
    font = paper_look().font
    require_letters(font)
    return font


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
