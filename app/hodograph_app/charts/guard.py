"""Guards round Qt's painting."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter


def unclip(painter: QPainter) -> None:
    """Qt's SVG engine keeps a clip after `restore` and `setClipping(False)`; only a new clip ends it."""
    painter.setClipRect(QRectF(-1e4, -1e4, 3e4, 3e4))


def guarded(paint: Callable[[Any, QPainter], None]) -> Callable[..., None]:
    """An exception that escapes from an item's `paint` crashes PySide, and the user's work with it.

    It goes to the item's canvas instead, which raises it again once the painting is over.
    """

    @wraps(paint)
    def paint_safely(item: Any, painter: QPainter, *_: Any) -> None:
        try:
            unclip(painter)
            paint(item, painter)
        except Exception as error:
            item.getViewWidget().defer(error)

    return paint_safely
