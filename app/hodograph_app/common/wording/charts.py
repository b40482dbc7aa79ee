"""Problems with pictures."""

from hodograph_app.common.i18n import mark

TEXTS = {
    "picture_too_large": mark(
        "A picture of {width} × {height} pixels is too large. Choose a lower resolution or a smaller size."
    ),
    "picture_no_fonts": mark(
        "This system has no fonts, so a picture would have no labels. Install any, such as DejaVu Sans."
    ),
}
