"""The guide's tutorials, followed step by step. The numbers here are those that their pages quote."""

import re
import time

import numpy as np
import pytest
from PySide6.QtCore import QUrl
from PySide6.QtTest import QTest
from shiboken6 import isValid

from hodograph_app.help import pictures
from output.papers import pdf_pages
from tables.fingers import LEFT, NONE, accept, activate, pick, press, retype
from window.driving import choose, click, key, messages, naming, settle, until


@pytest.fixture
def guide(window, monkeypatch):
    """Open at the first tutorial. Its pictures never come: test_preferences.py waits for those."""

    def never(example, progress):
        while True:
            progress(0)
            time.sleep(0.01)

    monkeypatch.setattr(pictures, "solve", never)
    choose(window, "Help", "Tutorials")
    return activate(window.help.guide)


def follow(guide, link):
    assert f'href="{link}"' in guide.page.toHtml()
    guide.page.anchorClicked.emit(QUrl(link))


def report(window, answers, path, language):
    """The text of the PDF report."""

    def fill(dialog):
        assert dialog.focusWidget() is dialog.title and dialog.title.selectedText() == dialog.title.text()
        retype(dialog.author, "A. Reader")
        pick(dialog.language, language)
        dialog.appendix.setChecked(False)
        accept(dialog)

    answers.expect(fill, naming(path))
    click(activate(window).toolbar, window.exports.paper_action)
    settle(window)
    return "".join(pdf_pages(path))


def test_from_excel_to_a_report(window, guide, answers, tmp_path):
    follow(guide, "copy:regional-profile.xlsx")
    assert "Copied." in guide.page.toPlainText()
    guide.close()
    choose(window, "File", "New")
    key(window, "Ctrl+V")
    key(window, "F5")
    result = settle(window)
    assert sum(len(fit.picks) for fit in result.fits) == 83 and result.rms == pytest.approx(1, abs=0.2)
    assert [stratum.v_mean for stratum in result.strata] == pytest.approx([3.5, 3.95, 4.5], abs=0.07)
    assert [stratum.z_top for stratum in result.strata] == pytest.approx([0, 5, 31], abs=0.7)
    assert result.verdict.grade == "fair" and "poorly fixed" in messages(window).splitlines()[0]
    text = report(window, answers, tmp_path / "r.pdf", "Русский")
    assert "Модель средней надёжности" in text and "A. Reader" in text and "31 ± " in text
    assert "Модель построена по 3 ветвям, заданным интерпретатором" in " ".join(text.split())


def test_from_the_picks_of_a_line_to_a_section(window, guide, answers, tmp_path):
    press(guide.contents, "Down")
    answers.expect(naming(tmp_path / "line"))
    follow(guide, "save:site-line.csv")
    guide.close()
    answers.expect(naming(tmp_path / "line.csv"), accept, accept)
    key(window, "Ctrl+O")
    views = window.line.views
    until(lambda: not views.run.busy and views.run.fresh)
    result, pane = views.run.fresh.result, views.presenter.messages
    bedrock = result.section.boundaries[-1]
    assert views.section.isVisible() and len(result.shots) == 11
    assert result.section.x[np.argmax(bedrock)] == pytest.approx(0.072, abs=0.005)
    assert result.shots[3].delay == pytest.approx(0.003, abs=0.0005) and "36 m" in pane.texts()[0]
    assert (result.status != "fitted").sum() == 2
    QTest.mouseClick(pane.viewport(), LEFT, NONE, pane.visualItemRect(pane.item(1)).center())
    assert window.line.selector.list.currentText().startswith("Shot 2")
    key(window, "Alt+Home")
    key(window, "Ctrl+Shift+L")
    text = report(window, answers, tmp_path / "r.pdf", "Tiếng Việt")
    assert "Mặt cắt khớp 658 sóng đến đầu tiên (11 điểm nổ)" in text
    summary = " ".join(text.split())[:900]
    assert re.search(r"đến 1[45] m dưới mặt đất.*sâu nhất ở gần X = 7\d m.*Kết quả tạm được", summary)
    assert result.mean.verdict.reason.code == "verdict_uneven"


def test_the_guide_lets_the_window_cover_it_and_keeps_its_page(window, guide):
    assert guide.parent() is None
    press(guide.contents, "Down")
    guide.close()
    for reopen in (lambda: key(window, "F1"), lambda: choose(window, "Help", "Tutorials")):
        reopen()
        assert guide.isVisible() and guide.page.toPlainText().startswith("Tutorial: from a line's picks")
    window.close()
    assert not isValid(guide)
