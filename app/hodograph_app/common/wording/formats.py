"""Words for what the readers of files and pasted tables report."""

from hodograph_app.common.i18n import mark

TEXTS = {
    "file_missing": mark("The file {file} was not found."),
    "file_is_folder": mark("{file} is a folder, not a file."),
    "file_empty": mark("The file {file} is empty."),
    "file_binary": mark("The file {file} is not a table, a project or a pick file: it holds binary data."),
    "file_cut_short": mark("The file {file} ends too soon. It may not have been copied or saved whole."),
    "file_no_ending": mark(
        "The file {file} lacks its closing line, so it may be cut short. Check that all picks are there."
    ),
    "file_unread_lines": mark("The file goes on after its data end. Nothing from line {line} on was read."),
    "file_no_picks": mark("The file {file} holds no picks."),
    "file_read_denied": mark(
        "The file {file} may not be read. Close it in other programs, or check its permissions."
    ),
    "file_unreadable": mark("The file {file} could not be read: {reason}"),
    "file_no_folder": mark("Nothing was saved: the folder {folder} does not exist."),
    "file_write_denied": mark(
        "{file} was not saved: it or its folder is read-only, or another program has it open. Close it "
        "there, or save elsewhere."
    ),
    "file_disk_full": mark(
        "{file} was not saved: the disk is full. Any earlier file of that name is unchanged."
    ),
    "file_unwritable": mark("{file} was not saved: {reason}"),
    "file_code_page": mark(
        "The file does not name its encoding. Its text was read as {encoding}; if it looks wrong, save the "
        "file as UTF-8 or, on the command line, use --encoding."
    ),
    "file_damaged_text": mark(
        "Some bytes, first in line {line}, are not {encoding} text. The file may be damaged, or in another "
        "encoding (--encoding)."
    ),
    "file_unknown_encoding": mark(
        "“{encoding}” is not a known encoding. Try utf-8, cp1251, cp866 or cp1258."
    ),
    "file_is_segy": mark(
        "{file} is a SEG-Y file: it holds traces, not picks. Open it in the window as a record section, "
        "under the picks."
    ),
    "file_is_seg2": mark(
        "{file} is a SEG-2 record: it holds traces, not picks, and cannot be read here. Open the picks from"
        " your picking program, or convert the record to SEG-Y to pick on it."
    ),
    "file_is_bulletin": mark(
        "{file} is an earthquake bulletin in the {format} format, which cannot be read here. Make a table "
        "of one event's distances and times, with the phases if you like. Times of day will do."
    ),
    "file_dead_traces": mark(
        "{count} [pick|picks] with a time of 0 away from the shot [was skipped, as a trace that was|were "
        "skipped, as traces that were] not picked. Lines: {lines}."
    ),
    "file_other_jobs": mark("{file} holds {count} [job or shot|jobs or shots]. Only the first was loaded."),
    "file_is_model": mark(
        "{file} is a velocity model, not picks. Import it in the window as a reference curve."
    ),
    "file_is_table": mark("{file} is named as a project, but holds a table and was read as one."),
    "file_not_table": mark("{file} is not a plain table. A text table or a workbook is needed here."),
    "saved_work_unusable": mark("The tool’s saved work cannot be read: “{key}” holds an unusable value."),
    "file_no_saved_work": mark("The project {file} holds no work for this tool."),
    "table_no_named_numbers": mark("No column of numbers was found. The table needs the columns {names}."),
    "file_one_source": mark(
        "{file} holds the curves of one source. Several shots come from an .sgt file, a tx.in file, or a "
        "table of shot, receiver and time."
    ),
    "out_of_memory": mark(
        "The computer ran out of memory. Close other programs, or use fewer picks or a smaller file."
    ),
    "limit_file": mark("The file {file} is larger than the limit of {limit} MB."),
    "limit_workbook": mark(
        "The workbook {file} unpacks to more than the limit of {limit} MB. Copy the picks to a new workbook."
    ),
    "limit_nesting": mark("The JSON in {file} is nested deeper than the limit of {limit} levels."),
    "limit_picks": mark("There are too many picks: {count}, where the limit is {limit}."),
    "limit_curves": mark("There are too many curves: {count}, where the limit is {limit}."),
    "limit_cells": mark(
        "The table is too large. The limits are {most_rows} rows, {most_columns} columns and {most_cells} "
        "cells."
    ),
    "limit_phases": mark(
        "The phase column has too many different entries: {count}, where the limit is {limit}. Is it the "
        "right column?"
    ),
    "limit_shots": mark(
        "There are too many shots to open at once: {count}, where the limit is {limit}. Choose one (--shot)."
    ),
    "limit_samples": mark("{file} holds more samples than the limit of {limit}. Cut one gather out of it."),
    "json_syntax": mark(
        "{file} is not valid JSON at line {line}, column {column}. Look there for a missing or extra comma,"
        " bracket or quotation mark."
    ),
    "json_repeated_key": mark("The key “{key}” is given twice in one object. Remove one of them."),
    "json_not_finite": mark("The file holds “{text}”, which is not a usable number."),
    "hodo_not_project": mark(
        "{file} is not a Hodograph project: it is not JSON with the format “hodograph-project”."
    ),
    "hodo_bad_version": mark("{file} needs a “version”, a whole number from 1."),
    "hodo_too_new": mark(
        "{file} has format version {version}, and this program reads up to version {known}. Install a newer"
        " Hodograph."
    ),
    "hodo_in_key": mark("In “{key}”: {problem}"),
    "hodo_not_object": mark("“{key}” must be an object with named keys."),
    "hodo_not_list": mark("“{key}” must be a list."),
    "hodo_not_text": mark("“{key}” must be text in quotation marks."),
    "hodo_not_flag": mark("“{key}” must be true or false."),
    "hodo_not_number": mark("“{key}” must be a number, without quotation marks and smaller than 1e12."),
    "hodo_not_indices": mark("“{key}” must list different whole numbers, from 0 and below {count}."),
    "hodo_bad_stray": mark("Each entry of “{key}” must be a row, a column (0 or 1) and a text."),
    "hodo_misspelt_key": mark(
        "The key “{name}” in “{key}” is unknown and has no effect. Did you mean “{meant}”?"
    ),
    "hodo_unknown_key": mark(
        "The key “{name}” in “{key}” is unknown and has no effect. It may come from a newer Hodograph."
    ),
    "hodo_doubtful_key": mark(
        "The project's key “{key}” is unknown and has no effect. Did you mean “{meant}”?"
    ),
    "hodo_parameter_outside": mark("“{key}” has no effect where it stands. Move it inside “parameters”."),
    "option_bad_columns": mark(
        "“{text}” is not a list of columns. Give x, t, reverse, error, phase, shot or skip for each, "
        "such as skip,x,t."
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
    "sgt_projected": mark("The positions have map coordinates, and were projected on a straight line."),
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
    "segy_not_segy": mark("{file} is not a SEG-Y file, or is cut short: it has no valid file header."),
    "segy_no_library": mark(
        "{file} cannot be shown: SEG-Y needs the library segyio, which is not installed here. Everything "
        "else works without it. To get it, install Hodograph with Python 3.11 to 3.14; on Windows it needs "
        "an Intel or AMD processor."
    ),
    "segy_damaged": mark(
        "The size of {file} does not agree with its headers. It is cut short, has no traces, or has traces "
        "of different lengths."
    ),
    "segy_sample_format": mark(
        "{file} has sample format {code}, which cannot be read. Convert it to IEEE or IBM floating point."
    ),
    "segy_extensions_unread": mark(
        "The traces have the extra headers of SEG-Y revision 2. Offsets and times were taken from the "
        "standard ones."
    ),
    "segy_extensions_vary": mark(
        "{file} has the extra trace headers of SEG-Y revision 2, and its size does not fit the same number "
        "on every trace. If it is whole, save it without them, or as revision 1."
    ),
    "segy_time_scalar": mark(
        "Bytes 215–216 of the trace headers hold {scalar}, which this file’s revision of SEG-Y does not "
        "allow as a scalar of times. The recording delay was taken as plain milliseconds."
    ),
    "segy_no_interval": mark("The headers of {file} give no sample interval."),
    "segy_no_offsets": mark(
        "{file} gives no usable offsets. {reason} Type the first offset and the spacing of the traces."
    ),
    "segy_offsets_empty": mark("Its offset field and its coordinates are empty or the same on every trace."),
    "segy_offsets_absurd": mark(
        "Its headers give offsets of up to {offset:length} for a record of {length:time}."
    ),
    "segy_from_coordinates": mark(
        "The offset field is not usable, so offsets were computed from the source and receiver coordinates."
    ),
    "segy_offset_units": mark(
        "The offset field is {ratio:.0f} times the distance between source and receiver, so the coordinates"
        " were used."
    ),
    "segy_offsets_disagree": mark(
        "The offset field was used, but it differs from the distance between source and receiver by a "
        "factor of {ratio:.3g}."
    ),
    "segy_several_records": mark(
        "The file holds {count} field [record|records]. All their traces are drawn together."
    ),
    "segy_bad_samples": mark(
        "{count} [sample that is not a number is|samples that are not numbers are] drawn as zero."
    ),
}
