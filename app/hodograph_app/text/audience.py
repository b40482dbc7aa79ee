"""Writing for a reader whose language is not the window's."""

from collections.abc import Iterator
from contextlib import contextmanager

from hodograph_app.text import i18n, numbers


@contextmanager
def written_in(code: str) -> Iterator[None]:
    """Texts made meanwhile, in this thread, are in this language. An empty code is the window's.

    The window's own language keeps the user's decimal mark. Any other has the mark that is its custom.
    """
    own = code in ("", i18n.chosen_language())
    mark = numbers.chosen_mark() if own else "." if code == "en" else ","
    with i18n.translated_to(code), numbers.written_with(mark):
        yield
