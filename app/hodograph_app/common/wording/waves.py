"""Words for the roles of phases and curves, and for P and S waves together."""

from hodograph_app.common.i18n import mark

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
    "inv_lost_shear": mark("An INV1 file holds one wave, so the S curves were left out of it."),
    "inv_shear_unmarked": mark("An INV1 file cannot say that its curves are S waves: it will open as P."),
    "verdict_wrong_wave": mark(
        "A curve seems to be another wave than it was taken for: see the first message."
    ),
    "refused_for_shape": mark("{shape} As it stands, the run was refused: {problem}"),
}
