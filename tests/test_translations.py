"""Every text that a user sees has current translations, and every notice has words."""

import ast
import re
import runpy
import subprocess
from collections import Counter, defaultdict
from importlib import import_module
from pathlib import Path
from pkgutil import walk_packages
from string import Formatter

import PySide6
import pytest

from hodograph_app.text import i18n, wording

ROOT = Path(__file__).resolve().parents[1]
TOOL = runpy.run_path(str(ROOT / "packaging" / "translations.py"))
LANGUAGES = [code for code in i18n.LANGUAGES if code != "en"]
CATALOGUES = list(TOOL["CATALOGUES"])
NOTICE_MAKERS = ("HodographError", "warning", "note", "Notice")
SHOWING_CALL = re.compile(
    r"set\w*(Text|Tip|Title|AccessibleName|Labels)|add(Action|Menu|Tab|Row|Item|Button)|show(Message|_error)"
    r"|Q(Label|PushButton|CheckBox|RadioButton|GroupBox|Action|Menu)|print(_message|_error|_result)?"
)
SHOWN_KEYWORDS = ("help", "toolTip", "placeholderText", "windowTitle", "accessibleName", "label", "tip")


@pytest.fixture(scope="module")
def texts():
    return TOOL["texts_in_source"]()


@pytest.fixture(scope="module")
def calls():
    """The place, the function's name and the node of each call to a plain name in the source."""
    return [
        (f"{path.relative_to(ROOT).as_posix()}:{node.lineno}", node.func.id, node)
        for folder in ("core", "app")
        for path in sorted((ROOT / folder).rglob("*.py"))
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.args
    ]


def literals(node):
    """The strings that an expression may be: one literal, or a choice between literals."""
    if isinstance(node, ast.IfExp):
        return literals(node.body) + literals(node.orelse)
    return [node.value] if isinstance(node, ast.Constant) and isinstance(node.value, str) else []


def shown_arguments(call):
    name = getattr(call.func, "attr", None) or getattr(call.func, "id", "")
    named = [keyword.value for keyword in call.keywords if keyword.arg in SHOWN_KEYWORDS]
    return named + (call.args if SHOWING_CALL.fullmatch(name) else [])


def placeholders(text):
    fields = {(name, form, sign) for _, name, form, sign in Formatter().parse(text) if name is not None}
    return fields | set(re.findall(r"%(?:\(\w+\))?[sr]\b", text))


def translations(language):
    """Each English text with each form of its translation."""
    entries = [entry for name in CATALOGUES for entry in TOOL["read"](name, language).items()]
    return [(source, form) for source, forms in entries for form in forms]


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("name", CATALOGUES)
def test_catalogue_is_complete_and_current(texts, name, language):
    catalogue, used = TOOL["read"](name, language), texts.get(name, [])
    assert [text for text in used if not catalogue.get(text)] == [], "untranslated"
    assert [text for text in catalogue if text not in used] == [], "no longer in the source"


def test_no_catalogue_is_a_stranger():
    names = {
        path.name for path in (ROOT / "resources" / "i18n").glob("*.ts") if not path.name.startswith("qt")
    }
    assert names <= {f"{name}_{language}.ts" for name in CATALOGUES for language in LANGUAGES}


@pytest.mark.parametrize("language", LANGUAGES)
def test_placeholders_match(language):
    pairs = translations(language)
    assert [source for source, text in pairs if text and placeholders(text) != placeholders(source)] == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_one_text_has_one_translation(language):
    found = defaultdict(set)
    for name in CATALOGUES:
        for source, forms in TOOL["read"](name, language).items():
            found[source] |= {forms} - {()}
    assert {source: texts for source, texts in found.items() if len(texts) > 1} == {}


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_sentence_is_left_in_english(language):
    pairs = translations(language)
    assert [
        source for source, text in pairs if text == source and re.search(r"[a-z]{3} [a-z]{3}", text)
    ] == []


def test_texts_are_not_built_before_they_are_translated(calls):
    def is_built(node):
        formats = isinstance(node, ast.Call) and getattr(node.func, "attr", "") in ("format", "join")
        hides_literal = isinstance(node, ast.IfExp) and literals(node)
        return isinstance(node, ast.JoinedStr | ast.BinOp) or formats or hides_literal

    assert [
        place for place, name, call in calls if name in ("tr", "counted", "mark") and is_built(call.args[0])
    ] == []


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        ("en", "0 warnings, 1 warning, 2 warnings, 21 warnings"),
        ("vi", "1 cảnh báo, 5 cảnh báo"),
        ("ru", "1 предупреждение, 21 предупреждение, 101 предупреждение"),
        ("ru", "2 предупреждения, 4 предупреждения, 23 предупреждения"),
        (
            "ru",
            "0 предупреждений, 5 предупреждений, 11 предупреждений, 14 предупреждений, 112 предупреждений",
        ),
    ],
)
def test_a_count_takes_its_plural_form(language, expected):
    i18n.set_language(language)
    counts = map(int, re.findall(r"\d+", expected))
    assert ", ".join(i18n.counted("{count} [warning|warnings]", count) for count in counts) == expected


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_text_with_plural_forms_has_all_that_its_language_needs(language):
    entries = [entry for name in CATALOGUES for entry in TOOL["read"](name, language).items()]
    needed = {True: TOOL["LANGUAGES"][language], False: 1}
    assert [s for s, forms in entries if len(forms) != needed[bool(TOOL["ALTERNATIVES"].search(s))]] == []


def test_plural_forms_are_never_asked_for_without_a_count(calls):
    alone = [(place, call.args[0]) for place, name, call in calls if name == "tr" and len(call.args) == 1]
    assert [place for place, text in alone if any(map(TOOL["ALTERNATIVES"].search, literals(text)))] == []


def test_no_english_goes_straight_to_a_widget_or_the_terminal():
    found = [
        f"{path.name}:{node.lineno} {text}"
        for path in (ROOT / "app").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.Call)
        for value in shown_arguments(node)
        for part in (value.values if isinstance(value, ast.JoinedStr) else [value])
        for text in literals(part)
        if re.search("[A-Za-z][a-z]{2}", text.replace("Hodograph", ""))
    ]
    assert found == []


def test_every_notice_code_has_words(calls):
    raised = [
        (code, place)
        for place, name, call in calls
        if name in NOTICE_MAKERS
        for code in literals(call.args[0])
    ]
    assert len(raised) > 100
    assert [pair for pair in raised if pair[0] not in wording.templates()] == []


def test_every_wording_has_a_code():
    """A code that is chosen from a table, or passed to a helper, is still a literal somewhere."""
    sources = [path for folder in ("core", "app") for path in (ROOT / folder).rglob("*.py")]
    text = "".join(path.read_text("utf-8") for path in sources if path.parent.name != "wording")
    assert sorted(set(wording.templates()) - set(re.findall(r'"(\w+)"', text))) == []


def test_every_notice_is_given_the_values_that_its_words_need(calls):
    lacking = [
        (place, code, needed - given)
        for place, name, call in calls
        if name in NOTICE_MAKERS[:3] and None not in (given := {keyword.arg for keyword in call.keywords})
        for code in literals(call.args[0])
        if (fields := Formatter().parse(wording.templates().get(code, "")))
        and (needed := {re.split(r"[.\[]", field)[0] for _, field, _, _ in fields if field}) - given
    ]
    assert lacking == []


def test_no_code_is_worded_twice():
    found = walk_packages(wording.__path__, f"{wording.__name__}.")
    modules = [import_module(module.name) for module in found if not module.ispkg]
    counts = Counter(code for module in modules for code in module.TEXTS)
    assert [code for code, count in counts.items() if count > 1] == []


def test_every_wording_is_marked_for_translation(texts):
    known = {text for catalogue in texts.values() for text in catalogue}
    assert [code for code, text in wording.templates().items() if text not in known] == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_qt_linguist_compiles_the_catalogues(language, tmp_path):
    program = next(path for path in Path(PySide6.__file__).parent.glob("lrelease*") if path.is_file())
    files = sorted((ROOT / "resources" / "i18n").glob(f"*_{language}.ts"))
    done = subprocess.run([program, *files, "-qm", tmp_path / "all.qm"], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert (tmp_path / "all.qm").stat().st_size > 10_000
