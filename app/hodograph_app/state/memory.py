"""Choices that dialogs remember. The main window lends its settings file, so that they outlast the run."""

import json
from collections.abc import Callable
from dataclasses import asdict, replace
from typing import Any, Protocol, TypeVar

T = TypeVar("T")


class Settings(Protocol):
    def text(self, key: str) -> str: ...

    def remember(self, key: str, value: str) -> None: ...


class ForThisRun(dict[str, str]):
    def text(self, key: str) -> str:
        return self.get(key, "")

    def remember(self, key: str, value: str) -> None:
        self[key] = value


settings: Settings = ForThisRun()


def remember(key: str, choices: Any) -> None:
    """Keep a dataclass of plain values."""
    settings.remember(key, json.dumps(asdict(choices)))


def recall(key: str, usual: T, **allowed: Callable[[Any], bool]) -> T:
    """The dataclass `usual`, with each remembered field that is of its type and is `allowed`."""
    try:
        saved = dict(json.loads(settings.text(key)))
    except (ValueError, TypeError):
        return usual
    sound = {
        name: saved[name]
        for name, value in vars(usual).items()
        if type(saved.get(name)) is type(value) and (name not in allowed or allowed[name](saved[name]))
    }
    return replace(usual, **sound)  # type: ignore[type-var]
