"""Words for what the readers of tables and workbooks report, pasted tables included."""

from hodograph_app.text.i18n import mark

TEXTS = {
    "table_no_named_numbers": mark("No column of numbers was found. The table needs the columns {names}."),
    "option_bad_columns": mark(
        "“{text}” is not a list of columns. Give x, t, reverse, error, phase, shot, record, shot_elevation, "
        "receiver_elevation, shot_depth, shot_y, receiver_y or skip for each, such as skip,x,t."
    ),
    "option_bad_phases": mark(
        "“{text}” does not assign a phase. Write, for example, Pg=1,Pn=2,PmP=r1: a number is a branch, and "
        "r1 the reflection from the base of layer 1."
    ),
    "option_no_clock_times": mark("No column of times of day is used, so the origin time was not applied."),
    "table_no_numbers": mark(
        "No column of numbers was found. A table needs a column of distances X and one of times T."
    ),
    "table_one_column": mark(
        "Only column {column} is filled. A table needs a column of distances X and one of times T, "
        "separated by tabs, semicolons, commas or spaces."
    ),
    "table_unplaced_line": mark(
        "Line {line} is shorter than others, and its spaces do not show which columns are empty. Such lines"
        " were read into the first columns: check the branches, or save the table with tabs."
    ),
    "table_unheaded_curve": mark(
        "Columns {columns} have no header, unlike the others, and were read as one more curve. Remove it if"
        " they are something else."
    ),
    "table_first_empty": mark(
        "The empty columns on the left were kept as empty branches. Remove them if they are only a margin."
    ),
    "table_no_picks": mark("No row of {file} gives a pick with both X and T. {cause}"),
    "table_columns_unclear": mark(
        "It is not clear which of these columns are distance and time: {columns}. Head them X and T, or "
        "assign them in the import preview or with --columns, such as --columns skip,x,t."
    ),
    "table_along_rows": mark(
        "X and T seem to run along the rows. They must run down columns: in Excel, use Paste Special with "
        "Transpose."
    ),
    "table_bad_roles": mark(
        "Each X column needs a T column. A phase or a shot column goes with a single X and T."
    ),
    "table_bad_elevations": mark(
        "Elevations, depths, northings and record numbers go with a column of the shots' X, and take one "
        "column each. Northings are needed for both the shots and the receivers."
    ),
    "ground_no_elevations": mark(
        "These look like eastings and northings without elevations. Copy the column of elevations with them."
    ),
    "ground_placed": mark(
        "The first station was put at X = {first:position}, and the last at {last:position}. Check that the "
        "picks count their X in the same way."
    ),
    "table_clock_times": mark(
        "Column {column} holds times of day. Give the origin time, when the shot or the earthquake happened"
        " (--origin-time 10:00:00)."
    ),
    "origin_time_late": mark(
        "Most arrivals come before the origin time, by about {minutes:.1f} min. Check it, and its time zone."
    ),
    "origin_time_early": mark(
        "Most arrivals come about {minutes:.0f} min after the origin time, which is longer than any body "
        "wave travels. Check it, and its time zone."
    ),
    "table_filled_down": mark(
        "Each entry of column {column} was taken for the blank rows under it too, as in merged cells."
    ),
    "table_bare_shots": mark(
        "The columns have no headers. Column {column} was taken for the shots’ positions, since the times "
        "grow with the distance from them. If it is something else, head the columns or use --columns."
    ),
    "table_bad_reverse": mark(
        "A column of reverse times goes with one column of forward times T, and each needs two picks or more."
    ),
    "table_reversed_shots": mark(
        "The table does not say where its two shots stand. They were put at {forward:position} and "
        "{reverse:position}, where the nearest picks run down to zero time. Check that, above all for a "
        "shot far off the end."
    ),
    "table_reversed_offsets": mark(
        "Both columns of times grow with X, so X was taken as the distance from each shot. The shots were "
        "put at {forward:position} and {reverse:position}, as if they shared their receivers."
    ),
    "table_too_many_roles": mark("More columns were assigned ({given}) than the table has ({count})."),
    "table_mixed_distances": mark(
        "Some distances are in degrees and others are not: {columns}. Give them all in one way."
    ),
    "table_several_shots": mark("The table holds {count} [shot|shots]. Open it as a file and choose one."),
    "table_columns_missing": mark(
        "The table needs the columns {names}, and these were not found: {missing}. Its columns of numbers "
        "are {columns}. Put those names in its first row."
    ),
    "table_columns_guessed": mark("Distances were taken from column {x} and times from column {t}."),
    "table_line_from_offsets": mark(
        "Each receiver was placed at its shot plus its offset. Check that column {shot} gives the shots’ "
        "positions, not their numbers, and that column {offset} is negative to the left of a shot."
    ),
    "table_column_by_position": mark("Column {column} was taken as “{name}” by its position."),
    "table_column_unused": mark("Column {column} was not used."),
    "table_column_errors": mark("Column {column} was taken as the picks' errors."),
    "table_header_unit": mark("Read in {unit:unit}, as the header says: {columns}."),
    "table_unknown_unit": mark(
        "Column {column} seems to be in “{unit}”, a unit that Hodograph does not know. Its numbers were read "
        "in {read_as:unit}. If that is wrong, convert them, and name the new unit in the header."
    ),
    "table_degrees": mark("Distances are in degrees, so the Earth is taken as a sphere."),
    "table_numbers_above": mark(
        "The table was read from row {start}. The numbers above it, first in row {first}, were taken as "
        "part of its heading."
    ),
    "table_row_set_aside": mark("Row {row} was skipped as a total or a comment: “{text}”."),
    "table_read_as_decimal": mark(
        "Numbers like “{text}” in cell {cell} were read as decimals ({value:.10g}). If that mark separates "
        "thousands, choose the other decimal mark (--decimal)."
    ),
    "table_read_as_thousands": mark(
        "Numbers like “{text}” in cell {cell} were read as thousands ({value:.10g}). If they are decimals, "
        "choose that decimal mark (--decimal)."
    ),
    "table_reduced_times": mark(
        "The header of column {column} says that its times are reduced. Set the reduction velocity of the "
        "input in the parameters (--input-reduction-velocity), or the model will be wrong."
    ),
    "table_reflection_as_branch": mark(
        "Column {column} is headed as a reflection, but was read as a refracted branch. Move it to the "
        "table of reflected waves."
    ),
    "cell_not_number": mark("Skipped {cell}: “{text}” is not a number."),
    "cell_alone": mark("Skipped {cell}: a number that goes with it is missing from its row."),
    "cell_date": mark(
        "Skipped {cell}: “{text}” is a date or a time of day. Excel may have made it out of a number; "
        "format the cell as a number and type it again."
    ),
    "cell_too_narrow": mark("Skipped {cell}: it shows ####. Widen the column in Excel and copy it again."),
    "cell_formula": mark(
        "Skipped {cell}: the formula “{text}” has no saved value. Open the file in Excel and save it again."
    ),
    "cell_more": mark("{count} more [cell was|cells were] skipped: {cells}"),
    "cell_bad_error": mark(
        "{count} [error that is negative or not a number was|errors that are negative or not numbers were] "
        "taken as unknown, and [its pick|their picks] kept: {cells}."
    ),
    "workbook_other_kind": mark(
        "{file} is a kind of workbook that cannot be read here. Open it in Excel or LibreOffice and use "
        "Save As, Excel Workbook (.xlsx); or copy the cells and paste them."
    ),
    "workbook_password": mark(
        "The workbook {file} has a password. Save a copy without one, or copy the cells and paste them."
    ),
    "workbook_damaged": mark(
        "The workbook {file} is damaged or cut short. Try opening it in Excel and saving it again."
    ),
    "workbook_other_archive": mark("{file} is an archive or a document, not a workbook."),
    "workbook_no_such_sheet": mark("The workbook has no sheet “{sheet}”. Its sheets are: {sheets}."),
    "workbook_sheet": mark("The numbers were found on the sheet “{sheet}”."),
    "workbook_other_sheets": mark(
        "The sheet “{sheet}” was read. These hold numbers too, and can be chosen instead (--sheet): {others}."
    ),
    "workbook_hidden_cells": mark(
        "The sheet “{sheet}” has hidden or filtered rows or columns. They were read like the others."
    ),
    "units_absurd": mark(
        "The picks give a velocity of about {velocity:velocity}, which no seismic wave has. {advice}"
    ),
    "units_maybe_metres": mark("Are the distances in metres? Set the units (--units m,s)."),
    "units_maybe_milliseconds": mark("Are the times in milliseconds? Set the units (--units km,ms or m,ms)."),
    "units_maybe_site": mark(
        "Read in km and s, these picks would mean loose soil kilometres deep. Are they in metres and "
        "milliseconds? Set the units (--units m,ms)."
    ),
    "units_check": mark("Check the units, the order of X and T, and whether the times are reduced."),
}
