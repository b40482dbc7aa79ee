"""Problems with pictures."""

from hodograph_app.text.i18n import mark

TEXTS = {
    "picture_too_large": mark(
        "A picture of {width} × {height} pixels is too large. Choose a lower resolution or a smaller size."
    ),
    "picture_no_writer": mark("This copy of Qt cannot write {kind} files. Choose PNG or PDF."),
    "picture_no_fonts": mark(
        "This system has no font with the letters needed, so a picture would have boxes for its labels. "
        "Install one, such as DejaVu Sans."
    ),
}
