"""Boundaries as values, against the order of columns that the project file fixes."""

from hodograph.survey.editing import lowered_index
from hodograph.survey.project import Curve, Project
from hodograph.survey.reflector import Reflector


def test_the_columns_are_each_layers_base_and_then_its_interlayers():
    reflectors = [reflector for reflector, _ in Project(reflected=(Curve(),) * 4).reflections()]
    assert reflectors == [Reflector(0), Reflector(0, True), Reflector(1), Reflector(1, True)]
    assert reflectors == sorted(reflectors) == [*Reflector.under(0), *Reflector.under(1)]
    assert [reflector.column for reflector in reflectors] == [0, 1, 2, 3]


def test_a_reflection_follows_its_branch_down():
    assert Reflector(1, True).lowered(2) == Reflector(3, True)
    assert (lowered_index("refracted", 1, 2), lowered_index("reflected", 3, 2)) == (3, 7)
