"""Words for the time-field derivatives."""

from hodograph_app.text.i18n import mark

TEXTS = {
    "timefield_few_picks": mark(
        "There [is|are] only {count} [pick|picks]. The derivatives need at least {needed}, from several "
        "shots into the same receivers, as rows of source X, receiver X and time."
    ),
    "timefield_few_positions": mark(
        "Shot positions: {shots}; receiver positions: {receivers}. The mixed derivative needs at least "
        "{needed} of each."
    ),
    "timefield_single_fold": mark(
        "No two shots share a receiver position, or no shot has two receivers, so statics cannot be told "
        "from the time field. If the positions were surveyed anew for each shot, round them to the stations."
    ),
    "timefield_no_overlap": mark(
        "The shots share too few receivers for a mixed derivative. It needs at least three or four "
        "neighbouring shots recorded at the same ten or so receivers, all on one side of them."
    ),
    "timefield_repeats": mark(
        "{count} [pick that repeats|picks that repeat] a shot and a receiver [was|were] averaged. Pick "
        "{pick} is farthest from its mean, by {gap:time}. The table must hold one wave only."
    ),
    "timefield_blunders": mark(
        "{count} [pick stands far off its neighbours and is|picks stand far off their neighbours and are] "
        "left out: {picks}."
    ),
    "timefield_left_out": mark(
        "The mixed derivative is left out at {count} of {total} picks: at kinks and edges, or where its "
        "error is too large."
    ),
    "timefield_too_noisy": mark(
        "The mixed derivative is left out at {count} of {total} picks. The picks scatter by about "
        "{scatter:time}, which hides it there, or their curves have kinks. More shots would help."
    ),
    "timefield_too_sparse": mark(
        "The mixed derivative is left out at {count} of {total} picks: the times change too sharply for "
        "this spacing of shots and receivers."
    ),
    "timefield_statics": mark(
        "The times seem to hold statics of about {size:time}. They do not affect the mixed derivative T12, "
        "but they do affect the other derivatives, the moveout velocity and the spreading of a point source."
    ),
    "timefield_no_slant": mark(
        "With no surface velocity, the spreading is measured along the surface rather than across the rays."
    ),
    "timefield_surface_too_fast": mark(
        "The surface velocity {velocity:velocity} is above the apparent velocity at {count} [pick. It "
        "has|picks. They have] no spreading."
    ),
    "timefield_no_phase": mark("The file has no phase “{phase}”. Its phases: {phases}."),
    "timefield_phase_chosen": mark(
        "A time field belongs to one wave, so only the phase “{phase}” is used. Left out: {others}."
    ),
    "timefield_elevations": mark(
        "The elevations are not used: the derivatives are taken along the ground, and relief acts as statics."
    ),
    "timefield_no_transmitted_ray": mark(
        "No transmitted ray reaches any receiver. They may lie in a shadow zone, or the velocity may not "
        "rise enough with depth to turn the rays back."
    ),
    "timefield_no_reflected_ray": mark(
        "No ray reflected from boundary {boundary} reaches any receiver. The boundary may dip too steeply, "
        "or the rays may turn before they meet it."
    ),
    "timefield_shadow": mark("No ray was found to these receivers, which may lie in a shadow: {receivers}."),
    "timefield_at_source": mark("At the source itself the time has no derivatives. Receivers: {receivers}."),
    "timefield_at_caustic": mark(
        "These receivers lie at or near a caustic, where the second derivatives grow without bound and ray "
        "amplitudes fail: {receivers}."
    ),
    "timefield_past_caustic": mark("Rays to these receivers have passed through a caustic: {receivers}."),
    "timefield_several_rays": mark("Several rays reach these receivers, and each is shown: {receivers}."),
    "timefield_no_head_waves": mark("Head waves are not traced, so these may not be the first arrivals."),
    "timefield_receiver_count": mark("The number of receivers must be from 1 to {most}."),
    "timefield_bad_position": mark("The source and the receivers need coordinates below a million km."),
    "timefield_zero_distance": mark("The receivers stand at the source, so there is no ray to trace."),
    "timefield_no_boundary": mark(
        "There is no boundary {boundary}. The model has {count} [boundary|boundaries]."
    ),
    "timefield_boundaries_cross": mark(
        "Boundary {lower} is not below boundary {upper} at X = {x:length}, Y = {y:length}. List the "
        "boundaries from the top down; they must not cross under the survey."
    ),
    "timefield_no_velocity": mark(
        "The model's velocity is not above zero at X = {x:length}, Y = {y:length}, Z = {z:length}."
    ),
    "timefield_layer_count": mark(
        "Layers: {layers}; boundaries: {boundaries}. A model needs one layer more than it has boundaries."
    ),
    "timefield_empty_model": mark("The result has no layer of any thickness to trace rays through."),
    "timefield_no_result": mark("The main window has no result yet. Press Start there first."),
    "timefield_smoothed": mark(
        "Between its jumps the result's V(z) is smoothed, by at most {percent:g} %. A uniform half-space "
        "lies under it."
    ),
    "timefield_flattened": mark(
        "The spherical Earth is flattened. Times and derivatives along the line hold for the sphere; depths, "
        "velocities, derivatives across the line and the spreading are those of the flattened model."
    ),
    "timefield_first_model": mark("A waveguide leaves two models open. The rays go through the first."),
    "timefield_one_input": mark("Give either a table of picks or --model, but not both."),
    "timefield_several_jobs": mark("The file holds {count} [survey|surveys]. Save one of them as a project."),
    "timefield_wrong_flag": mark("The flag --{flag} belongs to the other mode. See --help."),
    "timefield_file_format": mark("“{file}” is not a model file: it lacks “format”: “{format}”."),
    "timefield_file_version": mark("“{file}” has the version “{version}”. This release reads version 1."),
    "timefield_file_not_object": mark("In the model, “{key}” must be a set of keys in curly brackets."),
    "timefield_file_unknown_key": mark("The model has an unknown key “{key}”. The keys here are: {known}."),
    "timefield_file_not_number": mark("In the model, “{key}” must be a number below a million."),
    "timefield_file_not_numbers": mark("In the model, “{key}” must be a list of numbers, {count} in all."),
    "timefield_file_too_small": mark("In the model, “{key}” must be at least {least:g}."),
    "timefield_file_not_list": mark("In the model, “{key}” must be a list no longer than {most}."),
}
