"""Programs that edit a line through the released names, and surveyors' short headers."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from hodograph import SurveyLine, load
from hodograph.formats.options import ReadOptions
from hodograph.formats.tables.ground import read_ground
from hodograph.survey.shots import survey_of


def test_replace_changes_the_ground_and_the_other_shots_of_a_line():
    project = load(Path(__file__).with_name("version-1-line.hodo"))
    line, ground = project.line, ((0.0, 0.1), (9.0, 0.2))
    assert replace(line, others=line.others, position=line.position, surface=line.surface) == line
    edited = replace(project, line=replace(line, others=line.others[:1], surface=ground))
    assert (edited.line.others, survey_of(edited).ground) == (line.others[:1], ground)
    assert len(survey_of(edited).sources) == 2


def test_replace_gives_a_line_other_picks_without_naming_depths_or_records():
    line = SurveyLine([0, 0, 3], [1, 2, 1], [0.5, 1, 1])
    names = [
        "shot_x",
        "receiver_x",
        "t",
        "error",
        "shot_elevation",
        "receiver_elevation",
        "phase",
        "excluded",
    ]
    assert replace(line, **{name: getattr(line, name)[:2] for name in names}) == line[np.arange(2)]


@pytest.mark.parametrize("header", ["Station E N Z", "Pt E N RL", "N X Y H", "№ Восток Север Отметка"])
def test_short_headers_put_stations_on_the_map(header):
    rows = [[str(n + 1), str(400_000 + 3 * n), str(6_000_000 + 4 * n), str(50 + n)] for n in range(5)]
    ground, _ = read_ground([header.split(), *rows], ReadOptions(1000.0))
    assert np.array(ground) == pytest.approx(np.array([(0.005 * n, 0.05 + 0.001 * n) for n in range(5)]))
