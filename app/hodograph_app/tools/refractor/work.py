"""The spread that the project holds, as the tool's widgets share it."""

from dataclasses import asdict, replace
from typing import Any

from hodograph.formats.tools.refractor_work import REFRACTOR_WORK
from hodograph.survey.project import Project
from hodograph.tools.refractor import editing, line_link
from hodograph.tools.refractor.result import Interpretation
from hodograph.tools.refractor.spread import MOST_LAYERS, Crossovers, Shot, Spread
from hodograph_app.state.document import Document
from hodograph_app.text.units import Units
from hodograph_app.tools.kept_work import KeptWork


class Work(KeptWork[Spread]):
    """`latest` is the last section that was computed.

    `spread` shows the project's survey, and edits go there. Only a project of an earlier release may have
    picks that are the tool's own.
    """

    def __init__(self, document: Document) -> None:
        super().__init__(document, REFRACTOR_WORK)
        self.latest: Interpretation | None = None
        self._in_use: tuple[Project | None, Spread] = None, Spread()

    @property
    def spread(self) -> Spread:
        if self._in_use[0] is not (project := self.document.project):
            self._in_use = project, line_link.spread_in_use(self.shown, project)
        return self._in_use[1]

    @property
    def on_survey(self) -> bool:
        return not self.shown.shots

    def whole(self) -> Spread:
        super().whole()
        return self.spread

    def store(self, spread: Spread) -> None:
        project = self.document.project
        self._keep(
            *(line_link.carried_back(project, self.shown, spread) if self.on_survey else (project, spread))
        )

    def move_to_survey(self) -> None:
        self._keep(*line_link.moved_to_survey(self.document.project, self.shown, replacing=False))

    def take_survey(self) -> None:
        """Give up the tool's own shots."""
        self._keep(self.document.project, replace(self.shown, shots=(), surface=()))

    def _keep(self, project: Project, spread: Spread) -> None:
        shots = list(spread.shots)
        while shots and shots[-1] == Shot():
            shots.pop()
        before, after = vars(self.shown), vars(replace(spread, shots=tuple(shots)))
        data = self.data_with(**{name: value for name, value in after.items() if value != before[name]})
        extras = {key: value for key, value in project.extras.items() if key != REFRACTOR_WORK.key}
        self.document.edit(replace(project, extras=extras | ({REFRACTOR_WORK.key: data} if data else {})))

    def load(self, spread: Spread) -> None:
        """Take a spread in place of the survey. A project without units or picks takes units that suit it."""
        project = self.document.project
        short = all(shot.curve.t.max(initial=0) < 1 for shot in spread.shots)
        if short and project.extras.keys() <= {REFRACTOR_WORK.key} and not len(self.document.survey.picks):
            project = replace(project, extras={**project.extras, "units": asdict(Units("m", "ms"))})
        self._keep(*line_link.moved_to_survey(project, spread, replacing=True))

    def find_shift(self, wanted: bool = True) -> None:
        self.store(replace(self.spread, time_shift="auto" if wanted else None))

    def crossovers(self, index: int, direction: int) -> Crossovers:
        """A curve's split as it stands: the interpreter's own, and the automatic one beyond that."""
        shot = editing.shot_at(self.spread, index)
        own = shot.crossovers(direction) or ()
        for curve in self.latest.curves if self.latest else ():
            if (curve.shot, curve.shot_x, curve.direction) == (index, shot.x, direction):
                return *own, *(max([offset, *own]) for offset in curve.crossovers[len(own) :])
        return own

    def move_crossover(self, index: int, direction: int, number: int, x: float) -> None:
        shot_x = editing.shot_at(self.spread, index).x
        if shot_x is not None:
            moved = editing.move_crossover(
                self.crossovers(index, direction), number, direction * (x - shot_x)
            )
            self.store(editing.with_crossovers(self.spread, index, direction, moved))

    def assign_picks(self, picks: dict[int, Any], wave: int) -> None:
        """Give picks, listed by shot, to a wave. Neighbours follow where the order of waves needs it."""
        spread = self.spread
        for index, chosen in picks.items():
            shot = spread.shots[index]
            if shot.x is None:
                continue
            for direction in (-1, 1):
                offsets = direction * (shot.curve.x - shot.x)
                crossovers, mine = self.crossovers(index, direction), offsets[chosen][offsets[chosen] > 0]
                for offset in (mine.min(), mine.max()) if len(mine) else ():
                    crossovers = editing.assign_pick(offsets, crossovers, float(offset), wave)
                    spread = editing.with_crossovers(spread, index, direction, crossovers)
        self.store(replace(spread, layers=spread.layers and max(spread.layers, wave + 1)))

    @property
    def wave_count(self) -> int:
        """How many waves a pick may be given to: those found, and one more."""
        return min(MOST_LAYERS, len(self.latest.velocities) + 1 if self.latest else 2)

    @property
    def split_by_hand(self) -> bool:
        return any(shot.left or shot.right for shot in self.spread.shots)

    def split_automatically(self) -> None:
        self.store(editing.split_automatically(self.spread))
