"""The decimal mark holds in all that the window shows, copies and saves for a spreadsheet."""

import re

import pytest
from PySide6.QtCore import QLocale
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QAbstractButton, QApplication, QLabel, QLineEdit, QPlainTextEdit, QTableView

from hodograph_app.charts.axis_item import round_ticks
from hodograph_app.text import numbers, regional
from hodograph_app.text.regional import system_mark
from hodograph_app.text.units import Units
from hodograph_app.widgets.fields import NumberField
from window.driving import choose, messages, naming, paste, settle


@pytest.fixture
def russian_system(monkeypatch):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale("ru_RU"))
    monkeypatch.setattr(regional, "system_mark", system_mark)


def texts_in_view(window, monkeypatch):
    """The texts of widgets, of tables' first rows, and all that the charts paint."""
    texts, draw = [messages(window)], QPainter.drawText

    def spy(painter, *arguments):
        texts.extend(argument for argument in arguments if isinstance(argument, str))
        return draw(painter, *arguments)

    with monkeypatch.context() as patch:
        patch.setattr(QPainter, "drawText", spy)
        QApplication.processEvents()
        window.grab()
    for kind in (QLabel, QLineEdit, QAbstractButton):
        texts += [widget.text() for widget in window.findChildren(kind) if widget.isVisible()]
    texts += [widget.toPlainText() for widget in window.findChildren(QPlainTextEdit) if widget.isVisible()]
    for model in (view.model() for view in window.findChildren(QTableView) if view.isVisible()):
        texts += [str(model.index(row, n).data()) for row in range(3) for n in range(model.columnCount())]
    return "\n".join(texts)


def test_no_tab_keeps_a_point_after_the_switch_to_a_comma(window, monkeypatch):
    paste(window)
    choose(window, "View", "Decimal mark", "Comma: 1,5")
    for tab in window.view.tabs:
        tab.trigger()
        texts = re.sub(r"Hodograph \S+", "", texts_in_view(window, monkeypatch))
        assert re.findall(r".*\d\.\d.*", texts) == []
        assert re.search(r"\d,\d", texts)


def test_the_mark_follows_the_system_until_another_is_chosen(russian_system, open_window):
    window = open_window()
    assert numbers.decimal_mark() == ","
    choose(window, "View", "Decimal mark", "Point: 1.5")
    numbers.set_decimal_mark(",")
    open_window()
    assert numbers.decimal_mark() == "."


def test_the_layers_are_copied_and_saved_for_a_russian_spreadsheet(russian_system, window, answers, tmp_path):
    result = paste(window)
    choose(window, "View", "Layers")
    window.workspace.layers.copy_button.click()
    copied = QApplication.clipboard().text()
    assert re.search(r"\t[12],\d+", copied) and not re.search(r"\d\.\d", copied)
    answers.expect(naming(tmp_path / "model"))
    choose(window, "File", "Export", "Velocity model…")
    settle(window)
    text = (tmp_path / "model.csv").read_text()
    head, first = (line.split(";") for line in text.splitlines()[:2])
    assert "." not in text
    assert float(first[head.index("v_top_km_s")].replace(",", ".")) == pytest.approx(result.model.v_top[0])


def test_a_field_and_an_axis_follow_the_mark(qapp):
    field = NumberField("length", Units(), 1.234)
    numbers.set_decimal_mark(",")
    field.retranslate()
    assert (field.line.text(), field.value()) == ("1,234", 1.234)
    assert [text for _, text in round_ticks(-0.5, 0.5, 2)[0]] == ["−0,5", "0,0", "0,5"]
    assert "0,01" in [text for _, text in round_ticks(-3, 0, 3, log=True)[0]]


@pytest.mark.parametrize(
    ("mark", "list_separator", "line"),
    [(".", "", "1.5,a.b"), (",", "", "1,5;a.b"), (",", ",", "1,5;a.b"), (".", ";", "1.5;a.b")],
)
def test_csv_is_split_where_the_users_excel_splits_it(monkeypatch, mark, list_separator, line):
    monkeypatch.setattr(regional, "system_separator", lambda: list_separator)
    numbers.set_decimal_mark(mark)
    assert regional.for_spreadsheet(b"1.5,a.b\n").decode() == line + "\n"
