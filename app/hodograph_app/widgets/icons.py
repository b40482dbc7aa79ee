"""Line icons on a 24-unit grid, in middle tones that read on light and dark backgrounds alike."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon, QPainter, QPixmap
from PySide6.QtSvg import QSvgRenderer

BLUE, GREEN, AMBER, RED = "#3f8fd8", "#23a05f", "#d98a0b", "#dc4c45"

_TINT = 'fill="currentColor" fill-opacity=".2"'
_SOLID = 'fill="currentColor"'
_SHEET = f'<path {_TINT} d="M6 3h8l5 5v13H6z"/><path d="M14 3v5h5"/>'
_DISC = f'<circle {_TINT} cx="12" cy="12" r="9"/>'
_SHAPES = {
    "new": _SHEET,
    "open": f'<path d="M3 19V5h6l2 2.5h8V11"/><path {_TINT} d="M3 19l3.5-8H22l-3.5 8z"/>',
    "add": _SHEET + '<path d="M12.5 11.5v6M9.5 14.5h6"/>',
    "save": f'<path {_TINT} d="M4 4h13l3 3v13H4z"/><path d="M8 4v5h7V4M8 20v-6h8v6"/>',
    "undo": '<path d="M8 5L4 9l4 4M4 9h10.5a5 5 0 0 1 0 10H9"/>',
    "redo": '<path d="M16 5l4 4-4 4M20 9H9.5a5 5 0 0 0 0 10H15"/>',
    "parameters": '<path d="M3 6h18M3 12h18M3 18h18"/>'
    + "".join(f'<circle {_SOLID} cx="{x}" cy="{y}" r="1.9"/>' for x, y in ((8, 6), (16, 12), (10, 18))),
    "start": f'<path {_SOLID} d="M7 4.5L19.5 12 7 19.5z"/>',
    "stop": f'<rect {_SOLID} x="6" y="6" width="12" height="12" rx="1.5"/>',
    "picture": f'<rect {_TINT} x="3" y="4" width="18" height="16" rx="2"/><path d="M7 8v8h10M10 13l3-4h4"/>',
    "copy": f'<rect {_TINT} x="8" y="8" width="12" height="13" rx="1.5"/><path d="M4.5 16V3.5H15"/>',
    "report": _SHEET + '<path d="M9.5 13h6M9.5 17h6"/>',
    "export": '<path d="M4 14v6h16v-6M12 15V4M8 8l4-4 4 4"/>',
    "paste": f'<path {_TINT} d="M8 5H5v16h14V5h-3v2H8z"/><path d="M8 7V3h8v4M9 12h6M9 16h6"/>',
    "example": f'<path {_TINT} d="M12 6C10 4 6 4 3 5v14c3-1 7-1 9 1 2-2 6-2 9-1V5c-3-1-7-1-9 1v14"/>',
    "language": _DISC + '<ellipse cx="12" cy="12" rx="4" ry="9"/><path d="M3 12h18"/>',
    "split": '<path d="M3 20l6-10M15 7l6-2"/><path stroke-dasharray="2 3.3" d="M12 3v18"/>',
    "previous": '<path d="M14.5 6l-6 6 6 6"/>',
    "next": '<path d="M9.5 6l6 6-6 6"/>',
    "plus": '<path d="M12 5v14M5 12h14"/>',
    "shots": f'<path {_TINT} d="M3 7h7l-3.5 7zM14 5h7l-3.5 7z"/><path d="M2 18c7 0 12-3 20-2"/>',
    "stretch": '<path d="M3 6v12M21 6v12M6.5 12h11M9 9.5L6.5 12 9 14.5M15 9.5l2.5 2.5-2.5 2.5"/>',
    "checkerboard": f'<path {_SOLID} stroke="none" d="M3 5h6v7H3zM9 12h6v7H9zM15 5h6v7h-6z"/>'
    '<path d="M3 5h18v14H3z"/>',
    "pin": f'<path {_TINT} d="M9 3h6v6l3 5H6l3-5z"/><path d="M12 14v7M7.5 3h9"/>',
    "layers": f'<path {_TINT} d="M12 4l9 4-9 4-9-4z"/><path d="M3 12l9 4 9-4M3 16l9 4 9-4"/>',
    "help": _DISC + '<path d="M9.3 9.5a2.7 2.7 0 1 1 4.2 2.3c-1 .7-1.5 1.2-1.5 2.2M12 17v.1"/>',
    "close": '<path d="M7 7l10 10M17 7L7 17"/>',
    "unfold": '<path d="M6 9l6 6 6-6"/>',
    "fold": '<path d="M6 15l6-6 6 6"/>',
    "likewise": '<path d="M10 3v10h10M16 9l4 4-4 4"/>',
    "good": _DISC + '<path d="M7.8 12.3l3 3 5.5-6.3"/>',
    "note": _DISC + '<path d="M12 11v6M12 7.5v.1"/>',
    "warning": f'<path {_TINT} d="M12 3.5L22 20H2z"/><path d="M12 10v4.5M12 17.3v.1"/>',
    "error": _DISC + '<path d="M9 9l6 6M15 9l-6 6"/>',
}
_COLOURS = {"start": GREEN, "good": GREEN, "stop": RED, "warning": AMBER, "error": RED}


def icon(name: str) -> QIcon:
    """The icon at the sizes that menus and toolbars use, up to 300 % scale."""
    renderer = QSvgRenderer(
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><g color="{_COLOURS.get(name, BLUE)}" '
        'fill="none" stroke="currentColor" stroke-width="1.7" stroke-linecap="round" stroke-linejoin="round">'
        f"{_SHAPES[name]}</g></svg>".encode()
    )
    drawn = QIcon()
    for size in (16, 20, 32, 40, 64):
        pixmap = QPixmap(size, size)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            renderer.render(painter)
        drawn.addPixmap(pixmap)
    return drawn
