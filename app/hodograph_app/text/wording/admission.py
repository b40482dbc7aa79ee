"""Words for what is settled before any fit: the source's place, dead traces and the water wave."""

from hodograph_app.text.i18n import mark

TEXTS = {
    "source_elsewhere": mark(
        "The times grow away from X = {found:position}, but the source is set at {given:position}. If X is "
        "the position on the line, move the source there (Parameters, or --source-x); a shot off the end "
        "may be nearer than that. If the times are reduced, give their reduction velocity instead."
    ),
    "source_elsewhere_degrees": mark(
        "The times grow away from X = {found:.7g}°, but the source is set at {given:.7g}°. If X is the "
        "position on the line, move the source there (Parameters, or --source-x). If the times are reduced,"
        " give their reduction velocity instead."
    ),
    "source_off_the_end": mark(
        "The times grow away from the end of the spread at X = {end:position}, but the source is set at "
        "{given:position}. It seems to stand off that end, as far as {farthest:position} at most: the picks"
        " cannot say where. Enter its position (Parameters, or --source-x). If the times are reduced, give "
        "their reduction velocity instead."
    ),
    "dead_trace": mark(
        "{pick} has a time of 0 away from the source, and was skipped as a trace that was not picked. "
        "Correct it or clear it."
    ),
    "more_dead_traces": mark(
        "{count} more [pick has|picks have] a time of 0, and took no part either. Correct or clear such "
        "cells."
    ),
    "repeated_row": mark(
        "{pick} repeats the X and T of an earlier row, and was counted once. If it was pasted twice, "
        "clear it."
    ),
    "more_repeated_rows": mark("{count} more [row repeats|rows repeat] earlier ones. Each pick counts once."),
    "water_wave": mark(
        "{curve} follows the direct wave through the water, at {velocity:velocity}, out to {offset:length}."
        " That wave never enters the rock, and the water is in the model already. Exclude those picks, or "
        "untick the branch."
    ),
    "water_wave_used": mark(
        "The direct wave through the water ({curve}, {count} [pick|picks]) gives {depth:length} for the "
        "instrument's depth and {velocity:velocity} for the water. The model uses {used_depth:length} and "
        "{used_velocity:velocity}."
    ),
    "water_wave_moved": mark(
        "The water wave puts the instrument at X = {x:position}, {drift:length} from its listed position. "
        "Offsets are measured from there."
    ),
    "water_wave_assumed": mark(
        "{curve} is a hyperbola at the speed of sound in water, so it was taken as the water wave of an "
        "instrument on a level sea floor at {depth:length}. If that is right, give the sea floor "
        "(Parameters, or --seafloor). A reflection from {half:length} under a source at the surface has the "
        "same times: if it is one, make it a reflection in its header or with --phases. On land, give a sea "
        "floor of zero depth."
    ),
    "water_wave_other_depth": mark(
        "The water wave puts the instrument at a depth of {depth:length}, but the given {given:length} was "
        "used. Check the source depth, the sea floor and the time shift."
    ),
    "water_wave_above_floor": mark(
        "The water wave puts the instrument at a depth of {depth:length}, above the given sea floor at "
        "{floor:length}, and it was left there. If it stands on the floor, check the sea floor and the time "
        "shift."
    ),
    "water_wave_other_velocity": mark(
        "The water wave travels at {velocity:velocity}, but the given {given:velocity} was used. Clear the "
        "water velocity to use the wave's own."
    ),
    "water_wave_other_position": mark(
        "The water wave puts the instrument at X = {x:position}, {drift:length} from its listed position. It"
        " was not moved, since the reduced times or the given depth belong to the listed one. Check the "
        "source position."
    ),
    "water_wave_too_late": mark(
        "Branch 1 would be the water wave of an instrument at a depth of {depth:length}, but the given sea "
        "floor is at {floor:length}. So it was taken as the reflection from the base of layer 1. If it is "
        "the water wave, check the sea floor and the time shift."
    ),
    "water_wave_on_land": mark(
        "Branch 1 is a hyperbola at the speed of sound in water. The parameters describe land, so it was "
        "taken as the reflection from the base of layer 1. If it is a water wave, give the sea floor."
    ),
    "water_wave_alone": mark(
        "{curve} is the direct wave through the water, which gives {depth:length} for the instrument's depth"
        " and {velocity:velocity} for the water. It never enters the rock: add the picks of waves that do."
    ),
}
