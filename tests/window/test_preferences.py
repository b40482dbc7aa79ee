"""Languages, themes, remembered state, and the guide."""

import re
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import PySide6
import pytest
from PySide6.QtCore import QTranslator
from PySide6.QtGui import QAction, QPalette
from PySide6.QtWidgets import QAbstractButton, QDialogButtonBox, QLabel, QMenu

from hodograph_app.help.blocks import Picture
from hodograph_app.help.topics import TOPICS
from hodograph_app.paths import RESOURCES
from hodograph_app.text import i18n
from hodograph_app.text.units import Units
from hodograph_app.widgets import language
from tables.fingers import activate, press
from window.driving import choose, key, paste, until

STOCK = RESOURCES / "i18n" / "qtbase_vi.ts"


def visible_texts(window):
    texts = [item.text() for kind in (QAction, QLabel, QAbstractButton) for item in window.findChildren(kind)]
    views = window.workspace.views
    texts += [views.tabText(index) for index in range(views.count())] + window.workspace.messages.texts()
    return {text for text in texts if re.search("[a-z]{4}", text)}


@pytest.mark.parametrize(("code", "cancel"), [("ru", "Отмена"), ("vi", "Hủy")])
def test_a_switch_leaves_nothing_in_english(window, code, cancel):
    result, english = paste(window), visible_texts(window)
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel, window)
    choose(window, "Language", i18n.LANGUAGES[code])
    assert visible_texts(window) & english <= {
        "Hodograph",
        "English",
        "Export...",
    }  # pyqtgraph's, never shown
    assert buttons.buttons()[0].text().replace("&", "") == cancel
    assert window.runner.fresh is result
    assert window.document.undo_stack.canUndo()


@pytest.mark.parametrize("code", i18n.LANGUAGES)
def test_the_bars_fit_a_laptop_and_the_menu_keys_differ(open_window, code):
    window = open_window(code)
    paste(window)
    bars = (window.toolbar, window.workspace.tuning)
    for bar in bars:
        assert bar.sizeHint().width() <= bar.width() <= 1366
    window.resize(960, 500)
    until(lambda: all(bar.sizeHint().width() <= bar.width() <= 960 for bar in bars), 10)
    keys = [re.search("&(.)", action.text())[1].lower() for action in window.menuBar().actions()]
    assert len(set(keys)) == len(keys)


def test_every_command_is_in_a_menu_under_a_key_of_its_own(window):
    in_menus = {action for menu in window.findChildren(QMenu) for action in menu.actions()}
    parts = (window.files, window.run, window.view, window.edit, window.overlays, window.tools, window.help)
    assert [a.text() for part in parts for a in part.findChildren(QAction) if a not in in_menus] == []
    keys = [keys.toString() for action in in_menus for keys in action.shortcuts()]
    assert len(set(keys)) == len(keys)


def test_the_compiled_stock_texts_are_up_to_date(qapp, tmp_path):
    """Make them anew with: pyside6-lrelease resources/i18n/qtbase_vi.ts"""
    program = next(path for path in Path(PySide6.__file__).parent.glob("lrelease*") if path.is_file())
    subprocess.run([program, STOCK, "-qm", tmp_path / "new.qm"], check=True, capture_output=True)
    shipped, fresh = QTranslator(), QTranslator()
    assert shipped.load(str(STOCK.with_suffix(".qm"))) and fresh.load(str(tmp_path / "new.qm"))
    for context in ElementTree.parse(STOCK).iter("context"):
        for message in context.iter("message"):
            name, source = context.findtext("name"), message.findtext("source")
            assert (
                shipped.translate(name, source)
                == fresh.translate(name, source)
                == message.findtext("translation")
            )


def test_themes_reach_the_plots(window):
    paste(window)
    for name, dark in (("Dark", True), ("Light", False)):
        choose(window, "View", "Theme", name)
        assert (window.palette().color(QPalette.ColorRole.Window).lightness() < 128) == dark
        assert (
            window.workspace.views.pane.canvas.grab().toImage().pixelColor(3, 3).lightness() < 128
        ) == dark


def test_choices_and_sizes_are_remembered(open_window):
    first = open_window()
    choose(first, "View", "Theme", "Dark")
    choose(first, "View", "Units", "Metres and milliseconds")
    choose(first, "Run", "Live")
    choose(first, "Language", "Tiếng Việt")
    first.workspace.splitters["across"].setSizes([650, 700])
    sizes = first.workspace.splitters["across"].sizes()
    first.close()
    language.switch("en")

    second = open_window(None)
    assert i18n.language() == "vi"
    assert second.preferences.themes["dark"].isChecked()
    assert second.document.units == Units("m", "ms")
    assert not second.runner.live
    assert second.workspace.splitters["across"].sizes()[0] > sizes[0] - 150 > 450


def test_damaged_settings_read_as_defaults(open_window, home):
    for name in ("theme", "units/length", "recent", "window/geometry", "window/across", "folder"):
        home.remember(name, ["junk", "more"] if name == "theme" else "junk")
    window = open_window()
    assert window.preferences.themes["system"].isChecked()
    assert window.document.units == Units()


def test_every_page_of_the_guide_has_its_text_and_picture(window):
    key(window, "F1")
    guide = activate(window.help.guide)
    for topic in TOPICS:
        until(lambda: not guide.worker.busy)
        assert guide.page.toPlainText().startswith(topic.title)
        assert guide.page.toHtml().count("<img") == sum(isinstance(block, Picture) for block in topic.blocks)
        press(guide.contents, "Down")


def test_the_guide_maps_inv1_and_follows_the_language(window):
    choose(window, "Help", "Coming from INV1")
    cells = window.help.guide.page.toPlainText().split("\n")
    assert {*map(str, range(1, 15)), "X0, Z0", "XP", "V0", "VR", "VF", "MET", "IR"} <= set(cells)
    choose(window, "Language", "Русский")
    assert "Таблица отражённых волн" in window.help.guide.page.toPlainText()


def test_about_leads_to_the_licences(window, answers):
    pages = []

    def read(dialog):
        for _ in range(dialog.names.count()):
            pages.append(dialog.page.toPlainText())
            press(dialog.names, "Down")
        dialog.reject()

    answers.expect_message("Licences")
    answers.expect(read)
    choose(window, "Help", "About Hodograph")
    assert all(name in pages[0] for name in ("The Qt Company", "PySide6", "segyio"))
    titles = {page.strip().splitlines()[0] for page in pages}
    assert {"GNU GENERAL PUBLIC LICENSE", "GNU LESSER GENERAL PUBLIC LICENSE"} <= titles


def test_about_gives_credit(window, answers):
    texts = answers.expect_message()
    choose(window, "Help", "About Hodograph")
    assert all(word in texts[0] for word in ("Burmin", "Gritsenko", "model-translated"))
