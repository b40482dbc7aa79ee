"""JSON that people may have edited by hand: read with limits, and written so that they can."""

import json
import math
import re
from typing import Any

import numpy as np

from hodograph.errors import HodographError
from hodograph.limits import MOST_NESTING

_STRING = re.compile(r'"[^"\\]*+(?:\\.[^"\\]*+)*+"?', re.DOTALL)
_NOT_BRACKETS = bytes(set(range(256)) - set(b"[]{}"))


def parse_json(text: str, file: str) -> Any:
    """The value of a JSON text with no repeated key, no NaN or infinity, and bounded nesting."""
    brackets = np.frombuffer(
        _STRING.sub("", text).encode("ascii", "ignore").translate(None, _NOT_BRACKETS), np.uint8
    )
    depth = np.cumsum(np.where(np.isin(brackets, list(b"[{")), np.int8(1), np.int8(-1)), dtype=np.int32)
    if depth.max(initial=0) > MOST_NESTING:
        raise HodographError("limit_nesting", file=file, limit=MOST_NESTING)
    try:
        return json.loads(
            text, object_pairs_hook=_object, parse_constant=_finite, parse_float=_finite, parse_int=_integer
        )
    except json.JSONDecodeError as error:
        at_end = not any(sign in text[error.pos :] for sign in "]}")
        if at_end and len(depth) and depth[-1] > 0:
            raise HodographError("file_cut_short", file=file) from error
        raise HodographError("json_syntax", file=file, line=error.lineno, column=error.colno) from error


def json_bytes(data: dict[str, Any]) -> bytes:
    """UTF-8 JSON with one key a line and each list of numbers on a single line."""
    return (_layout(data, "") + "\n").encode("utf-8", "backslashreplace")


def _layout(value: Any, indent: str) -> str:
    inner = indent + " "
    if isinstance(value, dict) and value:
        lines = [f"{inner}{_layout(str(key), inner)}: {_layout(item, inner)}" for key, item in value.items()]
        return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
    if isinstance(value, list) and value and isinstance(value[0], dict):
        return "[\n" + ",\n".join(inner + _layout(item, inner) for item in value) + f"\n{indent}]"
    return json.dumps(value, ensure_ascii=False, allow_nan=False)


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise HodographError("json_repeated_key", key=key[:60])
        found[key] = value
    return found


def _finite(text: str) -> float:
    value = float(text)
    if not math.isfinite(value):
        raise HodographError("json_not_finite", text=text[:30])
    return value


def _integer(text: str) -> int:
    _finite(text)
    return int(text)
