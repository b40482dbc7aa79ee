"""What a further layer must gain, and how far apart two models must be for the picks to decide.

All figures are natural logarithms of odds. A χ² or a deviance counts twice as much.
"""

import math

_FIRST_BOUNDARY = 0.7
"""Ground with one boundary is nearly as common as ground with none, so the first costs little."""

_FURTHER_BOUNDARY = 2.0
"""The odds against each further boundary that one shot sees, beyond what its own unknowns cost."""

CLEAR_EVIDENCE = 3.0
"""Odds of twenty to one, from which Kass and Raftery (1995) call evidence strong."""


def layering_penalty(boundaries: float, shots: int = 1) -> float:
    """The log of the prior odds against ground with this many boundaries.

    Shots along one line share their errors, so their evidence adds up faster than it should. The penalty
    therefore grows with the logarithm of their number, as Schwarz's (1978) does with the picks.
    """
    further = max(boundaries - 1, 0) * _FURTHER_BOUNDARY * (1 + math.log(shots))
    return min(boundaries, 1) * _FIRST_BOUNDARY + further
