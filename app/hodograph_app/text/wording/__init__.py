"""Words for the core's notices. Each module here has `TEXTS`, from a notice's code to its template.

A template is a format string. Besides the usual specifications, `{depth:length}`, `{rms:time}` and
`{speed:velocity}` show a stored value in the user's units; `{error:margin}` is a length to two digits,
and `{x:position}` one with all the digits that tell stations apart. Plural forms follow the value `count`.

`{depth:length±}` adds the notice's value `error`, and rounds to it. A `Measured` length brings its own error,
which `length` writes out and `margin` only rounds to. A tuple becomes a list.
"""

from functools import cache
from importlib import import_module
from pkgutil import iter_modules
from string import Formatter
from typing import Any

import numpy as np

from hodograph.errors import Measured, Notice, Place
from hodograph.survey.phase import Phase
from hodograph.survey.reflector import Reflector
from hodograph_app.text.i18n import tr
from hodograph_app.text.numbers import formatted, listed, to_error
from hodograph_app.text.units import Units, unit_text

_STORED_UNITS = Units()


def describe(notice: Notice, units: Units = _STORED_UNITS) -> str:
    """The notice as plain text in the current language."""
    return _Wording(units, notice.values.get("error")).format(
        tr(templates()[notice.code], notice.values.get("count", 0)), **notice.values
    )


def curve_name(kind: str, index: int) -> str:
    """What tables, legends and reports call a curve. `index` counts from 0."""
    if kind.startswith("shear_"):
        return f"{curve_name(kind.removeprefix('shear_'), index)} (S)"
    if kind == "refracted":
        return tr("Branch {number}").format(number=index + 1)
    reflector = Reflector.in_column(index)
    template = tr("Base of interlayer {number}") if reflector.interlayer else tr("Base of layer {number}")
    return template.format(number=reflector.layer + 1)


def phase_title(phase: Phase) -> str:
    return curve_name(phase.table, phase.column)


@cache
def templates() -> dict[str, str]:
    modules = (import_module(f"{__name__}.{module.name}") for module in iter_modules(__path__))
    return {code: text for module in modules for code, text in module.TEXTS.items()}


class _Wording(Formatter):
    def __init__(self, units: Units, error: Any) -> None:
        self._units, self._error = units, error

    def format_field(self, value: Any, format_spec: Any) -> str:
        if isinstance(value, Notice):
            return describe(value, self._units)
        if isinstance(value, Place):
            name = curve_name(value.table, value.curve)
            return (
                name if value.row is None else tr("{curve}, row {row}").format(curve=name, row=value.row + 1)
            )
        if isinstance(value, tuple):
            return listed(self.format_field(item, format_spec) for item in value)
        if format_spec.endswith("±"):
            return self._units.with_error(value, self._error, format_spec[:-1])
        if isinstance(value, Measured) and format_spec == "length":
            return self._units.with_error(value, value.error, "length")
        if isinstance(value, Measured) and format_spec == "margin":
            scale = self._units.scale("length")
            return f"{to_error(value * scale, value.error * scale)} {self._units.symbol('length')}"
        if format_spec == "position":
            return self._units.exact(value, "length", 7)
        if format_spec == "unit":
            return unit_text(value)
        if format_spec == "margin":
            return self._units.text(value, "length", 2)
        if format_spec in ("length", "time", "velocity"):
            return self._units.text(value, format_spec, 4 if format_spec == "velocity" else 3)
        is_number = isinstance(value, int | float | np.number)
        return formatted(value, format_spec) if is_number else format(value, format_spec)
