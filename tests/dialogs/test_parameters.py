from dataclasses import fields

import pytest
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLineEdit

from hodograph.survey.project import KM_PER_DEGREE, Layer, Parameters, Project, Seafloor
from hodograph_app.dialogs.parameters import edit_parameters
from hodograph_app.widgets import file_dialogs
from tables.fingers import LEFT, NONE, accept, cancel, paste, pick, press, push, retype, type_in

METRES = {"units": {"length": "m", "time": "ms"}}
UNUSUAL = Parameters(
    *("sphere-km", 1.5, 0.25, 40.0, 2.5, 1.48, 6.0, "auto", "x", False, (1, 3), 3.5, True, True, -1.5, False),
    time_shift=-0.0025,
    lateral_change=7.0,
    min_offset=0.5,
    max_offset=90.0,
)


@pytest.fixture
def edit(parent, document, answers):
    def edit(step):
        answers.expect(step)
        edit_parameters(parent, document)
        return document.project

    return edit


def open_tab(dialog, name):
    bar = dialog.tabs.tabBar()
    index = [bar.tabText(index) for index in range(bar.count())].index(name)
    QTest.mouseClick(bar, LEFT, NONE, bar.tabRect(index).center())


def test_every_parameter_can_be_set(edit, document):
    def fill(dialog):
        survey, inversion = dialog.survey, dialog.inversion
        retype(survey.title, "<b>Line 1")
        pick(survey.geometry_choice, "Sphere, X along")
        retype(survey.source_z, "250")
        pick(survey.depth_mode, "Unknown: the inflection is given")
        pick(inversion.lateral_mode, "As stated")
        pick(inversion.method, "Offsets alone")
        pick(dialog.plots.mode, "Automatic")
        for field, text in {
            survey.source_x: "1500",
            survey.inflection: "40 000",
            survey.reduction: "6000",
            survey.time_shift: "-2,5",
            survey.min_offset: "500",
            survey.max_offset: "90000",
            inversion.lateral_change: "7",
            inversion.surface_velocity: "2500",
            inversion.smoothing: "-1,5",
            inversion.waveguides: "3; 1",
            inversion.slowest: "3500",
            dialog.water_velocity: "1480",
        }.items():
            retype(field, text)
        for box in inversion.flags.values():
            push(box)
        accept(dialog)

    usual = {field.name for field in fields(Parameters) if getattr(UNUSUAL, field.name) == field.default}
    # Three are set beside the results. The fourth is offered only with S waves: see window/test_waves.py.
    assert usual == {"layers", "uniform", "facts", "common_boundaries"}
    document.reset(Project(extras=METRES))
    assert edit(fill) == Project("<b>Line 1", parameters=UNUSUAL, extras=METRES)
    assert document.undo_stack.count() == 1


def test_the_time_shift_can_be_sought_and_the_allowance_switched_off(edit):
    def fill(dialog):
        pick(dialog.survey.shift_mode, "Unknown")
        pick(dialog.inversion.lateral_mode, "None")
        assert not dialog.survey.time_shift.isEnabled()
        assert not dialog.inversion.lateral_change.isEnabled()
        accept(dialog)

    assert edit(fill).parameters == Parameters(time_shift="auto", lateral_change=0)


@pytest.mark.parametrize(
    ("text", "problem"), [("", "needed"), ("51", "between 0 and 50"), ("-3", "above zero")]
)
def test_a_stated_allowance_must_be_a_sensible_share(edit, text, problem):
    def fill(dialog):
        pick(dialog.inversion.lateral_mode, "As stated")
        retype(dialog.inversion.lateral_change, text)
        dialog.accept()
        assert problem in dialog.problem_label.text()
        dialog.reject()

    assert edit(fill).parameters == Parameters()


@pytest.mark.parametrize(
    "parameters",
    [
        Parameters(),
        UNUSUAL,
        Parameters(time_shift="auto", lateral_change=0),
        Parameters("sphere-deg", 1 / 3, 0.1 + 0.2, "auto"),
    ],
)
def test_accepting_an_untouched_dialog_changes_nothing(edit, document, parameters):
    extras = {**METRES, "ranges": {"x": [1 / 3, None], "t": [-1 / 7, 2.0]}}
    layers, floor = (Layer(0.1 + 0.2, 1 / 3, 2),), Seafloor([0, 1 / 3], [1, 2])
    document.reset(
        Project("Two\nlines", known_layers=layers, seafloor=floor, parameters=parameters, extras=extras)
    )
    edit(accept)
    assert document.undo_stack.count() == 0


@pytest.mark.parametrize(
    ("page", "name", "text", "message"),
    [
        ("survey", "source_x", "", "Source position X: A number is needed."),
        ("survey", "reduction", "0", "must be above zero"),
        ("inversion", "surface_velocity", "nan", "“nan” is not a number"),
        ("inversion", "smoothing", "4", "between -3 and 3"),
        ("inversion", "waveguides", "0, two", "List branch numbers"),
        ("plots", "velocity", "-8", "Reduction velocity: The number must be above zero."),
    ],
)
def test_a_bad_value_is_named_and_gets_the_focus(edit, page, name, text, message):
    def spoil(dialog):
        field = getattr(getattr(dialog, page), name)
        retype(field, text)
        accept(dialog)
        assert message in dialog.problem_label.text()
        assert dialog.tabs.currentWidget() is getattr(dialog, page)
        assert field.hasFocus()
        cancel(dialog)

    assert edit(spoil) == Project()


def test_every_field_has_a_tooltip_and_a_spoken_name(edit):
    def inspect(dialog):
        for line in dialog.findChildren(QLineEdit):
            assert line.toolTip() or line.parentWidget().toolTip()
            assert line.accessibleName()
        press(dialog.survey.title, "Tab")
        assert dialog.survey.tip.text().startswith("Choose a sphere")
        cancel(dialog)

    edit(inspect)


def test_ranges_must_rise_and_offsets_in_degrees_are_stored_in_kilometres(edit):
    def fill(dialog):
        pick(dialog.survey.geometry_choice, "Sphere, X in degrees")
        retype(dialog.plots.ends["x"][1], "90")
        retype(dialog.plots.ends["z"][0], "50")
        retype(dialog.plots.ends["z"][1], "20")
        accept(dialog)
        assert dialog.problem_label.text() == "Depth: The range must end above its start."
        retype(dialog.plots.ends["z"][0], "")
        accept(dialog)

    assert edit(fill).extras == {"ranges": {"x": [None, pytest.approx(90 * KM_PER_DEGREE)], "z": [None, 20]}}


def test_known_layers_are_pasted_and_a_gap_in_them_is_refused(edit):
    def fill(dialog):
        open_tab(dialog, "Known layers")
        paste(dialog.layers.table, "0,5\t2\t2,5\n1,5\t\t\n", (0, 0))
        open_tab(dialog, "Survey")
        accept(dialog)
        assert dialog.problem_label.text() == "Row 2 needs a number under “V at the top”."
        type_in(dialog.layers.table, "3\n")
        press(dialog.layers.table, "Return")
        assert dialog.isVisible()
        accept(dialog)

    assert edit(fill).known_layers == (Layer(0.5, 2, 2.5), Layer(1.5, 3, 3))


def test_a_cell_still_being_typed_counts(edit):
    def fill(dialog):
        open_tab(dialog, "Known layers")
        dialog.layers.table.setFocus()
        type_in(dialog.layers.table, "1\t2\t3")
        accept(dialog)

    assert edit(fill).known_layers == (Layer(1, 2, 3),)


def test_the_sea_floor_comes_from_a_file_and_the_source_is_put_on_it(edit, tmp_path, monkeypatch):
    path = tmp_path / "дно.csv"
    path.write_text("Глубина, м;X, км\n3000;10\n1000;-10\n", encoding="cp1251")
    monkeypatch.setattr(file_dialogs, "ask_open", lambda *_: path)

    def fill(dialog):
        open_tab(dialog, "Sea")
        push(dialog.sea.open_button)
        push(dialog.floor_button)
        accept(dialog)

    def clear(dialog):
        open_tab(dialog, "Sea")
        push(dialog.sea.clear_button)
        accept(dialog)

    project = edit(fill)
    assert (project.seafloor, project.parameters.source_z) == (Seafloor([10, -10], [3, 1]), 2)
    assert edit(clear).seafloor is None


def test_the_usual_water_velocity_can_be_insisted_on_and_cleared(edit):
    def typing(text):
        def fill(dialog):
            open_tab(dialog, "Sea")
            retype(dialog.water_velocity.line, text)
            accept(dialog)

        return fill

    assert not edit(accept).parameters.has_water_velocity
    given = edit(typing("1.5")).parameters
    assert (given.has_water_velocity, given.water_velocity) == (True, pytest.approx(1.5))
    assert not edit(typing("")).parameters.has_water_velocity
