"""The one sentence that goes with each verdict."""

from hodograph_app.text.i18n import mark

TEXTS = {
    "verdict_reliable": mark("Reliable to {depth:margin}."),
    "verdict_half_space": mark(
        "Reliable down to the refractor at {depth:length}; the picks see only its top."
    ),
    "verdict_few_picks": mark("Usable to {depth:margin}; deeper rock rests on {count} [pick|picks]."),
    "verdict_loose": mark(
        "Only a rough model, to about {depth:margin}: depths or velocities may be off by over 10 %."
    ),
    "verdict_see_warnings": mark("Usable to {depth:margin}, if you accept what the warnings say."),
    "verdict_means_only": mark(
        "Usable to {depth:margin}; where only reflections pass, just the mean velocity is known."
    ),
    "verdict_uneven": mark(
        "An average of uneven ground, to {depth:margin}; any one place may differ from it."
    ),
    "verdict_rival": mark("Usable to {depth:margin}, but another number of layers fits nearly as well."),
    "verdict_units": mark("No rock has these velocities; the units are probably wrong."),
    "verdict_misfit": mark("Level layers do not explain these picks, so do not rely on the model."),
    "verdict_impossible": mark(
        "The model needs faster rock than exists at its depth, so do not rely on its deep part."
    ),
    "verdict_slow_layer": mark("A slow layer is probably missing, so the lower depths are too great."),
    "verdict_no_depth": mark("The picks fix no depth, so they give no section."),
}
