from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import Qt

from hodograph.survey.project import Curve, Project
from hodograph_app.figures.settings import read_section_settings

OFFSETS = np.array([-30, -20, -10, 10, 20, 30, 40])
INTERVAL = 0.002


def arrival(offset):
    """The right side is a second later than the left."""
    return abs(offset) / 5 + (offset > 0)


@pytest.fixture
def record(tmp_path):
    """Each trace is silent but for one sample, which must not be lost among thousands."""
    segyio = pytest.importorskip("segyio")
    spec = segyio.spec()
    spec.format, spec.samples, spec.tracecount = 5, np.arange(6000) * INTERVAL * 1000, len(OFFSETS)
    with segyio.create(path := tmp_path / "shot.sgy", spec) as file:
        for number, offset in enumerate(OFFSETS.tolist()):
            file.header[number] = {segyio.TraceField.offset: offset * 1000}
            file.trace[number] = np.float32(number + 1) * (
                np.arange(6000) == round(arrival(offset) / INTERVAL)
            )
    return path


@pytest.fixture
def show(views, document, qtbot):
    def show(path, project=None, saved_as=None, **settings):
        document.reset(
            replace(project or Project(), extras={"section": {"path": str(path), **settings}}), saved_as
        )
        qtbot.waitUntil(lambda: not views.section.worker.busy)

    return show


def darkest(hands, x, time):
    point = hands.at(x, time)
    return hands.look()[point.y() - 2 : point.y() + 3, point.x()].min()


@pytest.mark.parametrize("style", ["wiggle", "image"])
def test_an_arrival_is_drawn_at_its_reduced_time(hands, show, record, style):
    show(record, style=style)
    assert darkest(hands, 33, arrival(30) - 30 / 8) < 150
    assert darkest(hands, 33, arrival(30) - 30 / 8 + 0.4) > 190
    assert darkest(hands, 33, arrival(-30) - 30 / 8) > 190


def test_the_side_follows_the_picks_and_can_be_changed(hands, show, record):
    show(record, Project(refracted=(Curve([-5, -38], [1, 9]),)))
    assert darkest(hands, 33, arrival(-30) - 30 / 8) < 150
    hands.choose(hands.at(5, 3), "Record section", "Other side of the source")
    assert darkest(hands, 33, arrival(-30) - 30 / 8) > 190
    assert darkest(hands, 33, arrival(30) - 30 / 8) < 150


def test_gain_shortens_the_wiggles_without_reading_the_file_again(hands, show, record, document):
    show(record)
    record.unlink()
    assert darkest(hands, 38, arrival(30) - 30 / 8) < 150
    hands.press(Qt.Key.Key_BracketLeft)
    assert read_section_settings(document.project).gain == pytest.approx(1 / 1.5, abs=0.001)
    assert darkest(hands, 38, arrival(30) - 30 / 8) > 190
    assert darkest(hands, 33, arrival(30) - 30 / 8) < 150
    hands.choose(hands.at(5, 3), "Record section", "Remove the section")
    assert "section" not in document.project.extras


def test_a_file_that_moved_with_its_project_is_found(views, show, record):
    show("D:\\field\\shot.sgy", saved_as=record.with_name("line.hodo"))
    assert views.section.record.traces.offset.tolist() == OFFSETS.tolist()


def test_a_missing_file_is_a_warning(views, show, tmp_path):
    show(tmp_path / "gone.sgy")
    assert [(notice.code, notice.level) for notice in views.notices] == [("file_missing", "warning")]
