"""Words for what the readers and writers of INV1's files and other pick files report."""

from hodograph_app.text.i18n import mark

TEXTS = {
    "card_not_integer": mark(
        "Line {line}, columns {first}–{last}: “{text}” is not a whole number. In this format each number "
        "must stay in its own columns, without tabs."
    ),
    "card_not_number": mark(
        "Line {line}, columns {first}–{last}: “{text}” is not a number. In this format each number must "
        "stay in its own columns, with a decimal point and without tabs."
    ),
    "card_implied_point": mark(
        "Numbers without a decimal point have three decimals, as in Fortran: “{text}” in line {line} is "
        "{value:.10g}."
    ),
    "card_in_line": mark("Line {line}: {problem}"),
    "line_not_number": mark("Line {line}: “{text}” is not a number."),
    "inv_cut_short": mark(
        "The INV1 file {file} ends in item {item} of 11. It is cut short, or a count of points is too large."
    ),
    "inv_bad_general": mark(
        "Line {line} is not INV1's line of general data: it gives K = {branches}, NL = {layers}, IP = "
        "{geometry}. K must be 1 or more, NL 0 or more, and IP 0, 1 or 2."
    ),
    "inv_bad_count": mark("Line {line} gives a negative number of points."),
    "inv_bad_ending": mark(
        "Line {line} should end the job with 0 or 1, but holds “{text}”. Check the counts of points above it."
    ),
    "inv_short_line": mark(
        "Line {line} has fewer than the {count} [number|numbers] expected. The missing ones were read as 0, "
        "as in Fortran."
    ),
    "inv_unread_fields": mark("Line {line} goes on beyond the stated count: “{text}” was not read."),
    "inv_no_relief": mark("The relief file “{name}” was not found. Put it in the same folder as {file}."),
    "inv_in_relief": mark("In the relief file {name}: {problem}"),
    "inv_relief_count": mark("The number of points is stated as {count}, but is {found:g}."),
    "inv_too_many": mark(
        "INV1's format cannot count above {limit}, and this project needs {count}. Save it as .hodo or .xlsx."
    ),
    "inv_relief_written": mark(
        "The sea floor is in the file {name}. Keep it in the same folder as the INV1 file."
    ),
    "inv_lost_picks": mark(
        "INV1's format cannot switch picks off, so {count} excluded or unticked [pick was|picks were] not "
        "written."
    ),
    "inv_shift_applied": mark(
        "INV1's format has no time shift, so {shift:time} was taken off the times that were written."
    ),
    "inv_lost_errors": mark("INV1's format has no place for the picks' errors."),
    "inv_lost_parameters": mark("INV1's format cannot hold these parameters as they are set: {names}."),
    "inv_rounded": mark(
        "Numbers were rounded to INV1's eight columns, by up to {percent:.2g} % of their range."
    ),
    "inv_lost_title": mark("The title was shortened to fit INV1's line: “{title}”."),
    "inv_lost_text": mark(
        "INV1's format has no place for the curves' names or for cells that are not picks."
    ),
    "inv_lost_extras": mark("INV1's format cannot hold these parts of the project in full: {names}."),
    "inv_added_branches": mark(
        "INV1 needs a branch under each reflection, so {count} empty [one was|ones were] added."
    ),
    "sgt_not_count": mark(
        "Line {line} should hold the number of positions or of picks, but holds “{text}”. Check the count "
        "above it, if there is one."
    ),
    "sgt_cut_short": mark(
        "The file {file} ends too soon: line {line} announces {count} [row|rows], and {found} follow."
    ),
    "sgt_short_line": mark("Line {line} has too few numbers. It needs: {names}."),
    "sgt_bad_index": mark(
        "Line {line} refers to position {index:g}. The positions are numbered from 1 to {count}."
    ),
    "sgt_invalid": mark(
        "{count} [pick|picks] marked invalid or with a negative time [was|were] skipped. Lines: {lines}."
    ),
    "sgt_milliseconds": mark(
        "The times were read as milliseconds, because seconds would give {velocity:velocity}. If the file "
        "is in km and s, say so (--units km,s)."
    ),
    "sgt_unused_columns": mark("These columns of the file were not used: {names}."),
    "sgt_steep": mark(
        "The second coordinate was read as elevation, which makes the line climb by {rise:length}. If it is "
        "a northing, head the positions with “# easting northing”."
    ),
    "sgt_projected": mark(
        "The positions are on the map. They were projected on a straight line, and count from the first one."
    ),
    "map_crooked_line": mark(
        "The positions are on the map, and the line is crooked: a station lies {distance:length} to one side "
        "of the straight line that they were projected on. Distances across a bend are too short, so the "
        "velocities there are too low. Invert the straight parts one at a time."
    ),
    "topography_unused": mark(
        "The topography at the end of the file does not match the stations, and was not used."
    ),
    "receivers_in_borehole": mark(
        "{count} [pick is from a receiver|picks are from receivers] under another receiver, as in a "
        "borehole, and [was|were] excluded. Only receivers on the ground can be used."
    ),
    "vs_not_count": mark(
        "Line {line} should give a number of shots or of picks in its second place, but has “{text}”. Check"
        " the count above it."
    ),
    "txin_not_shot": mark("Line {line} should start a shot: its position, 1 or −1, 0 and 0."),
    "shots_no_such_shot": mark(
        "There is no shot {number}. The shots are numbered along the line from 1 to {count}."
    ),
    "shots_nothing_chosen": mark(
        "No pick is left with this shot, side and choice of phases. The file's phases, which --phases "
        "assigns to curves: {phases}"
    ),
    "shots_first_arrivals": mark(
        "The file gives first arrivals without branches, so automatic splitting is switched on."
    ),
    "shots_relief": mark(
        "The ground along this spread varies in height by {relief:length}. The times were not corrected for"
        " it, so it will distort the model."
    ),
}
