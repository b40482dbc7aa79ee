"""Words for ring tomography's notices."""

from hodograph_app.text.i18n import mark

TEXTS = {
    "ring_bad_velocity": mark(
        "The background needs a surface velocity A above zero, not {velocity:velocity}."
    ),
    "ring_bad_gradient": mark(
        "The background needs a gradient B above zero, not {gradient:g} 1/s: rays return to the surface only "
        "where velocity rises with depth."
    ),
    "ring_bad_tolerance": mark("The tolerance for positions must be above zero."),
    "ring_no_gradient": mark(
        "The times show no rise of velocity with depth, so the gradient B cannot be fitted. Give A and B."
    ),
    "ring_no_background": mark("No background V₀ = A + Bz fits these times. Check the column of times."),
    "ring_no_model": mark(
        "The main window has no result to take the background from. Press Start there, or choose another "
        "background here."
    ),
    "ring_model_no_gradient": mark(
        "No line V₀ = A + Bz with A and B above zero follows the main window's model. Type A and B, or fit "
        "them to the times."
    ),
    "ring_background_fitted": mark(
        "Background fitted to the times: A = {velocity:velocity}, B = {gradient:.4g} 1/s. It takes in the "
        "part of the anomaly that depends on depth alone, which shifts the depths. Give A and B if known."
    ),
    "ring_background_of_model": mark(
        "Background from the main window's model: A = {velocity:velocity}, B = {gradient:.4g} 1/s. The model "
        "departs from this line by up to {percent:.1f} %."
    ),
    "ring_model_shallow": mark(
        "The main window's model ends at {bottom:length}, but the rays reach {depth:length}. The background "
        "is extrapolated below it."
    ),
    "ring_background_far": mark(
        "The times are about {ratio:.3g} times those of the background with A = {velocity:velocity}. Check "
        "A, B and the units of the table, or fit the background to the times."
    ),
    "ring_units": mark(
        "No ground has a velocity of {velocity:velocity}. Check the units of the coordinates and the times."
    ),
    "ring_too_many": mark("The table has {count} [chord|chords], and the limit is {most}."),
    "ring_too_few": mark(
        "Only {count} [chord is|chords are] usable. At least {fewest} are needed, each with X and Y of its "
        "source and its receiver, and a time."
    ),
    "ring_absurd_number": mark("A coordinate or a time is far too large. Data rows: {rows}."),
    "ring_no_length": mark(
        "{count} [chord|chords] with the source at the receiver [tells|tell] nothing and [is|are] left out. "
        "Data rows: {rows}."
    ),
    "ring_repeated": mark(
        "{count} exact [copy of another chord is|copies of other chords are] not counted again. Data rows: "
        "{rows}."
    ),
    "ring_no_time": mark(
        "{count} [chord|chords] with a time of zero or less [is|are] left out. Data rows: {rows}."
    ),
    "ring_none_found": mark(
        "No ring was found. A ring needs at least {fewest} chords, in several directions, with both ends on "
        "one circle. Check the order of the columns, or allow a larger tolerance for positions."
    ),
    "ring_off_rings": mark(
        "{count} [chord|chords] of {total} [does|do] not have both ends on one ring and [is|are] left out. "
        "Data rows: {rows}. If the positions are right, allow a larger tolerance."
    ),
    "ring_blunders": mark(
        "{count} [time|times] far from the rest [is left out as a blunder|are left out as blunders]. Data "
        "rows: {rows}."
    ),
    "ring_one": mark("Ring {ring} (radius {radius:length})"),
    "ring_several": mark("Rings {rings} (the figures are for ring {ring})"),
    "ring_not_round": mark(
        "{rings}: the stations scatter by {scatter:length} about the circle, so "
        "its rays do not share one cap and its depths are approximate."
    ),
    "ring_few_directions": mark(
        "{rings}: chord directions leave a gap of {gap:.0f}°. The map is smeared along the chords."
    ),
    "ring_steep": mark(
        "{rings}: its cap is too steep at the rim for only {count} [chord|chords]. A shallow anomaly will "
        "be smeared, however small the residuals. Add stations."
    ),
    "ring_hole": mark(
        "{rings}: no chord passes near {percent:.0f} % of the nodes. Their "
        "values are only interpolated, and are crossed on the map."
    ),
    "ring_only_noise": mark(
        "{rings}: the times show no anomaly above their scatter of {rms:time}, so the background is returned."
    ),
    "ring_unexplained": mark(
        "{rings}: the model misses the times by {percent:.0f} %. Check that "
        "each time stands in the row of its chord."
    ),
    "ring_noisy": mark(
        "{rings}: residuals of {rms:time} are large beside delays of "
        "{delay:time}. Trust only the broad features."
    ),
    "ring_too_strong": mark(
        "The anomaly reaches {percent:.1f} % of the background and bends the rays too much for one linear "
        "pass: the outer rings may be far off. Use Iterate (--iterate on the command line)."
    ),
    "ring_unsettled": mark(
        "The iteration stopped after {count} [pass|passes], before the model had settled. Treat the result "
        "as approximate."
    ),
    "ring_iterated_few_rings": mark(
        "Fewer than three rings hardly show how the anomaly changes with depth, so the bent rays are "
        "uncertain."
    ),
    "ring_below_rays": mark(
        "The bent rays reach only {reach:length}, but the deepest cap lies at {depth:length}. Values below "
        "the rays are extrapolated."
    ),
    "ring_design_radii": mark("The design needs one or more rings, each with a radius above zero."),
    "ring_design_counts": mark(
        "The design needs at least 3 directions with 4 chords in each, and no more than {most} chords in all."
    ),
    "ring_design_amplitude": mark(
        "The anomaly's amplitude may be at most half the surface velocity: {most:velocity} either way."
    ),
    "ring_design_width": mark(
        "For rings of this size, each width of the anomaly must be {least:length} or more."
    ),
    "ring_design_noise": mark(
        "The noise cannot be negative, and neither it nor the anomaly's position may be huge."
    ),
}
