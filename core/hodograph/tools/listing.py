"""Naming rows, picks and receivers in a notice."""

import numpy as np
from numpy.typing import ArrayLike

_MOST_RUNS = 12


def listed(indices: ArrayLike) -> str:
    """Indices from 0 as numbers from 1, with runs joined: "2, 5–9"."""
    numbers = np.unique(indices) + 1
    runs = np.split(numbers, np.flatnonzero(np.diff(numbers) > 1) + 1)
    words = [f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs[:_MOST_RUNS]]
    return ", ".join(words + ["…"] * (len(runs) > _MOST_RUNS))
