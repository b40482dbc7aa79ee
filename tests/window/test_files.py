"""Opening, saving, exporting, and never losing work."""

import pytest
from PySide6.QtCore import Qt

import hodograph
from tables import fingers
from tables.fingers import accept, cancel, type_in
from window.driving import DEPTH, choose, click, drop, key, naming, paste, settle, sheet, two_layers, until


def lengths(project):
    return [len(curve) for curve in project.refracted]


def test_save_close_and_reopen_from_the_recent_files(window, answers, tmp_path):
    paste(window)
    project, path = window.document.project, tmp_path / "R&D 1.5.hodo"
    assert window.isWindowModified()
    answers.expect(naming(tmp_path / "R&D 1.5"))
    key(window, "Ctrl+S")
    assert hodograph.load(path) == project
    assert not window.isWindowModified()
    assert window.windowTitle().startswith(path.name)

    choose(window, "File", "Close")
    assert window.start_page.isVisible()
    assert window.runner.result is None
    choose(window, "File", "Recent files", f"RD 1.5.hodo — {tmp_path.name}")
    assert window.document.project == project
    window.document.edit_parameters(robust=True)
    click(window.toolbar, window.files.save_action)
    assert hodograph.load(path).parameters.robust


@pytest.mark.parametrize("name", ["picks.txt", "picks.hodo"])
def test_save_never_overwrites_an_imported_file(window, answers, tmp_path, name):
    (source := tmp_path / name).write_text(sheet())
    answers.expect(naming(source))
    click(window.toolbar, window.files.open_action)
    assert settle(window).strata[0].z_bottom == pytest.approx(DEPTH, rel=0.02)
    answers.expect(naming(tmp_path / "kept.txt"))
    key(window, "Ctrl+S")
    assert source.read_text() == sheet()
    assert lengths(hodograph.load(tmp_path / "kept.txt.hodo")) == [10, 10]


@pytest.mark.parametrize("keys", ["Ctrl+N", "Ctrl+W", "Ctrl+Q"])
def test_unsaved_work_is_dropped_only_on_the_users_word(manual, answers, keys):
    paste(manual)
    answers.expect_message()
    key(manual, keys)
    answers.expect_message("Save")
    answers.expect(cancel)
    key(manual, keys)
    assert manual.isVisible()
    assert lengths(manual.document.project) == [10, 10]
    answers.expect_message("Do not save")
    key(manual, keys)
    assert not manual.isVisible() if keys == "Ctrl+Q" else not manual.document.project.refracted


def test_examples_and_drops_ask_too(manual, answers, table_file):
    type_in(manual.workspace.table, "12")
    answers.expect_message()
    drop(manual, manual.start_page, table_file)
    answers.expect_message()
    manual.files.examples[0].trigger()
    assert fingers.shown(manual.workspace.table, 0, 0) == "12"


def test_a_failed_save_keeps_the_window_open(manual, answers, tmp_path):
    paste(manual)
    manual.document.path = tmp_path / "gone" / "work.hodo"
    answers.expect_message("Save")
    texts = answers.expect_message()
    assert not manual.close()
    assert "gone" in texts[0]
    assert manual.isWindowModified()


def test_a_bad_file_leaves_the_open_work(manual, answers, tmp_path):
    paste(manual)
    (path := tmp_path / "cut.hodo").write_text('{"format": "hodograph-project", "vers')
    answers.expect(naming(path))
    answers.expect_message("Do not save")
    texts = answers.expect_message()
    key(manual, "Ctrl+O")
    assert "cut.hodo" in texts[0]
    assert lengths(manual.document.project) == [10, 10]
    assert manual.isWindowModified()


def test_choosing_units_for_an_empty_project_is_not_work(window):
    choose(window, "View", "Units", "Metres and milliseconds")
    assert window.close()


def test_add_appends_as_one_step(manual, answers, tmp_path):
    near, far = two_layers()
    paste(manual, sheet(near))
    (path := tmp_path / "far.txt").write_text(sheet(far))
    answers.expect(naming(path))
    click(manual.toolbar, manual.files.add_action)
    assert lengths(manual.document.project) == [10, 10]
    key(manual, "Ctrl+Z")
    assert lengths(manual.document.project) == [10]


def test_import_shows_the_preview_for_a_plain_table(manual, answers, table_file):
    answers.expect(naming(table_file), accept)
    choose(manual, "File", "Import a table, choosing its columns…")
    assert lengths(manual.document.project) == [10, 10]


def test_files_can_be_dropped_on_every_pane(manual, table_file):
    space = manual.workspace
    for tab, widget in ((0, manual.start_page), (0, space.table), (0, space.views), (6, space.report)):
        space.show_tab(tab)
        manual.document.origin = None
        assert drop(manual, widget, table_file) == Qt.DropAction.CopyAction
        assert manual.document.origin == table_file
    drop(manual, space.table, table_file, table_file)
    assert lengths(manual.document.project) == [10] * 4


@pytest.mark.parametrize(("entry", "name"), [("Excel workbook…", "a.xlsx"), ("INV1 input file…", "a.inv")])
def test_an_exported_project_opens_again(window, answers, tmp_path, entry, name):
    paste(window, sheet(*((x, t.round(3)) for x, t in two_layers())))
    answers.expect(naming(tmp_path / name))
    choose(window, "File", "Export", entry)
    settle(window)
    assert hodograph.load(tmp_path / name).refracted[1].t == pytest.approx(
        window.document.project.refracted[1].t
    )
    assert window.document.path is None


def test_the_model_is_exported(window, answers, tmp_path):
    paste(window)
    answers.expect(naming(tmp_path / "model"))
    choose(window, "File", "Export", "Velocity model…")
    settle(window)
    assert len((tmp_path / "model.csv").read_text().splitlines()) == len(window.runner.fresh.model) + 1


def test_inv1_results_do_not_replace_files_unasked(window, answers, tmp_path):
    paste(window)
    (earlier := tmp_path / "VZ1.DAT").write_text("earlier")
    for answer in (None, "Replace"):
        answers.expect(naming(tmp_path))
        texts = answers.expect_message(answer)
        choose(window, "File", "Export", "INV1 result files…")
        settle(window)
        assert "VZ1.DAT" in texts[0]
        assert (earlier.read_text() == "earlier") == (answer is None)


def test_closing_waits_for_an_export(window, answers, tmp_path):
    paste(window)
    window.document.undo_stack.setClean()
    answers.expect(naming(tmp_path / "a.xlsx"))
    window.exports.workbook_action.trigger()
    assert window.close()
    assert lengths(hodograph.load(tmp_path / "a.xlsx")) == [10, 10]


def test_all_pictures_are_saved(window, answers, tmp_path):
    paste(window)
    answers.expect(lambda dialog: fingers.press(dialog, "Return"), naming(tmp_path))
    choose(window, "File", "Save all pictures…")
    assert len(list(tmp_path.glob("hodograph-*.png"))) == 5


def test_a_project_with_only_a_tools_work_opens_that_tool(window, answers, tmp_path):
    window.tools.show("timefield")
    tool = window.tools.windows["timefield"]
    click(tool.toolbar, tool.example_action)
    tool.close()
    answers.expect(naming(path := tmp_path / "field.hodo"))
    key(window, "Ctrl+S")
    key(window, "Ctrl+N")
    assert not tool.isVisible()
    drop(window, window.workspace.table, path)
    until(tool.isVisible, 5)
    assert list(window.tools.windows) == ["timefield"]
