"""Translation from the Qt Linguist files in resources/i18n.

The files are read as they are, so the command line needs no Qt and there is nothing to compile.

A text with a count gives its English forms in brackets: "{count} [pick is|picks are] left out". It is a
numerus entry in the catalogues, with as many whole forms as the language has.
"""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from xml.etree import ElementTree

from hodograph_app.paths import RESOURCES

LANGUAGES = {"en": "English", "ru": "Русский", "vi": "Tiếng Việt"}

_ENGLISH_FORMS = re.compile(r"\[([^][|]*)\|([^][|]*)\]")

_language = "en"
_language_for_now = ContextVar("language", default="")


def _russian_form(count: int) -> int:
    """1 and 21 take the first form, 2 to 4 and 22 the second; 5 to 20 and the rest take the third."""
    last = 0 if 11 <= count % 100 <= 14 else count % 10
    return 0 if last == 1 else 1 if 2 <= last <= 4 else 2


_PLURAL_RULES: dict[str, Callable[[int], int]] = {"ru": _russian_form, "vi": lambda _: 0}
"""Which of a numerus entry's forms a count takes, in Qt Linguist's order."""


def language() -> str:
    return _language_for_now.get() or _language


def chosen_language() -> str:
    """That of the window or the command line, whatever is being written."""
    return _language


@contextmanager
def translated_to(code: str) -> Iterator[None]:
    """Use another language for a while, in this thread. An empty code is the chosen one."""
    before = _language_for_now.set(code)
    try:
        yield
    finally:
        _language_for_now.reset(before)


def set_language(code: str) -> None:
    global _language
    _language = code


def tr(source: str, count: int = 0) -> str:
    """The text in the current language, in the form for `count` if it has several.

    Pass a literal, or a text that `mark` has seen.
    """
    if forms := _catalogue(language()).get(source):
        return forms[_PLURAL_RULES[language()](count) if len(forms) > 1 else 0]
    return _ENGLISH_FORMS.sub(r"\1" if count == 1 else r"\2", source)


def counted(source: str, count: int, /, **values: object) -> str:
    """The translated text in its form for `count`, with `{count}` and any other fields filled in."""
    return tr(source, count).format(count=count, **values)


def mark(source: str) -> str:
    """Put a literal in the catalogues now, for `tr` to translate later."""
    return source


@cache
def _catalogue(code: str) -> dict[str, list[str]]:
    return {
        message.findtext("source", ""): forms
        for path in sorted((RESOURCES / "i18n").glob(f"*_{code}.ts"))
        if not path.name.startswith("qt")
        for message in ElementTree.parse(path).iter("message")
        if all(forms := _forms(message))
    }


def _forms(message: ElementTree.Element) -> list[str]:
    return [form.text or "" for form in message.iter("numerusform")] or [message.findtext("translation", "")]
