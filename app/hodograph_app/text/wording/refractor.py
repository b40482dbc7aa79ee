"""Words for the dipping-refractor method."""

from hodograph_app.text.i18n import mark

TEXTS = {
    "refractor_position_count": mark("Shot positions given: {given}. Shots in the table: {count}."),
    "refractor_too_many_shots": mark(
        "The table has {count} different shot [position|positions]; the limit is {limit}. Check the order "
        "of its columns."
    ),
    "refractor_reflections": mark(
        "These phases look like reflections, so their {count} [pick is|picks are] excluded: {phases}."
    ),
    "refractor_later_arrivals": mark(
        "Only first arrivals are used, so {count} later [pick is|picks are] excluded."
    ),
    "refractor_no_position": mark(
        "Shot {shot} has no position. Type it under the table, or head its columns with a text such as “x = "
        "46”."
    ),
    "refractor_times_not_positive": mark(
        "{count} [pick|picks] away from the shot with a time of zero or less [is|are] left out. Shots: "
        "{shots}."
    ),
    "refractor_both_waves": mark(
        "There are both P and S picks, and one wave is interpreted at a time. Choose it under the table, or "
        "with --wave."
    ),
    "refractor_time_zero": mark(
        "The direct waves miss the origin by about {shift:time}. If the trigger is at fault, the top layer "
        "and the depths are wrong: have the time shift found (--time-shift auto). If it is not, type a shift "
        "of 0."
    ),
    "refractor_shift_found": mark(
        "The time shift comes from the direct waves. A thin slow layer at the surface would look the same, "
        "and the depths would then be too small."
    ),
    "refractor_shift_unknown": mark(
        "The time shift cannot be found: too few picks belong to the direct wave. Type the shift, or give "
        "the top layer’s velocity and picks near a shot."
    ),
    "refractor_shift_too_large": mark(
        "A time shift of {shift:time} leaves too few times above zero. Check it and its unit."
    ),
    "refractor_air_wave": mark(
        "The top layer’s {velocity:velocity} is the speed of sound in air. Check that the nearest picks are "
        "not the air wave."
    ),
    "refractor_too_few_picks": mark(
        "There [is|are] only {count} [pick|picks]. At least {needed} are needed, from two shots."
    ),
    "refractor_one_shot": mark(
        "There is one shot only, and a single curve cannot tell a dip from a velocity. Add a shot from the "
        "other end of the spread."
    ),
    "refractor_no_head_wave": mark(
        "No head wave was found: the picks follow the direct wave, at {velocity:velocity}. The spread may be "
        "too short, the lower layer may be slower, or the dip may be too steep for a head wave to return."
    ),
    "refractor_no_direct_wave": mark(
        "No picks belong to the direct wave, so the top layer’s velocity is unknown. Add picks near a shot, "
        "or give that velocity. Check the shot positions too."
    ),
    "refractor_one_way_only": mark(
        "The head wave is clear on one curve only, from the shot at {x:length}, so its dip is unknown. The "
        "spread may be too short, or the dip too steep for a head wave to return the other way."
    ),
    "refractor_slower_layer": mark(
        "The far picks travel at {apparent:velocity}, no faster than the {above:velocity} above refractor "
        "{number}. A slower lower layer sends back no head wave, so this method cannot find its depth."
    ),
    "refractor_too_steep": mark(
        "Refractor {number} would dip too steeply for a head wave to return: shot down the dip, its wave is "
        "no faster than the layer above. Check how the curves are split."
    ),
    "refractor_times_fall": mark(
        "The times given to refractor {number} do not grow with offset. Check the shot positions and the "
        "split."
    ),
    "refractor_starved_wave": mark(
        "This split leaves refractor {number} too few picks: it needs at least {needed}. Move the "
        "crossovers, or choose fewer layers."
    ),
    "refractor_too_many_layers": mark(
        "The picks do not show {layers} layers. Choose fewer, or split the curves by hand."
    ),
    "refractor_absurd_velocity": mark(
        "No ground at such a depth has a velocity of {velocity:velocity}. Check the units of distance and "
        "time, the far picks and the number of layers."
    ),
    "refractor_not_plane": mark(
        "Plane boundaries do not fit: the RMS is {rms:time}, but the picks scatter by only {scatter:time}. "
        "The dips and the depths under the shots are averages; the plus–minus depths follow the relief."
    ),
    "refractor_slows_down": mark(
        "The curves slow down with offset, from {near:velocity} to {far:velocity}. There may be a crest in "
        "the boundary, or a slower layer that this method cannot see."
    ),
    "refractor_scattered": mark(
        "The picks scatter widely about the computed curves: the RMS is {rms:time}. That is enough to hide a "
        "layer, and the ± values do not allow for one."
    ),
    "refractor_gradient": mark(
        "The curves bend in many small steps, as they do when velocity grows smoothly with depth. The "
        "boundaries may not be real; try one shot in the main window."
    ),
    "refractor_rival": mark(
        "The number of layers is uncertain: {layers} are shown, but {rival} would also explain the picks. "
        "Choose the number yourself to compare."
    ),
    "refractor_split_spread": mark(
        "There is one shot only. The dip comes from its two sides, and holds only if one plane runs under "
        "both. Add a reversed shot to check it."
    ),
    "refractor_dip_unknown": mark(
        "Refractor {number} is clear on one curve only. Its dip is unknown, so its velocity, its depth and "
        "all below it are guesses."
    ),
    "refractor_not_reversed": mark(
        "Refractor {number} is shot from one direction only. Its dip comes from the delays between the "
        "shots. Add a reversed shot to check it."
    ),
    "refractor_no_overlap": mark(
        "The forward and reverse curves of refractor {number} do not overlap: no receiver has its head wave "
        "from both sides. The result holds only if the boundary is plane, and there are no plus–minus "
        "depths."
    ),
    "refractor_no_plus_minus": mark(
        "Refractor {number} has no plus–minus depths: no receiver has its head wave from both sides."
    ),
    "refractor_few_direct_picks": mark(
        "The top layer’s velocity, and with it every depth, rests on only {count} [pick|picks] near the "
        "shots. If they are head waves already, it is lower than shown. Give it if you know it."
    ),
    "refractor_top_varies": mark(
        "The direct wave differs between shots: {low:velocity} from the shot at {slow:length}, "
        "{high:velocity} from the shot at {fast:length}. All depths use {used:velocity}, and are out in "
        "proportion."
    ),
    "refractor_reciprocal": mark(
        "Reciprocal times disagree: {forward:time} from the shot at {left:length}, but {reverse:time} from "
        "the shot at {right:length}. Check the picks and the shot times. In all, {count} [pair "
        "disagrees|pairs disagree]."
    ),
    "refractor_no_reciprocal": mark(
        "Reciprocal times are not checked: no two curves reach each other’s shots."
    ),
    "refractor_not_parallel": mark(
        "The overtaking curves of refractor {number} from the shots at {far:length} and {near:length} are "
        "not parallel: their difference drifts by {drift:time}. They may be different waves, or velocity may "
        "grow with depth."
    ),
    "refractor_pinches_out": mark(
        "The layer above refractor {number} pinches out before the shot at {x:length}. The plane model does "
        "not hold there."
    ),
    "refractor_poorly_fixed": mark(
        "The velocity or the depth of refractor {number} is uncertain by over 25 %."
    ),
    "refractor_above_ground": mark(
        "The plus–minus depth of refractor {number} is negative at {x:length}. Check the picks and the split "
        "there."
    ),
    "refractor_blunder": mark(
        "{count} [pick far off its curve is|picks far off their curves are] ringed on the plot and left "
        "out. The worst, at {x:length} from the shot at {shot:length}, is off by {residual:time}."
    ),
    "refractor_assumptions": mark(
        "± gives a 90 % interval, which allows for noise and for the unevenness that the picks show. A slow "
        "or thin layer that gives no first arrivals cannot be seen, and would change the depths."
    ),
}
