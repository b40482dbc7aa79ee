"""Translation from the Qt Linguist files in resources/i18n.

The files are read as they are, so the command line needs no Qt and there is nothing to compile.
"""

from functools import cache
from xml.etree import ElementTree

from hodograph_app.common.paths import RESOURCES

LANGUAGES = {"en": "English", "ru": "Русский", "vi": "Tiếng Việt"}

_language = "en"


def language() -> str:
    return _language


def set_language(code: str) -> None:
    global _language
    _language = code


def tr(source: str) -> str:
    """The text in the current language. Pass a literal, or a text that `mark` has seen."""
    return _catalogue(_language).get(source, source)


def mark(source: str) -> str:
    """Put a literal in the catalogues now, for `tr` to translate later."""
    return source


@cache
def _catalogue(code: str) -> dict[str, str]:
    return {
        message.findtext("source", ""): translation
        for path in sorted((RESOURCES / "i18n").glob(f"*_{code}.ts"))
        if not path.name.startswith("qt")
        for message in ElementTree.parse(path).iter("message")
        if (translation := message.findtext("translation"))
    }
