"""Words for the notices about a line of shots."""

from hodograph_app.text.i18n import mark

TEXTS = {
    "line_no_picks": mark("The line has no picks. Open a file of shots, or paste them."),
    "line_one_shot": mark(
        "Only one shot has picks to use, and one shot cannot tell a dip from a change of velocity, so it "
        "gives no section. It does give a velocity–depth curve: press Start, or use “hodograph invert”. For "
        "a section, add a shot from the other end of the spread."
    ),
    "line_empty_stretch": mark(
        "No pick has its midpoint in that stretch. The midpoints run from {first:position} to "
        "{last:position}."
    ),
    "line_too_few": mark(
        "A section needs at least {fewest} first arrivals, at {offsets} or more different offsets, and "
        "{count} [is|are] left to use. Add picks, or widen the stretch."
    ),
    "line_no_section": mark(
        "No section could be fitted to these picks. Check the positions, the times and their units."
    ),
    "line_bad_cell": mark("A checkerboard's cells need a width and a height above zero."),
    "line_no_time": mark(
        "{count} [pick has a time of zero or less, and is|picks have a time of zero or less, and are] left "
        "out."
    ),
    "line_setting_unused": mark(
        "“{name}” does not apply to a line of shots, and was not used. Clear it, or invert a single shot."
    ),
    "line_flat_section": mark("The mean curve allows for the Earth's curvature, but the section is flat."),
    "line_misplaced_shot": mark(
        "The shot at {x:position} seems misplaced: its times fit a shot near {likely_x:position}. It is left "
        "out. Check its position."
    ),
    "line_unfit_shot": mark(
        "The times of the shot at {x:position} disagree with those of the other shots. It is left out. Check "
        "its picks and the order of its receivers."
    ),
    "line_late_shot": mark(
        "All times of the shot at {x:position} are late by {delay:time}, as from a faulty trigger. This is "
        "allowed for. Check the time break on its record."
    ),
    "line_early_shot": mark(
        "All times of the shot at {x:position} are early by {delay:time}, as from a faulty trigger or a "
        "buried charge. This is allowed for. Check the time break on its record."
    ),
    "line_more_mistimed": mark(
        "{count} more [shot is|shots are] late or early. The table of shots has their delays."
    ),
    "line_reciprocal": mark(
        "The reciprocal times between {shot:position} and {receiver:position} differ by {difference:time}. "
        "The pick of the shot at {shot:position} is left out. Check both picks against the records."
    ),
    "line_more_reciprocals": mark(
        "{count} more [pick is|picks are] left out because reciprocal times disagree."
    ),
    "line_blunder": mark(
        "The pick of the shot at {shot:position} at the receiver at {receiver:position} is off by "
        "{miss:time}. It is left out as a blunder. Check it against the record."
    ),
    "line_more_blunders": mark("{count} more [blunder is|blunders are] left out."),
    "line_layers": mark("The section has {count} [layer|layers] with sharp boundaries."),
    "line_smooth": mark("The section is smooth: sharp boundaries are not needed to explain the picks."),
    "line_rival_layers": mark(
        "A section of {count} sharp [layer|layers] explains the picks about as well. A borehole would tell "
        "them apart."
    ),
    "line_rival_smooth": mark(
        "A smooth section explains the picks about as well, so the boundaries may be gradual. "
        "A borehole would tell."
    ),
    "line_no_overlap": mark(
        "No two shots cover the same ground. The mean curve and each shot's own curve can be had, but the "
        "section only joins those curves, and cannot tell a dip from a change of velocity. Add reversed or "
        "overlapping shots."
    ),
    "line_not_reversed": mark(
        "Most of the line is shot in one direction only, so a dip may pass for a change of velocity. Add "
        "reversed shots."
    ),
    "line_poor_fit": mark(
        "The section misses the picks by {rms:time}, though they scatter by only {scatter:time}. Do not "
        "trust it. Check the positions, and that all picks are first arrivals of one kind of wave."
    ),
    "line_mean_curve": mark("Mean curve: {notice}"),
    "line_impossible": mark(
        "The shot or receiver at {x:position} is far too distant for its times, so {count} [pick is|picks "
        "are] left out. Check its position."
    ),
    "line_spike": mark(
        "The elevation at {x:position} is {elevation:position}, far from those beside it. The ground is "
        "drawn through its neighbours instead. Check that elevation."
    ),
    "line_buried": mark(
        "{count} [shot lies|shots lie] under the ground, at up to {depth:length}. The rays start at each "
        "shot's own depth."
    ),
    "line_unplaced_shots": mark(
        "{count} [shot has no position yet, and is|shots have no position yet, and are] left out. Give it "
        "under Edit → Shots → Position of this shot."
    ),
    "line_mean_only": mark("Known layers and known facts bind the mean curve, but not the section."),
    "line_first_arrivals_alone": mark(
        "The mean curve rests on the first arrivals alone, because all the phases together were refused: "
        "{cause}"
    ),
    "line_no_mean": mark("The picks of all the shots together give no velocity–depth curve: {cause}"),
}
