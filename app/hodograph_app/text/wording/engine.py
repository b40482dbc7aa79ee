"""Words for what the inversion and the forward calculation have to say."""

from hodograph_app.text.i18n import mark

EXAMPLES = {
    "01-regional-profile.hodo": mark("Regional profile, field picks (Burmin et al., 2014)"),
    "02-three-layer-test.hodo": mark("Three layers with reflections (Burmin et al., 2014)"),
    "03-site-survey.hodo": mark("Site survey: head waves"),
    "04-noisy-crust.hodo": mark("Crust with noisy picks"),
    "05-reflections-only.hodo": mark("Reflections alone"),
    "06-known-layers.hodo": mark("Known upper layers"),
    "07-waveguide.hodo": mark("Waveguide from a broken curve"),
    "08-waveguide-reflections.hodo": mark("Waveguide with reflections"),
    "09-source-known.hodo": mark("Buried source at a known depth"),
    "10-source-unknown.hodo": mark("Buried source at an unknown depth"),
    "11-marine.hodo": mark("Marine survey over relief"),
    "12-sphere.hodo": mark("Mantle on a spherical Earth"),
    "13-method-x.hodo": mark("X(p) alone, without refinement"),
    "14-forward-model.hodo": mark("Forward modelling"),
    "15-unsplit.hodo": mark("One column of first arrivals"),
    "16-blunders.hodo": mark("Picks with blunders"),
    "17-line.hodo": mark("A line of shots over a buried channel"),
}

TEXTS = {
    "no_picks": mark(
        "There are no picks to invert. Paste X,T column pairs with at least two different offsets, and tick "
        "at least one curve."
    ),
    "impossible_time": mark(
        "{pick}: no wave can have this offset and the travel time {time:time}. If the times are reduced, "
        "give their reduction velocity in Parameters; otherwise correct or exclude the pick."
    ),
    "beyond_antipode": mark(
        "{pick} is {degrees:.0f}° from the source, more than half-way round the Earth. Check whether X is "
        "in kilometres or degrees."
    ),
    "one_offset": mark(
        "{curve} was left out: it needs picks at two different offsets at least. Add picks to it, or untick "
        "it."
    ),
    "times_fall": mark(
        "{curve}: the times do not grow with offset. Check the source position, the order of X and T, and "
        "whether the times are reduced."
    ),
    "velocity_falls": mark(
        "The apparent velocity falls from {above:velocity} ({upper}) to {below:velocity} ({lower}). No "
        "layered model gives that. Put the branches in order of rising velocity, move the break between "
        "them, or untick one."
    ),
    "velocity_nearly_falls": mark(
        "The apparent velocity does not rise from {above:velocity} ({upper}) to {below:velocity} ({lower}),"
        " though scatter or a dip could make that difference. The boundary between them is doubtful; they "
        "may be one branch. Try merging them."
    ),
    "reflection_too_slow": mark(
        "The reflection “{lower}” reaches an apparent velocity of {below:velocity}, below the "
        "{above:velocity} of the refracted wave above it ({upper}). No layered model gives that. Check that "
        "the reflection is in the right column, shorten the branch, or untick one of them."
    ),
    "reflection_nearly_too_slow": mark(
        "The reflection “{lower}” ends slightly slower ({below:velocity}) than the refracted wave above it "
        "({upper}, {above:velocity}). The difference is within the picks' scatter. Check the farthest picks "
        "of both."
    ),
    "slower_than_cover": mark(
        "{curve} starts at an apparent velocity of {below:velocity}, but the water or the known layers "
        "above it reach {above:velocity}. The first branch must lie below them: exclude the picks that "
        "travel in them, or correct the layers."
    ),
    "slower_than_surface": mark(
        "{curve} starts at an apparent velocity of {below:velocity}, below the surface velocity "
        "{above:velocity}. Lower the surface velocity in Parameters, or clear it."
    ),
    "nearly_slower_than_cover": mark(
        "{curve} looks slower ({below:velocity}) than the {above:velocity} given above it. Check the known "
        "velocities."
    ),
    "source_depth_twice": mark(
        "The source depth is given as {depth:length}, and an inflection point is set to find it too. Set "
        "the depth to zero or clear the inflection."
    ),
    "source_below_layers": mark(
        "The source, at {depth:length}, is below the given layers, which end at {base:length}. Extend the "
        "layers down to the source, or correct its depth."
    ),
    "source_below_seafloor": mark(
        "The instrument, at {depth:length}, is under the sea floor, which is {base:length} deep there. "
        "Correct its depth or the sea floor, or give the rock between them as known layers."
    ),
    "deeper_than_earth": mark(
        "A depth of {depth:length} is beyond the centre of the Earth. Check the units of the known layers "
        "and of the source depth."
    ),
    "layers_not_rows": mark(
        "The layers must be rows of three numbers: thickness, top velocity and bottom velocity."
    ),
    "inflection_needs_branch": mark(
        "An unknown source depth is found from the first refracted branch, which must come before any "
        "reflection. Paste that branch, or clear the inflection point."
    ),
    "no_model": mark(
        "No layered model could be fitted to these picks. Check the units, the source position, and that "
        "each column pair holds one branch."
    ),
    "too_few_picks": mark(
        "There are no picks to spare, so a perfect fit proves nothing and the errors cannot be measured. "
        "Add more picks."
    ),
    "blunder_down_weighted": mark(
        "{pick} is {miss:time} off its curve and was down-weighted as a blunder. It is left out of the RMS. "
        "Check it against the record."
    ),
    "blunder_kept": mark(
        "{pick} looks like a blunder and is bending the model. Correct it, exclude it, or turn on the "
        "robust fit."
    ),
    "more_blunders": mark(
        "{curve}: {count} more [blunder is|blunders are] ringed in the plot. Check [it|them] against the "
        "record."
    ),
    "source_beyond_relief": mark(
        "The source lies beyond the sea-floor table. The nearest depth, {depth:length}, is used there. "
        "Extend the table in Parameters."
    ),
    "beyond_relief": mark(
        "{pick}: {count} [pick|picks] of this curve [lies|lie] beyond the sea-floor table, where the floor "
        "is taken as level. Extend the table in Parameters."
    ),
    "sides_disagree": mark(
        "{curve}: the two sides of the source differ by about {gap:time}, as a dipping boundary would make "
        "them. A one-dimensional model averages the dip away; try Tools → Dipping refractor."
    ),
    "unsplit_kinks": mark(
        "{curve} has {count} clear [kink,|kinks, the first] near {offset:length}, but is inverted as one "
        "smooth layer, which blurs the boundaries. Split it into branches."
    ),
    "possible_kink": mark(
        "{curve} is inverted as a smooth gradient, but a sharp boundary, with a kink near {offset:length}, "
        "fits its picks as well. The picks cannot decide; split the branch to see the other model."
    ),
    "misses_origin": mark(
        "{curve}: the nearest picks miss zero time at the source by {miss:time}. If the trigger was off, "
        "set the time shift. Otherwise the top is slower than any pick shows, or the source is buried or "
        "misplaced."
    ),
    "very_noisy": mark(
        "{curve}: the picks are {rms:time} off any possible curve, a large part of the times themselves. "
        "The model means little. Check that the columns hold one wave from one source."
    ),
    "branch_bends_wrongly": mark(
        "{curve} has a shape that no single branch can have: its spline misses by {rms:time}, far more than "
        "the picks scatter. Look for a time shift, a buried source, a delay that needs a new branch, or "
        "lateral change."
    ),
    "reflection_bends_wrongly": mark(
        "“{curve}” is not shaped like a reflection from a level boundary: its spline misses by {rms:time}, "
        "far more than the picks scatter. Check the source position and the table that it is in."
    ),
    "poor_fit": mark(
        "{curve}: the model misses the picks by {rms:time}, where the spline misses by {spline_rms:time}. "
        "The curves disagree with each other or with the parameters; do not trust this part of the model. "
        "Untick the curves in turn to find the one at fault."
    ),
    "before_critical": mark(
        "{curve}: in this model the wave starts only at {offset:length}. {count} nearer [pick is|picks are] "
        "compared with its straight extension. If [it belongs|they belong] to another wave, move [it|them] "
        "there."
    ),
    "beyond_last_ray": mark(
        "{curve}: in this model the wave ends at {offset:length}. {count} farther [pick is|picks are] "
        "compared with its straight extension. If [it belongs|they belong] to another wave, move [it|them] "
        "there."
    ),
    "layer_vanishes": mark(
        "{curve}: its layer comes out with no thickness, because the next curve arrives too early. Check "
        "the order of the curves and their times."
    ),
    "depth_loose": mark(
        "{curve}: the base of its layer, near {depth:length}, is poorly fixed. More picks around the break, "
        "or a known depth, would fix it."
    ),
    "roof_unknown": mark(
        "{curve} is straight, so nothing fixes the thickness of its layer: the depth shown for its base is "
        "nominal. A reflection from that base would fix it."
    ),
    "empty_branch_guessed": mark(
        "No picks belong to the layer from {top:margin} to {bottom:margin}. The velocity above is carried "
        "on through it, and all depths below rest on that guess. Add its picks, or remove the empty curve."
    ),
    "reflection_only": mark(
        "From {top:margin} to {bottom:margin} only a reflection passes. It fixes the depth and the mean "
        "velocity well and the shape poorly; the smoothest profile is shown. Add this layer’s refracted "
        "wave to fix the shape."
    ),
    "depth_from_delay": mark(
        "{curve}: the base of its layer, at {depth:length}, comes from the next branch's delay, with the "
        "gradient carried on. A hidden layer would move it. Check it against a reflection or a borehole."
    ),
    "nothing_below_known": mark(
        "The known layers explain all the picks. They say nothing about the rock beneath. Add farther "
        "picks, or remove the deepest known layer."
    ),
    "absurd_velocity": mark(
        "The velocities come out near {velocity:velocity}, which no rock has. Check the units: metres go "
        "with milliseconds, and kilometres with seconds."
    ),
    "runaway_velocity": mark(
        "The model reaches {velocity:velocity}, which no rock has. Check the farthest picks, and whether "
        "the survey is long enough to need a spherical Earth."
    ),
    "surface_velocity_unused": mark(
        "The surface velocity is not used, because the water or the known layers are at the surface. Clear "
        "it in Parameters."
    ),
    "no_depth": mark(
        "The picks lie on one straight line through the origin. They give the surface velocity, "
        "{velocity:velocity}, and fix no depth: the thickness shown means nothing. Add picks at longer "
        "offsets."
    ),
    "top_unsampled": mark(
        "{curve} starts far from the source: no ray turns between {top:length} and {bottom:length}. "
        "Velocities there are a guess, and so are the depths below. Add nearer picks, the surface velocity "
        "or known layers."
    ),
    "source_cover_assumed": mark(
        "No known layers are given, so the velocity down to the source, at {depth:length}, is taken to rise "
        "smoothly. A boundary or a slow layer there would change the depths below; if there is one, give "
        "the layers."
    ),
    "source_loose": mark(
        "The source depth is poorly fixed, at {depth:length±}: the curve shows too little of the waves that "
        "go up from it. Add picks near the source, or give the depth."
    ),
    "source_found": mark(
        "The source is at {depth:length±} (90 %), with the inflection at {offset:length}. This takes the "
        "velocity above it to be smooth; strong layering there would shift it. Give any layers that you "
        "know in Parameters."
    ),
    "waveguide_from_reflections": mark(
        "A waveguide {thickness:length} thick lies at {top:length}. Its reflections fix it. Check that they "
        "are in the right columns."
    ),
    "waveguide_not_unique": mark(
        "The answer is not unique. The waveguide at {top:length} may be from {least:margin} to "
        "{most:margin} thick, and its velocities may lie in any order; all depths below move with it. Two "
        "of the models that fit are shown. Add reflections from its roof and floor to settle it."
    ),
    "waveguide_unused": mark(
        "No waveguide was put under branch {branch}: that needs a later refracted branch, or reflections "
        "that show a slower layer. Add such picks, or unmark it in Parameters."
    ),
    "waveguide_not_needed": mark(
        "{curve}: the picks fit just as well with no waveguide beneath it. Unmark it in Parameters, unless "
        "you know that it is there."
    ),
    "waveguide_no_range": mark(
        "{curve}: no waveguide faster than {velocity:velocity} beneath it fits within the picks' errors, so "
        "the range of thickness is unknown. Lower that limit in Parameters, or check the first picks of "
        "the next branch."
    ),
    "waveguide_suggested": mark(
        "{lower} arrives at least {delay:time} later than any rock faster than that of {upper} allows. "
        "There is probably a waveguide between them, and the depths shown below it are too great. Mark the "
        "waveguide in Parameters."
    ),
    "nothing_to_split": mark("{curve} has no picks to split. Paste them first."),
    "split_automatically": mark(
        "The picks were split into branches automatically at {offset:length}. Check [the break|the breaks] "
        "on the plot."
    ),
    "split_not_needed": mark(
        "No kink stands out from the noise, so no branch was split. If you expect a boundary, set the "
        "number of layers."
    ),
    "band_failed": mark(
        "The uncertainty could not be estimated: most of the resampled picks fit no layered model. Check "
        "the breaks between branches, and exclude any blunders."
    ),
    "band_assumes_noise": mark(
        "There are too few picks to measure their scatter, so the band assumes errors of {share:g} % of the "
        "times. Add picks, or give their errors."
    ),
    "band_leaves_out": mark(
        "The 90 % band covers the picks' errors and other layerings that fit. The allowance for unseen "
        "lateral change is off, so it holds only if the layers are level. If they may not be, turn it on in "
        "Parameters."
    ),
    "model_lacks_wave": mark(
        "The model has no layer or boundary for “{curve}”. Give it a velocity jump for each branch, or "
        "untick that curve."
    ),
    "time_shift_found": mark(
        "The time shift is {shift:time±}; it has been taken off every pick. If you know the shift, type it "
        "in Parameters."
    ),
    "time_shift_loose": mark(
        "The time shift is poorly fixed, at {shift:time±}, and every depth moves with it. Add picks of the "
        "direct wave, or type the shift."
    ),
    "air_wave": mark(
        "{curve} starts at {velocity:velocity}, the speed of sound in air. If those picks are the air wave,"
        " the soil is slower: exclude them, and give the surface velocity."
    ),
    "reflection_too_steep": mark(
        "{curve} rises by {miss:time} more than the reflection above it ({upper}), which level layers cannot "
        "do. Its boundary may be curved or dipping. Its picks beyond {offset:length} were set aside and are "
        "not in the RMS; the nearer ones give only the time through its layer."
    ),
    "far_picks_doubted": mark(
        "{curve}: the farthest picks drift off the curve by up to {miss:time}, and the model does not "
        "follow them. Pick them again, or extend the spread to see whether they are real."
    ),
    "uneven_ground": mark(
        "Runs of picks are early or late together, as on uneven ground. The fit allows for that, so the "
        "computed curves do not follow every bend. More shots along the line would show the relief."
    ),
    "layer_possible": mark(
        "One more layer fits the picks nearly as well; the band includes that model. To see it, set the "
        "number of layers to {count}."
    ),
    "layer_doubtful": mark(
        "Fewer boundaries fit the picks nearly as well; the band includes that model. To see it, set the "
        "number of layers to {count}."
    ),
    "velocity_unresolved": mark(
        "{curve}: the velocity of its layer is unresolved: the picks do not fix it, and a plausible one is "
        "shown. Longer offsets or a known velocity would fix it."
    ),
    "slow_layer_possible": mark(
        "The layer from {top:margin} to {bottom:margin} fits best if it is slower than the rock above, but "
        "not clearly. It is drawn no slower; the band includes the slow layer. Longer offsets or a borehole "
        "would settle it."
    ),
    "too_fast_for_depth": mark(
        "The model reaches {velocity:velocity} at {depth:length}, faster than rock at that depth. Check the"
        " units and the far picks; a dipping boundary can also make a branch too fast."
    ),
    "too_many_layers": mark(
        "These picks cannot be split into {count} [layer|layers]: each needs picks at two offsets, and a "
        "higher velocity than the one above. Ask for at most {most}."
    ),
    "band_covers": mark(
        "The 90 % band covers the picks' errors, other layerings that fit, and lateral change of about "
        "{share:.0f} % in thickness that one curve cannot show. That share is assumed, and can be set in "
        "Parameters. Layers given as known are taken as exact."
    ),
    "very_uneven_ground": mark(
        "The ground changes strongly along the spread, so one curve for all of it is only a rough average. "
        "Invert all the shots of the line together, or add a reversed shot."
    ),
    "top_one_pick": mark(
        "{curve}: the velocity of the top layer rests on a single offset, and every depth depends on it. "
        "Add picks near the source, or give the surface velocity."
    ),
    "velocity_at_limit": mark(
        "The picks ask for faster rock than exists at that depth, so the model is held at "
        "{velocity:velocity}. A boundary that rises away from the source does that; add a reversed shot to "
        "find its true velocity."
    ),
}
