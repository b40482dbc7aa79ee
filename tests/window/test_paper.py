"""Saving the illustrated report from the windows."""

from hodograph_app.text import i18n
from output.papers import odt_paragraphs, odt_tables
from tables.fingers import accept, cancel, pick, push, retype
from window.driving import click, key, naming, paste, settle


def test_one_button_saves_a_report_with_errors_in_another_language(open_window, answers, tmp_path):
    def fill(dialog):
        dialog.title.setText("Участок <7>")
        retype(dialog.author, "I. Petrov")
        pick(dialog.language, "Русский")
        pick(dialog.format, "OpenDocument, to edit in Word")
        dialog.appendix.click()
        accept(dialog)

    def remembered(dialog):
        seen.append(
            (dialog.author.text(), dialog.language.value(), dialog.format.value(), dialog.title.text())
        )
        cancel(dialog)

    window, seen = open_window(), []
    assert not window.exports.paper_action.isEnabled()
    paste(window)
    assert window.runner.result.uncertainty is None
    answers.expect(fill, naming(tmp_path / "отчёт"))
    click(window.toolbar, window.exports.paper_action)
    settle(window)
    title, _, byline, *rest = odt_paragraphs(tmp_path / "отчёт.odt")
    assert title == "Участок <7>" and byline.startswith("I. Petrov · ") and "Приложение" not in rest
    assert "±" in odt_tables(tmp_path / "отчёт.odt")[0][1][2] and i18n.language() == "en"
    assert window.statusBar().currentMessage() == "Saved: отчёт.odt"
    answers.expect(remembered, remembered)
    key(window, "Ctrl+Shift+R")
    paste(second := open_window())
    key(second, "Ctrl+Shift+R")
    assert seen == [("I. Petrov", "ru", "odt", "Участок <7>"), ("I. Petrov", "ru", "odt", "")]


def test_a_stale_result_gets_no_report(manual):
    paste(manual)
    key(manual, "F5")
    settle(manual)
    assert manual.exports.paper_action.isEnabled()
    manual.run.robust_action.trigger()
    assert not manual.exports.paper_action.isEnabled()


def test_a_tools_report_tab_saves_the_report(window, answers, tmp_path):
    window.tools.actions["refractor"].trigger()
    tool = window.tools.windows["refractor"]
    tool.example_action.trigger()
    tool.worker.wait()
    tool.views.setCurrentWidget(tool.report)
    answers.expect(accept, naming(tmp_path / "r.odt"))
    push(
        next(b for b in tool.report.findChildren(type(tool.report.save_button)) if b.text() == "Save report…")
    )
    assert {"Dipping refractor", "Refractor 1", "Appendix"} <= set(odt_paragraphs(tmp_path / "r.odt"))


def test_a_tools_stale_outcome_gets_no_report(window, answers):
    window.tools.actions["ring"].trigger()
    tool = window.tools.windows["ring"]
    tool.example_action.trigger()
    tool.worker.wait()
    work = window.document.project.extras["ring"]
    window.document.edit_extra("ring", work | {"chords": work["chords"][1:]})
    said = answers.expect_message()
    tool.paper_action.trigger()
    assert "Press Start" in said[0]
