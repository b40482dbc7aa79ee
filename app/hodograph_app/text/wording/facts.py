"""Words for known facts and a given number of layers, and for what stands against them."""

from hodograph_app.text.i18n import mark

TEXTS = {
    "fact_uniform": mark("layer {layer} is uniform"),
    "fact_velocity_is": mark("layer {layer} has a velocity of {low:velocity}"),
    "fact_velocity_between": mark("layer {layer} has a velocity of {low:velocity} to {high:velocity}"),
    "fact_velocity_above": mark("layer {layer} has a velocity of at least {low:velocity}"),
    "fact_velocity_below": mark("layer {layer} has a velocity of at most {high:velocity}"),
    "fact_depth_is": mark("the base of layer {layer} is at {low:position}"),
    "fact_depth_between": mark("the base of layer {layer} is between {low:position} and {high:position}"),
    "fact_depth_above": mark("the base of layer {layer} is at {low:position} or deeper"),
    "fact_depth_below": mark("the base of layer {layer} is no deeper than {high:position}"),
    "found_depth": mark("a depth of {depth:length}"),
    "found_velocity": mark("a velocity of {velocity:velocity}"),
    "found_gradient": mark("a velocity that rises from {top:velocity} to {bottom:velocity}"),
    "fact_conflicts": mark(
        "The picks contradict the known fact “{fact}”: by themselves they give {found}. The model obeys the "
        "fact and misses the picks. Check its value and its layer; a layer that the picks do not show can "
        "also cause this."
    ),
    "facts_conflict_together": mark(
        "The picks allow the known fact “{fact}”, but not together with the others: by themselves they give "
        "{found}. The model obeys the facts and misses the picks. Clear them in turn to find the one at "
        "fault."
    ),
    "fact_differs": mark(
        "The known fact “{fact}” differs from the picks, which by themselves give {found}. A gradient, or "
        "ground that changes along the line, can make such a difference. The model obeys the fact. If it is "
        "not exact, give a range."
    ),
    "fact_in_known_layer": mark(
        "The known fact “{fact}” is not used: that layer is water or a known layer, and is not fitted. "
        "Change that layer in Parameters instead."
    ),
    "fact_without_layer": mark(
        "The known fact “{fact}” is not used: the model ends with layer {count}. Correct it or clear it "
        "under Known facts."
    ),
    "fact_without_base": mark(
        "The known fact “{fact}” is not used: that layer is the last, and no wave comes from its base. "
        "Correct it or clear it under Known facts."
    ),
    "fact_depth_impossible": mark(
        "The known fact “{fact}” is not used: a boundary higher up is known to lie deeper than that. "
        "Correct it or clear it under Known facts."
    ),
    "fact_velocity_impossible": mark(
        "The known fact “{fact}” is not used: it cannot hold with the velocities given above it or at the "
        "surface. A refracted wave needs faster rock than any above it. Correct it or clear it under Known "
        "facts."
    ),
    "waveguide_from_facts": mark(
        "The known facts fix the waveguide: it starts at {top:length} and is {thickness:length} thick."
    ),
    "facts_need_refinement": mark(
        "Known facts and uniform layers are not used, because “Refine against the picks” is switched off. "
        "Switch it on in Parameters."
    ),
    "layers_too_few": mark(
        "The picks clearly favour {count} [layer|layers] over the {wanted} asked for. Try that number."
    ),
    "layers_too_many": mark(
        "The picks call for {count} [layer|layers], not the {wanted} asked for, so some boundaries may not "
        "be real. Keep them only if you know of them from elsewhere."
    ),
    "layers_not_uniform": mark(
        "Uniform layers fit clearly worse than layers with a gradient: in layer {layer} the picks give "
        "{found}. Switch “Uniform” off, or try more layers."
    ),
    "layers_need_branches": mark(
        "The number of layers is not used: it splits refracted picks, and there are none to split."
    ),
    "later_arrivals_left_out": mark(
        "Only first arrivals can be split into a given number of layers, so {count} later "
        "[pick is|picks are] left out. To use them, ask for as many layers as the table has branches."
    ),
    "verdict_fact_conflict": mark("A known fact contradicts the picks, so the model cannot explain both."),
    "picks_out_of_range": mark(
        "{count} [pick lies|picks lie] outside the range of offsets, and [is|are] left out."
    ),
    "no_picks_in_range": mark("No pick lies in the range of offsets. Widen the range, or clear it."),
    "bad_offset_range": mark("The least offset must be smaller than the greatest."),
    "parameter_not_offset": mark("The parameter “{name}” must be a distance of zero or more, not “{value}”."),
    "parameter_not_facts": mark(
        "The parameter “{name}” must list facts with the keys layer, quantity, low and high, not “{value}”."
    ),
    "bad_fact": mark(
        "A known fact about layer {layer} cannot be used. Layers count from 1, a velocity or a depth must be "
        "above zero, and a range must start with its lower end."
    ),
    "fact_twice": mark("The known fact “{fact}” is given a second time. Keep only one."),
    "fact_not_read": mark(
        "“{text}” is not a known fact. Write v2=1500 for the velocity of layer 2, z2=10..12 for the depth "
        "of its base, or u2 to make it uniform."
    ),
}
