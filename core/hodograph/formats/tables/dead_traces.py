"""Traces that a picking program lists although they were not picked."""

import numpy as np
from numpy.typing import ArrayLike

from hodograph.errors import Notice, warning
from hodograph.survey.line import SurveyLine


def without_dead_traces(line: SurveyLine, numbers: ArrayLike) -> tuple[SurveyLine, list[Notice]]:
    """Leave out each time of 0 away from its shot. `numbers` are the file's lines."""
    dead = (line.t == 0) & (line.offset > 0)
    if not dead.any() or dead.all():
        return line, []
    listed = ", ".join(map(str, np.asarray(numbers)[dead][:100]))
    return line[~dead], [warning("file_dead_traces", count=int(dead.sum()), lines=listed)]
