"""Spreads with known answers."""

from dataclasses import dataclass, replace

import numpy as np

from hodograph.survey.line import SurveyLine
from hodograph.tools.refractor.spread import spread_of_line
from refractor.fermat import depth, first_arrivals

RECEIVERS = np.arange(25) * 0.005
LAYOUTS = ([0, 1], [0, 1], [0, 0.5, 1], [-0.15, 0, 0.43, 1, 1.2], [-0.04, 1.04], [0.2, 0.8])


def spread_of(shot_x, x, t, **known):
    return replace(spread_of_line(SurveyLine(shot_x, x, t)), **known)


@dataclass
class Survey:
    velocities: list
    boundaries: list
    shots: list
    receivers: np.ndarray

    def __post_init__(self):
        self.shot_x, self.x, self.t, self.wave = first_arrivals(
            self.velocities, self.boundaries, self.shots, self.receivers
        )

    def spread(self, noise=0.0, random=None, **known):
        t = self.t + (random or np.random.default_rng(0)).normal(0, noise, len(self.t))
        return spread_of(self.shot_x, self.x, t, **known)

    def table(self, scale=1):
        rows = np.column_stack([self.shot_x, self.x, self.t]) * scale
        return "shot_x\treceiver_x\tt\n" + _lines(rows)

    def phases(self, **slower):
        """A table with a phase for each keyword, whose times are so many times the survey's."""
        rows = (
            f"{shot:.9g}\t{x:.9g}\t{t * factor:.9g}\t{name}\n"
            for name, factor in slower.items()
            for shot, x, t in zip(self.shot_x, self.x, self.t, strict=True)
        )
        return "shot_x\treceiver_x\tt\tphase\n" + "".join(rows)

    def pairs(self):
        columns = [values[self.shot_x == shot] for shot in self.shots for values in (self.x, self.t)]
        return "X\tT\tX\tT\n" + _lines(np.column_stack(columns))


def _lines(rows):
    return "".join("\t".join(f"{value:.9g}" for value in row) + "\n" for row in rows)


def two_layers(dip=5.0, shots=(0, 0.12), middle_depth=0.012):
    boundary = (middle_depth - 0.06 * np.tan(np.radians(dip)), dip)
    return Survey([0.8, 2.6], [boundary], list(shots), RECEIVERS)


def three_layers(shots=(0, 0.12)):
    return Survey([0.5, 1.5, 4.0], [(0.003, 1.0), (0.017, -3.0)], list(shots), RECEIVERS)


def random_survey(seed, layers):
    """From 115 m to 60 km long. Every head wave arrives first at two or more receivers of two curves."""
    random = np.random.default_rng(seed)
    while True:
        length, count = random.choice([0.115, 0.24, 5, 60]), random.choice([12, 24, 24, 48])
        contrasts = random.uniform(1.3, 3.5 if layers == 2 else 2.2, layers - 1)
        dips = random.choice([0, 1, 1, 1], layers - 1) * random.uniform(-12, 12, layers - 1) / (layers - 1)
        middles = length * random.uniform(0.03, 0.14, layers - 1).cumsum()
        boundaries = list(zip(middles - np.tan(np.radians(dips)) * length / 2, dips, strict=True))
        shots = length * np.array(LAYOUTS[random.integers(len(LAYOUTS))])
        ends = np.array([min(0, shots[0]), max(length, shots[-1])])
        if np.diff([0 * ends, *(depth(item, ends) for item in boundaries)], axis=0).min() < 0.008 * length:
            continue
        velocities = np.cumprod([random.uniform(0.4, 2), *contrasts])
        survey = Survey(list(velocities), boundaries, list(shots), np.linspace(0, length, count + 1))
        curve = np.searchsorted(shots, survey.shot_x) * 2 + (survey.x > survey.shot_x)
        if all(
            np.sum(np.bincount(curve[survey.wave == wave]) >= 2) >= 1 + (wave > 0) for wave in range(layers)
        ):
            return survey


def found_and_true(result, survey):
    """The values, errors and truth of all velocities, dips, and depths under the first and last shot."""
    found, truth = list(result.velocities), list(survey.velocities)
    for refractor, boundary in zip(result.refractors, survey.boundaries, strict=True):
        found += [refractor.dip, refractor.depths[0].vertical, refractor.depths[-1].vertical]
        truth += [boundary[1], *depth(boundary, [min(survey.shots), max(survey.shots)])]
    return *np.array(found).T, np.array(truth)


def warnings_of(result):
    return {notice.code.removeprefix("refractor_") for notice in result.notices if notice.level == "warning"}
