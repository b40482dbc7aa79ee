from dataclasses import replace
from functools import partial

import numpy as np
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from hodograph.errors import HodographError
from hodograph.survey import editing
from hodograph.survey.phase import KINDS
from hodograph.survey.project import Curve, Parameters, Project, StrayCell


@st.composite
def curves(draw):
    rows = draw(st.lists(st.integers(0, 14), unique=True, max_size=9))
    words = draw(st.integers(0, min(2, len(rows))))
    count = len(rows) - words

    def column(values):
        return draw(st.lists(values, min_size=count, max_size=count))

    return Curve(
        column(st.integers(-30, 30)),
        column(st.floats(0, 50)),
        column(st.sampled_from([0, 0.01, 0.2])),
        column(st.booleans()),
        sorted(rows[words:]),
        tuple(StrayCell(row, row % 2, f"err{row}") for row in sorted(rows[:words])),
    )


@st.composite
def projects(draw, reflections=True):
    refracted = draw(st.lists(curves(), min_size=1, max_size=4))
    parameters = Parameters(
        geometry=draw(st.sampled_from(["flat", "sphere-deg"])),
        source_x=draw(st.sampled_from([0.0, 4.5])),
        input_reduction_velocity=draw(st.sampled_from([None, 6.0])),
        waveguide_after=tuple(sorted(draw(st.sets(st.integers(1, len(refracted)))))),
    )
    reflected = draw(st.lists(curves(), max_size=2 * len(refracted) if reflections else 0))
    return Project("", tuple(refracted), tuple(reflected), parameters=parameters)


def some_picks(data, project):
    chosen = {}
    for kind, index, curve in project.curves():
        if len(curve) and data.draw(st.booleans()):
            chosen[kind, index] = data.draw(st.lists(st.integers(0, len(curve) - 1), unique=True))
    return chosen


def picks_of(*curves):
    return sorted(pick for c in curves for pick in zip(c.x, c.t, c.error, c.excluded, strict=True))


def contents(project):
    """Every pick and stray text, after checking that no two of them share a row."""
    everything = [curve for *_, curve in project.curves()]
    for curve in everything:
        assert (np.diff(curve.rows) > 0).all()
        assert not {cell.row for cell in curve.stray} & set(curve.rows)
        assert len({cell[:2] for cell in curve.stray}) == len(curve.stray)
    return picks_of(*everything), sorted(cell.text for curve in everything for cell in curve.stray)


def base_of(project, branch):
    """What lies at the base of a branch's layer."""
    reflections = [editing.curve_at(project.reflected, 2 * branch + half) for half in (0, 1)]
    return reflections, branch + 1 in project.parameters.waveguide_after


def branch_of(project, branch):
    return editing.curve_at(project.refracted, branch), base_of(project, branch)


@given(projects(), st.data())
def test_a_split_parts_the_picks_by_offset_and_leaves_the_base_under_the_last_part(project, data):
    branch = data.draw(st.integers(0, len(project.refracted) - 1))
    cuts = np.array(data.draw(st.lists(st.floats(0, 35), max_size=3))) * project.parameters.km_per_unit
    split = editing.split_branch(project, branch, cuts)
    sides = {sum(offset >= cuts) for offset in project.offsets(project.refracted[branch])}
    added = max(len(sides) - 1, 0)
    assert contents(split) == contents(project)
    assert base_of(split, branch + added) == base_of(project, branch)
    for number, side in enumerate(sorted(sides), branch):
        assert {sum(offset >= cuts) for offset in split.offsets(split.refracted[number])} == {side}
    for later in range(branch + 1, len(project.refracted)):
        assert branch_of(split, later + added) == branch_of(project, later)
    merged = editing.merge_branches(split, branch, branch + added)
    assert picks_of(editing.curve_at(merged.refracted, branch)) == picks_of(project.refracted[branch])
    assert all(base_of(merged, n) == base_of(project, n) for n in range(len(project.refracted)))


@given(projects(reflections=False), st.data())
def test_a_merge_loses_nothing_and_sorts_by_position(project, data):
    last = data.draw(st.integers(1, len(project.refracted)))
    merged = editing.merge_branches(project, 0, last)
    assert contents(merged) == contents(project)
    joined = editing.curve_at(merged.refracted, 0)
    assert picks_of(joined) == picks_of(*project.refracted[: last + 1])
    assert (np.diff(joined.x) >= 0).all()


@given(projects(), st.sampled_from(KINDS), st.integers(0, 5), st.data())
def test_moved_picks_arrive_with_their_errors_and_exclusions(project, kind, index, data):
    chosen = some_picks(data, project)
    moved = editing.move_picks(project, chosen, kind, index)
    arriving = sum(len(picks) for key, picks in chosen.items() if key != (kind, index))
    assert contents(moved) == contents(project)
    before, after = (editing.curve_at(state.table(kind), index) for state in (project, moved))
    assert len(after) == len(before) + arriving


@given(projects(), st.data())
def test_excluding_restoring_and_deleting_touch_the_chosen_picks_alone(project, data):
    chosen = some_picks(data, project)
    edits = (editing.exclude_picks, partial(editing.exclude_picks, excluded=False), editing.delete_picks)
    excluded, restored, deleted = (edit(project, chosen) for edit in edits)
    for kind, index, curve in project.curves():
        mask = np.isin(np.arange(len(curve)), chosen.get((kind, index), []))
        assert excluded.table(kind)[index] == replace(curve, excluded=curve.excluded | mask)
        assert restored.table(kind)[index] == replace(curve, excluded=curve.excluded & ~mask)
        assert deleted.table(kind)[index].t.tolist() == curve.t[~mask].tolist()
    assert contents(deleted)[1] == contents(project)[1]


@given(projects(), st.integers(0, 4), st.integers(0, 4))
def test_a_moved_branch_takes_its_reflections_and_waveguide(project, index, target):
    moved = editing.move_curve(project, "refracted", index, target)
    assert branch_of(moved, target) == branch_of(project, index)
    back = editing.move_curve(moved, "refracted", target, index)
    assert all(branch_of(back, n) == branch_of(project, n) for n in range(6))


@example(Project(refracted=(Curve(),), parameters=Parameters(waveguide_after=(1,))), 0)
@given(projects(), st.integers(0, 3))
def test_removing_an_inserted_branch_restores_the_project(project, index):
    wider = editing.insert_curve(project, "refracted", index)
    assert branch_of(wider, index) == branch_of(Project(), 0)
    assert branch_of(wider, index + 1) == branch_of(project, index)
    back = editing.remove_curves(wider, "refracted", [index])
    assert all(branch_of(back, n) == branch_of(project, n) for n in range(6))


@given(projects(), st.floats(0, 900), st.floats(0, 200), st.data())
def test_a_moved_pick_has_the_offset_and_time_asked_for_on_its_own_side(project, offset, time, data):
    project = editing.with_curve(project, "refracted", 0, Curve([-7, 2, 9], [1, 2, 3]))
    pick, source = data.draw(st.integers(0, 2)), project.parameters.source_x
    moved = editing.move_pick(project, "refracted", 0, pick, time=time, offset=offset)
    before, after = project.refracted[0], moved.refracted[0]
    assert (moved.offsets(after)[pick], moved.times(after)[pick]) == pytest.approx((offset, time), abs=1e-9)
    assert (after.x[pick] - source) * (before.x[pick] - source) >= 0
    assert np.delete(after.t, pick).tolist() == np.delete(before.t, pick).tolist()


@given(projects(), projects())
def test_appended_curves_keep_their_offsets_and_travel_times(project, other):
    def physical(*states):
        return np.array(
            sorted(
                (KINDS.index(kind), round(offset, 6), round(time + 1e-7 * np.pi, 5))
                for state in states
                for kind, _, curve in state.curves()
                for offset, time in zip(state.offsets(curve), state.times(curve), strict=True)
            )
        )

    joined = editing.append_project(project, other)
    assert physical(joined) == pytest.approx(physical(project, other), abs=1e-4)
    for kind, index, curve in project.curves():
        assert editing.is_blank(curve) or joined.table(kind)[index] == curve


def test_appended_reflections_and_waveguides_follow_their_branches():
    a, b, c = (Curve([x], [1]) for x in (1, 2, 3))
    other = Project(refracted=(b, b), reflected=(c,), parameters=Parameters(waveguide_after=(1,)))
    joined = editing.append_project(Project(refracted=(a,)), other)
    assert joined.refracted == (a, b, b)
    assert joined.reflected == (Curve(), Curve(), c)
    assert joined.parameters.waveguide_after == (2,)
    assert editing.append_project(Project(refracted=(a, a)), Project(reflected=(c,))).reflected == (c,)


def test_a_boundary_with_reflections_cannot_be_merged_away():
    curve = Curve([1, 2], [1, 2])
    with pytest.raises(HodographError) as refusal:
        editing.merge_branches(Project(refracted=(curve, curve), reflected=(curve,)), 0, 1)
    assert refusal.value.notice.code == "edit_strands_reflection"


def test_a_merge_does_not_bring_an_unticked_branch_into_the_run():
    project = Project(refracted=(Curve([1], [1], enabled=False), Curve([2], [2])))
    (merged,) = editing.merge_branches(project, 0, 1).refracted
    assert merged.x[merged.used].tolist() == [2]
