"""Words for values that a project cannot hold."""

from hodograph_app.text.i18n import mark

TEXTS = {
    "columns_differ": mark("The list “{name}” has {count} [value|values] where {expected} are needed."),
    "bad_number": mark("Value {position} in the list “{name}” is not a usable number."),
    "bad_layer": mark(
        "A layer needs a thickness of zero or more and velocities above zero. This one has "
        "thickness {thickness:length} and velocities {v_top:velocity} and {v_bottom:velocity}."
    ),
    "bad_seafloor": mark("Row {row} of the sea floor needs a position and a depth of zero or more."),
    "parameter_not_flag": mark("The parameter “{name}” must be true or false, not “{value}”."),
    "parameter_not_number": mark("The parameter “{name}” must be a number, not “{value}”."),
    "parameter_not_velocity": mark("The parameter “{name}” must be a velocity above zero, not “{value}”."),
    "parameter_not_geometry": mark(
        "The parameter “{name}” must be flat, sphere-km or sphere-deg, not “{value}”."
    ),
    "parameter_not_method": mark("The parameter “{name}” must be x or x-t, not “{value}”."),
    "parameter_not_branches": mark(
        "The parameter “{name}” must list branch numbers, counted from 1, not “{value}”."
    ),
    "parameter_not_smoothing": mark("The parameter “{name}” must lie between −3 and 3, not “{value}”."),
    "parameter_not_share": mark(
        "The parameter “{name}” must be auto or a percentage from 0 to 50, not “{value}”."
    ),
    "parameter_not_layers": mark("The parameter “{name}” must be a whole number from 1 to 8, not “{value}”."),
}
