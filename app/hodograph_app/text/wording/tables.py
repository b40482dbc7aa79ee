"""Words for edits of the tables, pasting and skipped cells."""

from hodograph_app.text.i18n import mark

TEXTS = {
    "edit_strands_reflection": mark(
        "The base of branch {branch} would vanish, but “{curve}” holds reflections from it. "
        "Move or delete those reflections first."
    ),
    "paste_too_wide": mark(
        "The pasted block is too wide. It has {count} [column|columns], and from the current cell on there "
        "is room for {room}."
    ),
    "paste_left_older": mark(
        "{where}: {count} older [pick remains|picks remain] under the pasted ones. Clear [it if it "
        "does|them if they do] not belong."
    ),
    "pasted_degrees": mark(
        "The header gives distances in degrees of arc. Check the geometry under Parameters."
    ),
    "added_without_setting": mark(
        "Only the curves of “{file}” were added. Its geometry, source depth, known layers or sea floor "
        "differ from this project's, so they may not belong together."
    ),
    "row_needs_number": mark("Row {row} needs a number under “{column}”."),
    "row_out_of_bounds": mark("Row {row}, “{column}”: {problem}"),
    "skipped_rows": mark("{curve}, rows {first}–{last}"),
    "skipped_word": mark("{where}: skipped, as “{text}” is not a number."),
    "skipped_lone": mark("{where}: skipped, as {missing} is missing."),
    "skipped_date": mark(
        "{where}: skipped, as “{text}” is a date. Excel may have made it out of a number: retype it."
    ),
    "skipped_narrow": mark(
        "{where}: skipped, as the spreadsheet showed #### there. Widen its column and copy again."
    ),
    "skipped_more": mark("{curve}: {count} more skipped [row is|rows are] marked in the table."),
}
