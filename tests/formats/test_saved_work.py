"""The one way in which the tools keep their work in a project."""

import pytest

from formats.helpers import refused
from hodograph.formats.tools.refractor_work import REFRACTOR_WORK
from hodograph.formats.tools.ring import RING_WORK
from hodograph.formats.tools.timefield import TIMEFIELD_WORK
from hodograph.tools.ring.work import PUBLISHED_DESIGN

SURVEY = {"source": [0, 0, 0], "first": [1, 0, 0], "last": [2, 0, 0], "count": 3, "reflector": 1}
VERSION_1 = {
    "refractor": {
        "shots": [{"x": 0.0, "picks": {"x": [0.005], "t": [0.006], "excluded": [0]}, "right": [0.02]}],
        "surface": [[0.0, 0.31]],
        "layers": 2,
        "top_velocity": 0.8,
    },
    "ring": {
        "chords": [[1, 0, -1, 0, 0.9]],
        "background": "typed",
        "velocity": 2.0,
        "gradient": 0.5,
        "tolerance": None,
        "design": PUBLISHED_DESIGN | {"rings": 3},
    },
    "timefield": {
        "mode": "model",
        "picks": [[0, 1, 0.5]],
        "surface_velocity": None,
        "layers": [[2, None, None, None], [3, 0.1, 0, 0]],
        "boundaries": [[1, None, None, None, None, None]],
        "bumps": [[1, 0.1, 0, 0, 1, 1]],
        "anomalies": [[0.2, 0, 0, 1, 1, 1, 1]],
        "use_result": False,
        "survey": SURVEY,
    },
}


@pytest.mark.parametrize("form", [REFRACTOR_WORK, RING_WORK, TIMEFIELD_WORK], ids=lambda form: form.key)
def test_work_of_the_first_release_is_read_and_written_whole(form):
    data = VERSION_1[form.key]
    written = form.write(vars(form.read(data).whole()))
    # Fields of later releases are written at their defaults.
    defaults = form.write(vars(form.empty)) or {}
    later = {name: value for name, value in defaults.items() if name not in data}
    assert written == later | {name: value for name, value in data.items() if value is not None}


@pytest.mark.parametrize(
    ("form", "data", "place"),
    [
        (REFRACTOR_WORK, {"shots": [{"picks": {"x": [1], "t": ["late"]}}]}, "refractor.shots[0].picks.t[0]"),
        (REFRACTOR_WORK, {"layers": 9}, "refractor.layers"),
        (RING_WORK, {"chords": [[1, 0, -1, 0, 1], [1, 2]]}, "ring.chords[1]"),
        (RING_WORK, {"design": {"rings": 0}}, "ring.design.rings"),
        (RING_WORK, "junk", "“ring”"),
        (TIMEFIELD_WORK, {"surface_velocity": True}, "timefield.surface_velocity"),
        (TIMEFIELD_WORK, {"survey": {"count": "many"}}, "timefield.survey"),
    ],
)
def test_a_bad_value_is_refused_by_name(form, data, place):
    with refused("saved_work_unusable", place):
        form.read(data).whole()


def test_no_edit_loses_what_could_not_be_read():
    data = {"chords": [[1, 2]], "velocity": 2, "later": "from a newer release"}
    assert RING_WORK.read(data).work.velocity == 2
    edited = RING_WORK.write({"tolerance": 0.1}, data)
    assert edited == data | {"tolerance": 0.1}
    mended = RING_WORK.write({"chords": ((1, 0, -1, 0, 1),)}, edited)
    assert mended == edited | {"chords": [[1, 0, -1, 0, 1]], "unread": [{"chords": [[1, 2]]}]}
    assert RING_WORK.read(mended).whole().tolerance == 0.1
    assert RING_WORK.write({"velocity": 2}, "junk") == {"unread": ["junk"], "velocity": 2}
