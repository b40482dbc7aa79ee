"""Tables of several shots that no "shot" header announces."""

import numpy as np

from hodograph.errors import HodographError, Notice, warning
from hodograph.formats.options import Role
from hodograph.formats.tables.block import Block
from hodograph.survey.line import SurveyLine
from hodograph.survey.project import Curve
from hodograph.survey.source_position import growth, indicated_source

_FEWEST_PICKS_A_SHOT = 4
_GROWS = 0.8
"""The rank correlation of time with distance that a shot's picks pass even when noisy."""

_CLEARLY_BETTER = 0.25
"""How much of the other reading's shortfall from a perfect correlation the chosen one may leave."""


def bare_shot_roles(sheet: Block) -> tuple[Role, ...] | None:
    """Three columns without headers are shot, receiver and time if the numbers themselves say so.

    The times must grow with the distance between the first two, and clearly better than with the second
    alone. Otherwise the first could as well number the branches, or the second hold offsets.
    """
    columns = [column for column, content in enumerate(sheet.contents) if content != "blank"]
    if len(columns) != 3 or any(sheet.headers[c].text or sheet.contents[c] != "numbers" for c in columns):
        return None
    shot, receiver, t = (sheet.values[column][sheet.complete(columns)] for column in columns)
    if not 0 < _FEWEST_PICKS_A_SHOT * len(np.unique(shot)) <= len(shot):
        return None
    from_shot, from_zero = growth(np.abs(receiver - shot), t), growth(np.abs(receiver), t)
    if from_shot < _GROWS or 1 - from_shot >= _CLEARLY_BETTER * (1 - from_zero):
        return None
    roles: dict[int, Role] = dict(zip(columns, ("shot", "x", "t"), strict=True))
    return tuple(roles.get(column, "skip") for column in range(sheet.width))


def reversed_roles(sheet: Block) -> tuple[Role, ...] | None:
    """The roles in a table headed like "Distance, Forward, Reverse". Each time may have its own distance."""
    numeric = {c: sheet.headers[c] for c, content in enumerate(sheet.contents) if content == "numbers"}
    times = {c: header.says for c, header in numeric.items() if header.meaning in ("t", "unknown")}
    forward, reverse = ([c for c in times if word in times[c]] for word in ("forward", "reverse"))
    distances = [c for c, header in numeric.items() if header.meaning == "x"]
    if len(forward) != 1 or len(reverse) != 1 or forward == reverse or len(distances) not in (1, 2):
        return None
    roles: dict[int, Role] = {**dict.fromkeys(distances, "x"), forward[0]: "t", reverse[0]: "reverse"}
    return tuple(roles.get(column, "skip") for column in range(sheet.width))


def line_of_reversed(forward: Curve, reverse: Curve) -> tuple[SurveyLine, Notice]:
    """Both curves on one line, the forward one first, and a warning that says where their shots were put.

    If both grow with X, then X is each pick's distance from its own shot, and the receivers are taken to
    be the same for both.
    """
    if min(len(np.unique(curve.x[curve.t > 0])) for curve in (forward, reverse)) < 2:
        raise HodographError("table_bad_reverse")
    receivers, code = reverse.x, "table_reversed_shots"
    if min(growth(curve.x, curve.t) for curve in (forward, reverse)) > 0:
        first, second = 0.0, float(forward.x.max() + reverse.x.min())
        receivers, code = second - reverse.x, "table_reversed_offsets"
    else:
        first, second = (indicated_source(curve.x, curve.t) for curve in (forward, reverse))
    line = SurveyLine(
        np.repeat([first, second], [len(forward), len(reverse)]),
        np.r_[forward.x, receivers],
        np.r_[forward.t, reverse.t],
        np.r_[forward.error, reverse.error],
    )
    return line, warning(code, forward=first, reverse=second)
