"""Words for the notices about a project that holds several shots."""

from hodograph_app.text.i18n import mark

TEXTS = {
    "project_one_of_line": mark(
        "The project holds a line of {count} [shot|shots], and this is shot {number}. Choose another with "
        "--shot, or use “hodograph line” for them all."
    ),
    "exported_shots_changed": mark(
        "The number of curves on the sheet “{sheet}” has changed from {expected} to {found}, so they cannot "
        "be matched to their shots. Put the columns back, and add or remove curves in Hodograph."
    ),
    "line_shear_left": mark(
        "The section and the mean curve are of P waves. {count} S [pick serves|picks serve] the single shots "
        "alone."
    ),
    "line_in_shot": mark("Shot {number}: {notice}"),
    "line_export_first_only": mark(
        "An .sgt file holds first arrivals alone, so {count} later [arrival is|arrivals are] not in it."
    ),
    "refractor_line_has_branches": mark(
        "This shot has several branches in the project’s line. Add or remove its picks in the main window."
    ),
    "line_paste_phases": mark(
        "These cells hold several waves of one shot. Choose that shot above the table, and paste them again."
    ),
    "line_paste_no_shot": mark(
        "These columns belong to no shot. Add the shot first, with the + button above the table, and then "
        "paste its picks."
    ),
}
