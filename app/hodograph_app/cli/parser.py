"""argparse in the user's language."""

import argparse
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from hodograph_app.text.i18n import LANGUAGES, mark, tr

# What argparse itself may say to a user, exactly as it words it.
ARGPARSE_TEXTS = (
    mark("usage: "),
    mark("positional arguments"),
    mark("options"),
    mark("show this help message and exit"),
    mark("%(prog)s: error: %(message)s\n"),
    mark("argument %(argument_name)s: %(message)s"),
    mark("the following arguments are required: %s"),
    mark("unrecognized arguments: %s"),
    mark("expected one argument"),
    mark("expected at least one argument"),
    mark("ignored explicit argument %r"),
    mark("not allowed with argument %s"),
    mark("invalid %(type)s value: %(value)r"),
    mark("invalid choice: %(value)r (choose from %(choices)s)"),
)


@contextmanager
def translated_argparse() -> Iterator[None]:
    """Let our catalogues stand in for gettext, for which Python ships no translations."""
    namespace = vars(argparse)
    original = namespace["_"]
    namespace["_"] = lambda text: tr(text) if text in ARGPARSE_TEXTS else text
    try:
        yield
    finally:
        namespace["_"] = original


class Parser(argparse.ArgumentParser):
    """A parser that takes --language, and only whole flag names, so that new flags break no script."""

    def __init__(self, prog: str, description: str, epilog: str | None = None) -> None:
        super().__init__(
            prog,
            description=description,
            epilog=epilog,
            formatter_class=argparse.RawDescriptionHelpFormatter,
            allow_abbrev=False,
        )
        self.add_argument("--language", choices=LANGUAGES, help=tr("the language of messages and reports"))

    def parse(self, words: Sequence[str]) -> argparse.Namespace:
        """Take flags and file names in any order.

        Left to itself, Python 3.11 cuts seven letters off the usage line, whatever its first word.
        """
        usage, prefix = self.format_usage(), tr("usage: ")
        if usage.startswith(prefix):
            self.usage = usage.removeprefix(prefix)
        return self.parse_intermixed_args(words)


def split_language(words: Sequence[str]) -> tuple[str | None, list[str]]:
    """The language asked for and the other words. It is needed before the help can be worded.

    A language that we lack is left among the words, for the parser to refuse.
    """
    language, rest = None, list[str]()
    for word in words:
        if word in LANGUAGES and rest[-1:] == ["--language"]:
            language = word
            rest.pop()
        elif word in (f"--language={code}" for code in LANGUAGES):
            language = word.partition("=")[2]
        else:
            rest.append(word)
    return language, rest
