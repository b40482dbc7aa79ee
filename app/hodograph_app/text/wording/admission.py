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
    "water_wave": mark(
        "{curve} follows the direct wave through the water, at {velocity:velocity}, out to {offset:length}."
        " That wave never enters the rock, and the water is in the model already. Exclude those picks, or "
        "untick the branch."
    ),
}
