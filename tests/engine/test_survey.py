"""The survey's table: what its edits keep, and how picks are found again."""

from dataclasses import replace

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from hodograph import Curve, Project
from hodograph.errors import Place
from hodograph.survey import shots
from hodograph.survey.origins import Origins, numbered
from hodograph.survey.phase import Phase
from hodograph.survey.table import Source, Survey

PHASES = Phase(), Phase(layer=1), Phase(kind="reflected"), Phase("S")
# So few values are drawn that equal picks, shared receivers and shots at one place are the rule.
VALUES = st.sampled_from([0.0, 1.0, 2.5])
CURVES = st.lists(st.tuples(VALUES, VALUES), min_size=1, max_size=4).map(
    lambda rows: Curve(*zip(*rows, strict=True))
)
OWN_CURVES = st.dictionaries(st.sampled_from(PHASES), CURVES, min_size=1)


@st.composite
def surveys(draw):
    sources = [Source(n, x) for n, x in enumerate(draw(st.lists(VALUES, min_size=2, max_size=4)))]
    return Survey(tuple(sources)).with_curves({source.id: draw(OWN_CURVES) for source in sources})


def by_id(survey):
    picks = survey.picks
    columns = picks.source, picks.receiver, survey.receiver_x, picks.phase, picks.t
    return dict(zip(picks.id.tolist(), zip(*columns, strict=True), strict=True))


@given(surveys(), OWN_CURVES)
def test_new_curves_of_one_source_leave_the_other_picks_as_they_were(survey, curves):
    edited = survey.with_curves({0: curves})
    others = [{key: pick for key, pick in by_id(each).items() if pick[0]} for each in (survey, edited)]
    assert others[0] == others[1] and edited.curves(0) == curves
    assert len(by_id(edited)) == len(edited.picks)
    assert sorted(edited.receivers.x) == sorted(set(edited.receiver_x))


@given(surveys())
def test_picks_copied_to_another_source_get_ids_of_their_own(survey):
    edited = survey.with_curves({0: survey.curves(1)})
    assert len(by_id(edited)) == len(edited.picks)
    assert all(by_id(edited)[key] == pick for key, pick in by_id(survey).items() if pick[0] == 1)


@given(surveys(), st.data())
def test_an_id_leads_to_one_pick_however_many_are_equal(survey, data):
    pick = data.draw(st.sampled_from(survey.picks.id.tolist()))
    source, phase, index = survey.locate(pick)
    edited = survey.with_excluded([pick], True)
    assert np.flatnonzero(edited.curves(source)[phase].excluded).tolist() == [index]
    assert edited.picks.excluded.sum() == 1 and edited.with_excluded([pick], False) == survey


@given(surveys())
def test_the_source_in_view_is_no_part_of_the_survey(survey):
    for source in survey.sources:
        project = shots.in_view(Project(), survey, source.id)
        assert project.parameters.source_x == source.x and by_id(shots.survey_of(project)) == by_id(survey)


def test_a_pick_that_is_retyped_keeps_its_id():
    survey = Survey((Source(0),)).with_curves({0: {Phase(): Curve([1, 2], [1, 2])}})
    retyped = survey.with_curves({0: {Phase(): replace(survey.curves(0)[Phase()], x=[1, 3], t=[1, 4])}})
    assert retyped.picks.id.tolist() == survey.picks.id.tolist() and retyped.receivers.x.tolist() == [1, 3]


def test_equal_picks_lead_back_to_their_own_rows_after_a_split():
    typed = numbered(Project(refracted=(Curve([1, 2, 2, 3], [1, 2, 2, 3], rows=[4, 5, 6, 7]),)))
    ids = typed.refracted[0].ids
    split = Curve([1, 2], [1, 2], ids=ids[[0, 2]]), Curve([2, 3], [2, 3], ids=ids[[1, 3]])
    origins = Origins(typed, replace(typed, refracted=split))
    assert origins.cells("refracted", 0, np.array([1])) == [Place("refracted", 0, 6, 1)]
    assert origins.cells("refracted", 1, np.array([0])) == [Place("refracted", 0, 5, 1)]
