"""Words for the command line, for exports and for reference models."""

from hodograph_app.text.i18n import mark

TEXTS = {
    "command_no_such_job": mark("There is no job {number}. This file holds {count} [job|jobs]."),
    "export_unknown_format": mark(
        "The name “{file}” does not tell which format to write. End it with one of: {endings}"
    ),
    "export_onto_input": mark(
        "“{file}” is the file being read. Choose another name, so that the picks are kept."
    ),
    "export_needs_result": mark("“{file}” was not written: there is no model yet."),
    "report_needs_result": mark(
        "The picks have changed since the last result. Press Start, then save the report."
    ),
    "export_two_models": mark("Two models fit equally well. The second is in “{file}”."),
    "export_filler": mark(
        "Only the P velocities down to {depth:length} come from the model. Vs, the density and everything "
        "deeper are filler that the format requires."
    ),
    "export_filler_nonlinloc": mark(
        "Only the P velocities come from the model. Vs and the density are filler that the format requires."
    ),
    "export_flat_model": mark(
        "The model was found for a flat Earth, but programs read this format as a sphere, so their times at "
        "long offsets will be earlier. To avoid that, invert with a spherical geometry."
    ),
    "export_picks_only": mark(
        "There is no model yet, so the workbook holds only the picks and the parameters."
    ),
    "export_rows_cut": mark(
        "The sheet “{sheet}” is cut short at Excel's last row. The report has all the rows."
    ),
    "exported_damaged": mark(
        "This workbook was written by Hodograph, but its hidden sheet “hodograph” is damaged or from a "
        "newer release. Delete that sheet to open the picks as a plain table."
    ),
    "exported_sheet_missing": mark(
        "This workbook was written by Hodograph, but its sheet “{sheet}” has been deleted. Restore it, or "
        "copy the picks to a new workbook."
    ),
    "exported_bad_cell": mark("Cell {cell} on the sheet “{sheet}” must hold a number, not “{text}”."),
    "exported_bad_heading": mark(
        "Cell {cell} on the sheet “{sheet}” does not fit the layout: each curve needs a column headed X and "
        "then one headed T. Keep other columns on a sheet of their own."
    ),
    "exported_degrees": mark(
        "The sheet “{sheet}” asks for distances in degrees, but the picks are in metres. Set the geometry "
        "back, and change it in Hodograph."
    ),
    "exported_bad_key": mark("Cell {cell} on the sheet “{sheet}” must name a parameter, not “{text}”."),
    "tool_field": mark("{name}: {problem}"),
    "reference_empty": mark("“{file}” holds no model: it needs at least two rows of depth and velocity."),
    "reference_bad_line": mark(
        "Line {line} of “{file}” must begin with a depth and a velocity above zero: “{text}”."
    ),
    "reference_depth_falls": mark("The depth in line {line} of “{file}” is less than the one before it."),
}
