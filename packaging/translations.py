"""Bring the Qt Linguist files in line with the `tr`, `counted` and `mark` literals in the source.

    python packaging/translations.py [CATALOGUE ...] [--fill FILE.json]

New texts are added as unfinished and printed; texts no longer in the source are dropped. Translate them
in Qt Linguist, or pass a JSON object from each English text to its [Russian, Vietnamese] pair. There, as
in the source, a text with a count gives its forms in brackets:

    {"{count} [layer|layers]": ["{count} [слой|слоя|слоёв]", "{count} lớp"]}
"""

import argparse
import ast
import json
import re
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
SOURCE = ROOT / "app" / "hodograph_app"
FOLDER = ROOT / "resources" / "i18n"
LANGUAGES = {"ru": 3, "vi": 1}
"""Each language, with the number of its plural forms."""

ALTERNATIVES = re.compile(r"\[([^][]*\|[^][]*)\]")
Forms = tuple[str, ...]

# A source file belongs to the first catalogue with a word that begins one of the parts of its path.
CATALOGUES = {
    "refractor": ("refractor",),
    "ring": ("ring",),
    "timefield": ("timefield",),
    "formats": ("formats",),
    "output": ("cli", "report", "output"),
    "figures": ("charts", "figures"),
    "tables": ("tables", "dialogs"),
    "help": ("help",),
    "engine": ("wording", "units"),
    "window": ("",),
}


def texts_in_source() -> dict[str, list[str]]:
    """The English texts of each catalogue, in source order."""
    found: dict[str, dict[str, None]] = {}
    for path in sorted(SOURCE.rglob("*.py")):
        parts = path.relative_to(SOURCE).parts
        name = next(name for name, words in CATALOGUES.items() if any(p.startswith(words) for p in parts))
        calls = [node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.Call)]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            match call:
                case ast.Call(
                    func=ast.Name(id="tr" | "counted" | "mark"), args=[ast.Constant(str(text)), *_]
                ):
                    found.setdefault(name, {})[text] = None
    return {name: list(texts) for name, texts in found.items()}


def read(name: str, language: str) -> dict[str, Forms]:
    """A catalogue's texts with the forms of their translations; an unfinished one has none."""
    path = FOLDER / f"{name}_{language}.ts"
    messages = ElementTree.parse(path).iter("message") if path.exists() else ()
    return {message.findtext("source", ""): _finished_forms(message) for message in messages}


def _finished_forms(message: ElementTree.Element) -> Forms:
    forms = [form.text or "" for form in message.iter("numerusform")] or [message.findtext("translation", "")]
    return tuple(forms) if all(forms) and message.find("translation[@type]") is None else ()


def spelled_out(source: str, translation: str, language: str) -> Forms:
    """The whole forms of a translation that gives its alternatives in brackets."""
    count = LANGUAGES[language] if ALTERNATIVES.search(source) else 1
    parts = ALTERNATIVES.split(translation)
    choices = [part.split("|") if index % 2 else [part] * count for index, part in enumerate(parts)]
    if any(len(choice) != count for choice in choices):
        raise SystemExit(f"Each bracket must hold as many forms as this text has ({count}): {translation}")
    return tuple("".join(form) for form in zip(*choices, strict=True))


def write(name: str, language: str, translations: dict[str, Forms]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = name
    for source, forms in translations.items():
        numerus = ALTERNATIVES.search(source)
        message = ElementTree.SubElement(context, "message", {"numerus": "yes"} if numerus else {})
        ElementTree.SubElement(message, "source").text = source
        translation = ElementTree.SubElement(message, "translation", {} if forms else {"type": "unfinished"})
        if numerus:
            for form in forms or [""] * LANGUAGES[language]:
                ElementTree.SubElement(translation, "numerusform").text = form
        else:
            translation.text = "".join(forms)
    ElementTree.indent(root)
    text = f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{ElementTree.tostring(root, "unicode")}\n'
    (FOLDER / f"{name}_{language}.ts").write_bytes(text.encode())


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("catalogues", nargs="*")
    parser.add_argument("--fill", type=Path)
    args = parser.parse_args()
    given = json.loads(args.fill.read_bytes()) if args.fill else {}
    texts = texts_in_source()
    missing: dict[str, None] = {}
    for column, language in enumerate(LANGUAGES):
        known = {source: text for name in CATALOGUES for source, text in read(name, language).items() if text}
        for name in args.catalogues or texts:
            wording = known | {
                source: spelled_out(source, pair[column], language) for source, pair in given.items()
            }
            translations = {source: wording.get(source, ()) for source in texts.get(name, ())}
            write(name, language, translations)
            missing.update(dict.fromkeys(source for source, text in translations.items() if not text))
    for source in missing:
        print(json.dumps(source, ensure_ascii=False))


if __name__ == "__main__":
    main()
