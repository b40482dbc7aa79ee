"""Nothing in the application writes a fraction by itself: it would miss the user's decimal mark.

A float put into a text with no format at all cannot be seen in the source. `test_decimal_mark.py` looks for
those in the window's texts.
"""

import ast
import re
from pathlib import Path

import pytest

import hodograph_app

APP = Path(hodograph_app.__file__).parent
FOR_PROGRAMS = {"text/numbers.py", "output/tool_output.py"}
"""The formatter itself, and CSV that is written for programs and then passes `for_spreadsheet`."""

FRACTION = r"(?![^{}]*\.0[f%])[^{}]*?[eEfFgGn%]"
"""A format specification for floats, unless it has no decimals."""
BY_THEMSELVES = {
    "number_texts",
    "format_float_positional",
    "format_float_scientific",
    "array2string",
    "savetxt",
    "QDoubleSpinBox",
    "QDoubleValidator",
    "setNum",
}


def lapses(source, has_notices=False):
    """The lines that format a fraction. The templates of notices may: `describe` fills them in."""
    return sorted({node.lineno for node in ast.walk(ast.parse(source)) if formats(node, has_notices)})


def formats(node, has_notices):
    match node:
        case ast.FormattedValue(format_spec=ast.JoinedStr(parts)):
            spec = "".join(part.value if isinstance(part, ast.Constant) else "9" for part in parts)
            return re.fullmatch(FRACTION, spec)
        case ast.Constant(str(text)) if not has_notices:
            return re.search(rf"\{{\w*:(?! )(?![a-z]{{2}}){FRACTION}\}}", text)
        case ast.BinOp(ast.Constant(str(text)), ast.Mod()):
            return re.search(r"%[-+ 0-9.]*[eEfFgG]", text)
        case ast.Call(ast.Name("format"), [_, ast.Constant(str(spec))]):
            return re.fullmatch(FRACTION, spec)
        case ast.Name(name) | ast.Attribute(attr=name):
            return name in BY_THEMSELVES
    return False


def test_every_fraction_goes_through_the_formatter():
    found = [
        f"{name}:{line}"
        for path in sorted(APP.rglob("*.py"))
        if (name := path.relative_to(APP).as_posix()) not in FOR_PROGRAMS
        for line in lapses(path.read_text("utf-8"), name.startswith("text/wording/"))
    ]
    assert not found, "use hodograph_app.text.numbers"


@pytest.mark.parametrize(
    "line",
    [
        'f"{x:.2f} km"',
        'f"{x:g}"',
        'f"{x:.{places}f}"',
        'f"{x:+.1%}"',
        'tr("Depth {z:.3g}").format(z=z)',
        '"%.3f" % x',
        'format(x, ".2e")',
        "np.format_float_positional(x)",
        "QDoubleSpinBox()",
    ],
)
def test_each_way_to_format_a_fraction_is_caught(line):
    assert lapses(line) == [1]


@pytest.mark.parametrize("line", ['f"{x:.0f}°"', 'f"{name:<11}"', 'f"{x:4.0%}"', '"a {color: green}"'])
def test_whole_numbers_and_words_pass(line):
    assert lapses(line) == []
