"""Words for the roles of phases and curves, and for P and S waves together."""

from hodograph_app.text.i18n import mark

TEXTS = {
    "phases_fitted": mark(
        "The phases' names do not say what they are, so each got the role in which one layered model "
        "explains the picks of all shots best. Check the choice."
    ),
    "phase_assigned": mark("Phase “{phase}” ({count} [pick|picks]) went to: {curve}."),
    "phase_left_out": mark(
        "Phases left out: {phase} ({count} [pick|picks]). {reason} To use one, give it a role in the import "
        "preview or with --phases."
    ),
    "phase_not_chosen": mark("They were given no role."),
    "phase_unknown": mark("Their names are not standard, as the other phases' are."),
    "phase_not_modelled": mark("Only refracted waves and simple reflections can be inverted."),
    "phase_does_not_fit": mark("No layered model explains them together with the other phases."),
    "phase_seen_once": mark("One shot alone recorded them, which cannot tell a new boundary from relief."),
    "phase_in_water": mark(
        "They are the direct wave through the water, and a line is inverted as if on land. Invert each "
        "instrument alone."
    ),
    "line_at_sea": mark(
        "Branch 1 is the water wave of instruments on the sea floor. The section and the mean curve take the "
        "line as land, so do not rely on them: choose each instrument and invert it alone."
    ),
    "phase_water_multiple": mark("They are multiples of the direct wave through the water."),
    "phase_other_wave": mark("A line is inverted for one wave, and these are S waves among P waves."),
    "refractor_shear": mark(
        "Phases {phases} ({count} [pick|picks]) are S waves among P waves, so they are excluded."
    ),
    "phases_absent": mark("The file has no phase {phases}. Its phases are: {present}."),
    "curve_assigned": mark("Curve {name} of the file went to: {curve}."),
    "curves_absent": mark(
        "The file has no curve {names}. It names no phases, so --phases counts its curves from 1, as in 2=r1."
    ),
    "option_unused": mark("{flag} does not apply to {file}, and was not used."),
    "side_empty": mark("No pick lies on that side of the source, which is at X = {x:position}."),
    "shaped_like_reflection": mark(
        "“{curve}” is shaped like a reflection, which no refracted wave is. Make it one in its header, or "
        "with --phases."
    ),
    "reflection_or_buried": mark(
        "“{curve}” is shaped like a reflection, or like the curve of a buried source. Make it a reflection "
        "in its header or with --phases 1=r1, or have the source's depth found (--inflection-x auto)."
    ),
    "about_shear": mark("S waves: {notice}"),
    "shear_refused": mark("The S waves gave no model, so only the P waves are shown. {problem}"),
    "shear_known_layers": mark(
        "The known layers have P velocities. For the S waves they were divided by {ratio:.2f}, the ratio of "
        "the nearest picks' times. If their Vp/Vs is another, invert the S waves in a project of their own."
    ),
    "boundary_common": mark(
        "P and S waves share the boundary at {depth:length}. Alone, P waves put it at {p:length} and S waves "
        "at {s:length}. Common boundaries can be switched off under Parameters."
    ),
    "boundary_of_one_wave": mark(
        "Only the {wave} waves show a boundary at {depth:length}, so it was not made common. The water "
        "table, for one, is a boundary for P waves alone."
    ),
    "ratio_unlikely": mark(
        "From {top:length} down, Vp/Vs is {ratio:.2f}: Poisson's ratio is negative, which is rare in rock. "
        "Check that both waves show the same layer there."
    ),
    "ratio_impossible": mark(
        "From {top:length} down, Vp/Vs is {ratio:.2f}, which no solid has. Check which curves are S waves."
    ),
    "verdict_ratio": mark("The P and S velocities cannot belong to the same rock."),
    "verdict_shear_doubts": mark("The P waves fit, but see the warnings about the S waves."),
    "export_filler_density": mark(
        "The file has Vp and Vs as they were found. Density is filler, and so is a velocity below the end of "
        "its own model. The deeper model ends at {depth:length}."
    ),
    "export_filler_vp": mark(
        "The file has Vs as it was found, down to {depth:length}. Vp, which is √3 times Vs, density and all "
        "below that depth are filler."
    ),
    "inv_lost_shear": mark("An INV1 file holds one wave, so the S curves were left out of it."),
    "inv_shear_unmarked": mark("An INV1 file cannot say that its curves are S waves: it will open as P."),
    "verdict_wrong_wave": mark(
        "A curve seems to be another wave than it was taken for: see the first message."
    ),
    "refused_for_shape": mark("{shape} As it stands, the run was refused: {problem}"),
}
