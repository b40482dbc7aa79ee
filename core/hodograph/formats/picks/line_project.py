"""A file's line of shots as one project, and a saved project as a line."""

from collections.abc import Sequence
from dataclasses import replace

from hodograph.errors import HodographError, Notice, note
from hodograph.formats.options import Opened, OpenedLine, ReadOptions
from hodograph.formats.picks.shots import shot_jobs
from hodograph.survey.display import PER_KM, PER_SECOND
from hodograph.survey.line import SurveyLine
from hodograph.survey.shots import join_shots, line_picks, number_in_view, shot_count, turn_to


def line_jobs(opened: OpenedLine, options: ReadOptions, title: str) -> list[Opened]:
    """A job for each shot; or with `whole_line` one for them all, which has the chosen shot in view."""
    if not options.whole_line:
        return shot_jobs(opened, options, title)
    jobs = shot_jobs(opened, replace(options, shot=None), title)
    return jobs if len(jobs) == 1 else [_joined(jobs, opened.line, title, options.shot)]


def project_job(opened: Opened, options: ReadOptions) -> Opened:
    """A saved project as one job: the chosen shot of its line, or else the shot that was in view."""
    count = shot_count(project := opened.project)
    if count == 1 or options.whole_line:
        return opened
    if options.shot is None:
        said = note("project_one_of_line", number=number_in_view(project) + 1, count=count)
        return Opened(project, (*opened.notices, said))
    if not 0 <= options.shot < count:
        raise HodographError("shots_no_such_shot", number=options.shot + 1, count=count)
    return Opened(turn_to(project, options.shot), opened.notices)


def project_line(opened: Opened, file: str) -> OpenedLine:
    """The line that a saved project holds."""
    if shot_count(project := opened.project) == 1:
        raise HodographError("file_one_source", file=file)
    units = project.extras.get("units")
    length, time = (units.get(name) if isinstance(units, dict) else "" for name in ("length", "time"))
    scales = (
        next((scale for name, scale in PER_KM.items() if name == length), 1.0),
        PER_SECOND["ms" if time == "ms" else "s"],
    )
    return OpenedLine(line_picks(project).line, opened.notices, *scales, project=project)


def _joined(jobs: Sequence[Opened], line: SurveyLine, title: str, in_view: int | None) -> Opened:
    project = replace(join_shots([job.project for job in jobs], line.surface), title=title)
    if in_view is None:
        return Opened(project, _of_all(jobs))
    distances = [abs(job.project.parameters.source_x - line.shots[in_view]) for job in jobs]
    number = distances.index(min(distances))
    return Opened(turn_to(project, number), jobs[number].notices)


def _of_all(jobs: Sequence[Opened]) -> tuple[Notice, ...]:
    """Each thing said of the file once. What is said of each shot's phases is summed over the shots.

    The relief matters to one shot alone: the line allows for it.
    """
    said: dict[str, Notice] = {}
    for notice in (notice for job in jobs for notice in job.notices if notice.code != "shots_relief"):
        summed = notice.code.startswith("phase") and "count" in notice.values
        key = repr(
            (notice.code, [item for item in notice.values.items() if not summed or item[0] != "count"])
        )
        count = (
            {"count": notice.values["count"] + said[key].values["count"]} if summed and key in said else {}
        )
        said[key] = replace(notice, values={**notice.values, **count}, place=None)
    return tuple(said.values())
