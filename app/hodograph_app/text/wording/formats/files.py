"""Words for files that cannot be read or written, or are too large."""

from hodograph_app.text.i18n import mark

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
    "file_no_saved_work": mark("The project {file} holds no work for this tool."),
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
}
