import os
import re
import struct
import subprocess
import sys
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QColor, QImage, QPainter, QPalette
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from charts.hands import pixels
from figures.samples import result_of, two_layers
from hodograph.errors import HodographError
from hodograph.survey.project import Curve, Parameters, Project
from hodograph_app.charts import export, save_dialog
from hodograph_app.figures.subject import Subject
from hodograph_app.figures.tabs import overview_figure
from hodograph_app.text.units import Units
from hodograph_app.widgets import file_dialogs


@pytest.fixture
def figure(qapp):
    return overview_figure(Subject(two_layers(), Units(), result_of(two_layers())))


def width_and_dpi(path):
    """From the PNG's own IHDR and pHYs chunks."""
    data = path.read_bytes()
    across, down, unit = struct.unpack_from(">IIB", data, data.index(b"pHYs") + 4)
    assert (across, unit) == (down, 1)
    return struct.unpack_from(">I", data, 16)[0], round(across * 0.0254)


def ink(image):
    return 255 - pixels(image).mean()


def answer(fill=lambda dialog: None):
    """Fill in the picture dialog when it opens, and press Enter."""

    def respond():
        dialog = QApplication.activeModalWidget()
        fill(dialog)
        QTest.keyClick(dialog, Qt.Key.Key_Return)

    QTimer.singleShot(0, respond)


def test_a_png_is_170_mm_wide_at_300_dpi_and_says_so(figure, tmp_path):
    export.save_picture(figure, path := tmp_path / "Разрез mặt cắt.png")
    assert width_and_dpi(path) == (pytest.approx(170 / 25.4 * 300, abs=3), 300)


def test_lines_and_text_keep_their_weight_at_any_resolution(figure):
    """Hairlines, or text of a fixed pixel size, would thin the ink out as the resolution grows."""
    assert ink(export.render(figure, 600)) == pytest.approx(ink(export.render(figure, 200)), rel=0.06)


def test_an_svg_has_real_text_and_draws_the_same_picture(figure):
    data = export.svg_bytes(replace(figure, title="<b>R & D</b>"))
    root = ElementTree.fromstring(data)
    written = {"".join(element.itertext()).strip() for element in root.findall(".//{*}text")}
    assert {"<b>R & D</b>", "Depth, km", "Branch 2"} <= written
    assert root.findall(".//{*}clipPath") and not root.findall(".//{*}image")
    png = export.render(figure, 192)
    drawn = QImage(png.size(), QImage.Format.Format_RGB32)
    with QPainter(drawn) as painter:
        QSvgRenderer(export.svg_bytes(figure)).render(painter)
    assert np.abs(pixels(drawn) - pixels(png)).mean() < 0.5 * ink(png)


def test_an_svg_clips_its_curves_but_not_its_axes(figure):
    """Qt's own renderer ignores clips, so they are checked in the file."""
    root = ElementTree.fromstring(export.svg_bytes(figure))
    widths = {}
    for clip in root.findall(".//{*}clipPath"):
        x = [float(number) for number in re.findall(r"[ML](-?[\d.]+),", clip[0].get("d"))]
        widths[f"url(#{clip.get('id')})"] = max(x) - min(x)
    page = float(root.get("viewBox").split()[2])
    cut = [group for group in root.findall(".//*[@clip-path]") if widths[group.get("clip-path")] < page]
    assert any(group.findall(".//*[@stroke-dasharray]") for group in cut)
    assert {text.text for group in cut for text in group.findall(".//{*}text")} == {"5.00 km"}


def test_the_clipboard_gets_a_white_picture_without_the_selection(views, hands, document):
    plain = export.render(views.figure())
    palette = QPalette()
    palette.setColor(QPalette.ColorRole.Base, QColor("#202020"))
    hands.pane.setPalette(palette)
    document.select({("refracted", 0): np.arange(5)})
    hands.choose(hands.at(60, 0.5), "Copy picture")
    copied = pixels(QApplication.clipboard().image())
    QApplication.clipboard().clear()
    assert (copied == pixels(plain)).all()
    assert (copied[[0, -1]] == 255).all()


def test_a_picture_too_large_leaves_the_earlier_file(figure, tmp_path):
    (path := tmp_path / "old.png").write_bytes(b"earlier")
    with pytest.raises(HodographError, match="picture_too_large"):
        export.save_picture(figure, path, dpi=20_000)
    assert path.read_bytes() == b"earlier"


def test_the_dialog_sets_resolution_and_width(views, tmp_path, monkeypatch):
    def fill(dialog):
        QTest.keyClick(dialog.resolution, Qt.Key.Key_Down)
        dialog.lengths[0].setValue(85)

    monkeypatch.setattr(file_dialogs, "ask_save", lambda *_, **__: tmp_path / "fig. 1.png")
    answer(fill)
    views.save_picture()
    assert width_and_dpi(tmp_path / "fig. 1.png") == (pytest.approx(85 / 25.4 * 600, abs=4), 600)


def test_all_pictures_are_saved_and_replace_nothing_unasked(views, tmp_path, monkeypatch):
    monkeypatch.setattr(file_dialogs, "ask_folder", lambda *_: tmp_path)
    monkeypatch.setattr(file_dialogs, "ask", lambda *_: None)
    answer(lambda dialog: dialog.format.set_value("svg"))
    views.save_all_pictures()
    names = {f"hodograph-{name}.svg" for name in ("overview", "smoothing", "velocity", "fit", "rays")}
    assert {path.name for path in tmp_path.iterdir()} == names
    (kept := tmp_path / "hodograph-fit.svg").write_bytes(b"mine")
    answer()
    views.save_all_pictures()
    assert kept.read_bytes() == b"mine"


def test_a_failure_to_write_is_explained(views, tmp_path, monkeypatch):
    shown = []
    monkeypatch.setattr(file_dialogs, "ask_save", lambda *_, **__: tmp_path / "gone" / "a.png")
    monkeypatch.setattr(save_dialog, "show_error", lambda _, notice: shown.append(notice.code))
    answer()
    views.save_picture()
    assert shown == ["file_no_folder"]


def test_pictures_need_no_display_and_the_process_ends_cleanly(tmp_path):
    script = (
        "import sys, hodograph; from figures.samples import two_layers;"
        "from hodograph_app.text.units import Units;"
        "from hodograph_app.output.pictures import save_pictures;"
        "save_pictures(hodograph.invert(two_layers()), sys.argv[1], 'a', Units(), 100)"
    )
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    environment = {name: value for name, value in os.environ.items() if name not in hidden}
    command = [sys.executable, "-c", script, str(tmp_path / "new")]
    done = subprocess.run(command, env=environment, cwd=Path(__file__).parents[1], capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")
    assert [width_and_dpi(path)[1] for path in (tmp_path / "new").iterdir()] == [100] * 5


_NUMBERS = st.floats(-100, 100) | st.floats(allow_nan=False, allow_infinity=False)
_CURVES = st.lists(st.tuples(_NUMBERS, _NUMBERS, st.booleans()), max_size=4).map(
    lambda rows: Curve(
        *([row[column] for row in rows] for column in (0, 1)), excluded=[row[2] for row in rows]
    )
)


@settings(max_examples=15)
@given(st.lists(_CURVES, max_size=3), st.sampled_from([None, "auto", 8.0]))
def test_any_numbers_in_the_tables_can_be_drawn(qapp, curves, reduction):
    """They may be drawn over the result of the sound picks that were there before."""
    project = Project("", tuple(curves), parameters=Parameters(display_reduction_velocity=reduction))
    figure = overview_figure(Subject(project, Units("m", "ms"), result_of(two_layers()), stale=True))
    assert ink(export.render(figure, 48)) > 1
