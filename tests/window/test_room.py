"""The tables on a laptop's screen."""

import pytest

from hodograph.survey.project import Curve, Project
from hodograph_app.paths import RESOURCES
from tables import fingers
from window.driving import key, settle


def show(window, project):
    window.document.reset(project)
    settle(window)


def cut_short(table):
    """The cells whose text is wider than Qt leaves room for."""
    sheet, width = table.sheet, table.fontMetrics().horizontalAdvance
    cells = [
        sheet.index(row, column) for row in range(sheet.used_rows) for column in range(len(sheet.columns))
    ]
    return [cell.data() for cell in cells if width(cell.data() or "") + 7 > table.columnWidth(cell.column())]


@pytest.mark.parametrize("language", ["en", "ru", "vi"])
def test_three_branches_show_whole(home, open_window, language):
    home.remember("live", "off")
    window = open_window(language)
    window.workspace.splitters["across"].setSizes([440, 900])  # As at first, on a screen 1366 wide.
    window.files.open_paths([RESOURCES / "examples" / "01-regional-profile.hodo"])
    settle(window)
    table = window.workspace.table
    assert len(table.pairs.curves) == 3
    assert table.header.title_rect(2).right() < table.viewport().width()
    assert cut_short(table) == []


def test_columns_follow_their_numbers_unless_the_user_has_sized_them(manual):
    table = manual.workspace.table
    show(manual, Project(refracted=(Curve([1, 2, 3], [0.5, 1, 1.5]),)))
    narrow = table.columnWidth(1)
    table.setColumnWidth(0, 150)
    fingers.paste(table, "-0.001234567", (1, 1))
    assert cut_short(table) == []
    assert table.columnWidth(1) > narrow
    key(manual, "Ctrl+Z")
    assert [table.columnWidth(0), table.columnWidth(1)] == [150, narrow]


def test_the_reflections_take_room_only_when_there_are_some(manual):
    space, curve = manual.workspace, Curve([1, 2], [3, 4])
    upper, lower = space.tables["refracted"], space.tables["reflected"]
    show(manual, Project(refracted=(curve,)))
    whole = upper.height()
    assert lower.visibleRegion().isEmpty()
    manual.document.edit(Project(refracted=(curve,), reflected=(curve,)))
    settle(manual)
    assert lower.visibleRegion().boundingRect().height() > whole / 5
    assert upper.height() < 0.8 * whole
    show(manual, Project(refracted=(curve,)))
    assert upper.height() == whole


def test_the_heading_and_the_menu_unfold_the_reflections(manual):
    space = manual.workspace
    lower = space.tables["reflected"]
    fingers.push(space.reflections.heading)
    settle(manual)
    assert not lower.visibleRegion().isEmpty()
    lower.setFocus()
    fingers.push(space.reflections.heading)
    settle(manual)
    assert lower.visibleRegion().isEmpty()
    assert space.table is space.tables["refracted"]
    manual.view.table_actions[1].trigger()
    settle(manual)
    assert lower.hasFocus()
    assert not lower.visibleRegion().isEmpty()
