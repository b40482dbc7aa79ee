"""Pictures for a journal or a client: formats, black and white, font size, wording and language."""

import re
import struct
from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from charts.hands import pixels
from charts.test_export import answer
from figures.samples import labelled, model, result_of, two_layers
from hodograph_app.charts import export
from hodograph_app.charts.areas import Span, Tint
from hodograph_app.charts.axis import Axis
from hodograph_app.charts.chart import Chart, Figure
from hodograph_app.charts.marks import Points, Polyline
from hodograph_app.charts.monochrome import in_black_and_white
from hodograph_app.charts.save_dialog import PictureOptions
from hodograph_app.figures.subject import Subject
from hodograph_app.figures.tabs import overview_figure, velocity_figure
from hodograph_app.state import memory
from hodograph_app.text import i18n, numbers
from hodograph_app.text.units import Units
from hodograph_app.widgets import file_dialogs
from hodograph_app.widgets.style import branch_colour
from hodograph_app.window.home import Home


@pytest.fixture
def figure(qapp):
    return overview_figure(Subject(two_layers(), Units(), result_of(two_layers())))


@pytest.fixture
def save(views, document, tmp_path, monkeypatch):
    """Save the plot in view as SVG through the dialog, and return the texts in the file."""
    views.set_result(result_of(document.project))
    monkeypatch.setattr(file_dialogs, "ask_save", lambda *_, **__: tmp_path / "a.svg")

    def save(fill=lambda dialog: None):
        answer(fill)
        views.save_picture()
        return written((tmp_path / "a.svg").read_bytes())

    return save


def written(svg):
    return {"".join(text.itertext()).strip() for text in ElementTree.fromstring(svg).findall(".//{*}text")}


def tiff_tags(data):
    """The first directory of a TIFF 6.0 file: each tag's short, long or rational value."""
    order = {b"II": "<", b"MM": ">"}[data[:2]]
    (start,) = struct.unpack_from(order + "I", data, 4)
    tags = {}
    for entry in range(struct.unpack_from(order + "H", data, start)[0]):
        tag, kind, _ = struct.unpack_from(order + "HHI", data, at := start + 2 + 12 * entry)
        (value,) = struct.unpack_from(order + ("H" if kind == 3 else "I"), data, at + 8)
        tags[tag] = np.divide(*struct.unpack_from(order + "II", data, value)) if kind == 5 else value
    return tags


@pytest.mark.parametrize(("monochrome", "samples"), [(False, 3), (True, 1)])
def test_a_tiff_is_lossless_and_records_its_resolution(figure, tmp_path, monochrome, samples):
    style = export.Print(monochrome=monochrome)
    export.save_picture(figure, path := tmp_path / "a.TIF", 150, style)
    tags = tiff_tags(path.read_bytes())
    per_inch = tags[282] * (2.54 if tags[296] == 3 else 1)
    assert (tags[256], round(per_inch), tags.get(277, 1), tags[259]) == (
        round(170 / 25.4 * 150),
        150,
        samples,
        5,
    )
    assert (pixels(QImage(str(path))) == pixels(export.render(figure, 150, style))).all()


def test_a_pdf_is_one_page_of_lines_and_embedded_text_at_the_chosen_width(figure):
    data = export.pdf_bytes(replace(figure, size=(85, 60)))
    (box,) = re.findall(rb"/MediaBox \[([\d. ]+)\]", data)
    assert float(box.split()[2]) == pytest.approx(85 / 25.4 * 72, abs=0.5)
    assert b"/FontFile2" in data and b"/Subtype /Image" not in data


@pytest.mark.parametrize("points", [6, 8, 14])
def test_text_has_the_chosen_size_and_the_picture_keeps_its_width(figure, points):
    root = ElementTree.fromstring(export.svg_bytes(figure, export.Print(points)))
    (size,) = {float(text.get("font-size")) for text in root.findall(".//{*}text")}
    width = float(root.get("width").removesuffix("mm"))
    assert width == pytest.approx(170, abs=0.3)
    assert size * width / float(root.get("viewBox").split()[2]) / 25.4 * 72 == pytest.approx(points, rel=0.01)


def test_black_and_white_has_no_colour(figure):
    drawn = pixels(export.render(figure, 96, export.Print(monochrome=True)))
    assert np.ptp(drawn, axis=-1).max() == 0 < np.ptp(pixels(export.render(figure, 96)), axis=-1).max()


@pytest.mark.parametrize("width", [1.0, 2.2])
def test_what_only_colour_told_apart_still_differs_in_black_and_white(width):
    marks = [
        mark
        for index in range(3)
        for mark in (
            Points([1], [1], marker="t", colour=branch_colour(index), label=f"points {index}"),
            Polyline([0, 1], [0, 1], width=width, colour=branch_colour(index), label=f"line {index}"),
            Span(y=(0, 1), colour=branch_colour(index), label=f"span {index}"),
        )
    ]
    grey = labelled(in_black_and_white(Figure.of(Chart(Axis(""), Axis(""), marks))))
    assert min(np.diff(sorted(grey[f"points {index}"].colour.red() for index in range(3)))) > 50
    assert len({grey[f"line {index}"].style for index in range(3)}) == 3
    assert len({grey[f"span {index}"].hatching for index in range(3)}) == 3


def test_the_legend_leaves_out_what_lies_beyond_the_picture(figure):
    assert {"Branch 1", "Branch 2", "Head wave", "Half-space"} <= written(export.svg_bytes(figure))
    (times, residuals), (velocity,) = figure.columns
    near, shallow = (
        replace(times, x=replace(times.x, high=15)),
        replace(velocity, y=replace(velocity.y, high=4)),
    )
    texts = written(export.svg_bytes(replace(figure, columns=[[near, residuals], [shallow]])))
    assert {"Branch 1", "Refracted wave"} <= texts
    assert not {"Branch 2", "Head wave", "Half-space", "Model"} & texts


def test_head_waves_are_drawn_as_named_layers_and_not_as_a_gap(qapp):
    layers = model((5, 4, 4, "head", 0), (1, 6, 6, "half-space", 1))
    result = result_of(two_layers(), models=(layers,))
    result = replace(result, strata=(result.strata[0], replace(result.strata[1], half_space=True)))
    figure = velocity_figure(Subject(two_layers(), Units(), result))
    upper, lower = (mark for mark in figure.charts[0].marks if isinstance(mark, Tint))
    assert (upper.y, lower.y) == ((0, 5), (5, np.inf)) and upper.colour != lower.colour
    texts = written(export.svg_bytes(figure))
    assert {"Layer 1", "Layer 2", "4.00 km/s", "6.00 km/s"} <= texts and "No turning rays" not in texts


def test_a_russian_window_saves_an_english_picture_with_points_and_its_zoom(views, save):
    i18n.set_language("ru")
    numbers.set_decimal_mark(",")
    views.pane.retranslate()
    assert {"Глубина, км", "5,00 км", "60"} <= save()
    views.pane.canvas.items_shown[0].view.setRange(xRange=(0, 30), padding=0)
    views.pane.canvas.note_move(views.pane.canvas.items_shown[0], (True, False))
    english = save(lambda dialog: dialog.language.set_value("en"))
    assert {"Depth, km", "5.00 km"} <= english and "60" not in english
    assert not re.search("[А-я]", "".join(english))
    assert views.figure().charts[2].y.title == "Глубина"


def test_texts_are_reworded_kept_with_the_project_and_undone(save, document):
    def fill(dialog):
        for ours, theirs in (("Branch 1", "<b>Pg</b>"), ("Head wave", ""), ("Offset", "Distance")):
            dialog.texts.editItem(dialog.texts.item(dialog.texts.texts.index(ours), 0))
            editor = dialog.texts.viewport().focusWidget()
            editor.setText(theirs)
            QTest.keyClick(editor, Qt.Key.Key_Enter)
            QApplication.processEvents()
        assert dialog.isVisible()

    texts = save(fill)
    assert {"<b>Pg</b>", "Distance, km", "Branch 2"} <= texts and not {"Branch 1", "Head wave"} & texts
    assert save() == texts and document.modified
    assert "Branch 1" in save(lambda dialog: dialog.reset_button.click())
    document.undo_stack.undo()
    assert document.project.extras["picture_texts"]["Branch 1"] == "<b>Pg</b>"


def test_the_choices_outlast_the_run_and_damaged_ones_are_passed_over(save, tmp_path):
    def fill(dialog):
        dialog.format.set_value("tif")
        dialog.points.setValue(10)
        dialog.monochrome.click()
        dialog.language.set_value("vi")

    memory.settings = Home(tmp_path)
    save(fill)
    memory.settings = Home(tmp_path)
    assert PictureOptions.last_used() == PictureOptions("tif", points=10, monochrome=True, language="vi")
    for damaged in ("", "[1]", '{"dpi": 7, "suffix": [], "points": "big", "width": 1e9, "language": "xx"}'):
        memory.settings.remember("picture", damaged)
        assert PictureOptions.last_used() == PictureOptions()
