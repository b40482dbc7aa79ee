"""The messages of a batch: each cause once, however many jobs share it, and each job's verdict."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from hodograph.errors import Notice
from hodograph.result import Verdict
from hodograph_app.cli.jobs import Job
from hodograph_app.output.report.lines import cause_line
from hodograph_app.text.causes import LEVELS, Cause, causes
from hodograph_app.text.i18n import counted
from hodograph_app.text.verdict import verdict_text


class Digest:
    """A shared cause is told in the words of the first job that has it."""

    def __init__(self) -> None:
        self._shared: dict[tuple[str, str], tuple[list[Cause], list[Job]]] = {}
        self._verdicts: list[str] = []

    def add(self, job: Job, notices: Iterable[Notice], verdict: Verdict | None) -> None:
        for cause in causes(notices):
            told, jobs = self._shared.setdefault((cause.level, cause.first.code), ([], [job]))
            if jobs[0] is job:
                told.append(cause)
            elif jobs[-1] is not job:
                jobs.append(job)
        if verdict is not None:
            self._verdicts.append(f"{job.label}: {verdict_text(verdict, job.units)}")

    @property
    def abridged(self) -> bool:
        """Whether some job's messages are told in another's words."""
        return any(len(jobs) > 1 for _, jobs in self._shared.values())

    def lines(self) -> Iterator[str]:
        for key in sorted(self._shared, key=lambda key: LEVELS.index(key[0])):
            told, (first, *others) = self._shared[key]
            yield from (f"{first.label}: {cause_line(cause, first.units)}" for cause in told)
            if others:
                yield "  " + counted(
                    "Likewise in {count} more [job|jobs]: {names}", len(others), names=_names(others, first)
                )
        yield from self._verdicts


def _names(jobs: list[Job], first: Job) -> str:
    """Such as "2–5, 9; other.sgt (3); third.csv". The first job's file has been named already."""
    names = []
    for path, group in groupby(jobs, lambda job: job.path):
        numbers = [job.number for job in group if job.several]
        runs = [
            [number for _, number in run] for _, run in groupby(enumerate(numbers), lambda p: p[1] - p[0])
        ]
        listed = ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
        if listed:
            names.append(listed if path == first.path else f"{path} ({listed})")
        else:
            names.append(str(path))
    return "; ".join(names)
