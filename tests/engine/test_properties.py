"""Random surveys across all the options: each gives a model that fits, or a clear message."""

import numpy as np
from hypothesis import example, given, settings
from hypothesis import strategies as st

from hodograph import Curve, HodographError, Layer, Seafloor, invert
from hodograph_app.text.wording import describe
from random_surveys import random_survey, velocity_error
from surveying import boundaries, survey, warnings_of

seeds = st.integers(0, 10**6)


def assert_sound(result):
    for model in result.models:
        assert np.isfinite(model.outline()).all()
        assert (model.outline()[1] > 0).all()
        assert model.z_top.tolist() == [0, *model.z_bottom[:-1]]
    assert all(np.isfinite([fit.computed, fit.smoothed, fit.emergence]).all() for fit in result.fits)
    assert not any({"nan", "inf"} & set(describe(notice).split()) for notice in result.notices)


@settings(max_examples=80)
@given(seeds, st.booleans(), st.booleans())
@example(5482, True, True)
def test_a_true_earth_comes_back(seed, noisy, sparse):
    project, earth, noise, waveguide = random_survey(seed, noisy, sparse)
    result = invert(project)
    assert_sound(result)
    assert bool(result.waveguides) == waveguide
    if project.parameters.refine:
        # Noise can look like weak far picks. The fit may then leave them aside, but must say so.
        doubted = noisy and "far_picks_doubted" in warnings_of(result)
        longest = max(fit.time.max() for fit in result.fits)
        assert result.rms < (2.5 if sparse else 1.5) * noise * (3 if doubted else 1) + 3e-4 * longest
    depth = (
        result.waveguides[0].z_top
        if len(result.models) > 1
        else min(result.model.z_bottom[-1], earth.edges[-1])
    )
    if not project.parameters.refine and "poor_fit" in warnings_of(result):
        return  # The direct method alone may fail on a few noisy picks, as long as it says so.
    limit = 0.01 if project.parameters.refine and not noisy else 0.04
    # Noise can hide a reflection's gradient altogether; missing the steepest one drawn costs 8 %.
    hidden = noisy and any(notice.code == "reflection_only" for notice in result.notices)
    assert velocity_error(result.model, earth, depth) < (0.1 if hidden else limit)


@st.composite
def any_curve(draw):
    rng = np.random.default_rng(draw(seeds))
    x = rng.uniform(-3, 30, draw(st.sampled_from([0, 1, 2, 3, 8, 25]))).round(draw(st.integers(0, 3)))
    start, v = rng.uniform(0, 4), rng.uniform(1, 7)
    shapes = [
        start + np.abs(x) / v,
        np.hypot(start, x / v),
        6 * np.arcsinh(np.abs(x) / 6) / v,
        rng.uniform(0, 9, len(x)),
    ]
    return Curve(
        x, np.abs(draw(st.sampled_from(shapes)) + rng.normal(0, draw(st.sampled_from([0, 0.1])), len(x)))
    )


options = st.fixed_dictionaries(
    {},
    optional={
        "geometry": st.sampled_from(["sphere-km", "sphere-deg"]),
        "source_z": st.sampled_from([0, -1.0, 0.001, 1.0]),
        "inflection_x": st.sampled_from([None, "auto", 7.0]),
        "surface_velocity": st.just(1.2),
        "method": st.just("x"),
        "refine": st.booleans(),
        "robust": st.booleans(),
        "auto_split": st.booleans(),
        "waveguide_after": st.sampled_from([(1,), (1, 2)]),
        "known": st.sampled_from([(), (Layer(0, 9, 9), Layer(1, 1.0, 1.3))]),
        "seafloor": st.sampled_from([None, Seafloor([-5, 10, 20], [1, 1.4, 0])]),
    },
)


@settings(max_examples=150)
@given(st.lists(any_curve(), max_size=3), st.lists(any_curve(), max_size=2), options)
def test_any_picks_give_a_sound_result_or_a_message(branches, reflections, chosen):
    try:
        result = invert(survey(*branches, reflected=reflections, **chosen))
    except HodographError as error:
        assert describe(error.notice)
    else:
        assert_sound(result)
        assert warnings_of(result) or result.rms < 0.1 * max(fit.time.max() for fit in result.fits)


def test_nearly_equal_neighbours():
    x = np.linspace(5, 100, 12)
    lines = [Curve(x + 100 * k, 0.01 * k + (x + 100 * k) / v) for k, v in enumerate((5.3851, 5.3847, 5.3850))]
    result = invert(survey(*lines))
    assert_sound(result)
    assert "velocity_nearly_falls" in warnings_of(result)
    assert np.allclose(result.model.outline()[1], 5.385, rtol=0.003)
    assert len(boundaries(result)) == 2
