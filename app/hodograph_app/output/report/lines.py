"""Notices and users' own text, made safe to stand on one line of a report, a sheet or a terminal."""

import re
import unicodedata

from hodograph_app.text.causes import Cause
from hodograph_app.text.i18n import mark, tr
from hodograph_app.text.units import Units

_LEVELS = {
    "error": mark("Error: {message}"),
    "warning": mark("Warning: {message}"),
    "note": mark("Note: {message}"),
}


def cause_line(cause: Cause, units: Units) -> str:
    """A message with its level."""
    return tr(_LEVELS[cause.level]).format(message=one_line(cause.text(units)))


def one_line(text: str) -> str:
    """A user's text without line breaks or the control codes that a terminal would obey.

    Vietnamese tone marks join their letters, so that columns stay aligned.
    """
    return re.sub(r"[\x00-\x1f\x7f-\x9f]+", " ", unicodedata.normalize("NFC", text))
