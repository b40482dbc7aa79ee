"""A file's line of shots as one project, and a saved project as a line."""

from collections.abc import Iterable
from dataclasses import replace

from hodograph.errors import HodographError, Notice, note
from hodograph.formats.options import Opened, OpenedLine, ReadOptions
from hodograph.formats.picks.shots import chosen_picks, shot_jobs
from hodograph.survey.display import PER_KM, PER_SECOND
from hodograph.survey.line_picks import line_picks
from hodograph.survey.project import Project
from hodograph.survey.shots import in_view, line_of, shot_count, turn_to


def line_jobs(opened: OpenedLine, options: ReadOptions, title: str) -> list[Opened]:
    """A job for each shot; or with `whole_line` one for them all, which has the chosen shot in view."""
    if not options.whole_line:
        return shot_jobs(opened, options, title)
    survey, said = chosen_picks(opened, replace(options, shot=None))
    if len(survey.sources) == 1:
        return shot_jobs(opened, replace(options, shot=None), title)
    if options.shot is None:
        return [
            Opened(
                in_view(Project(title), survey, survey.sources[0].id, together=True), _of_all(said.values())
            )
        ]
    # The chosen shot may have no picks on the chosen side. The nearest one that has some is shown then.
    source = min(survey.sources, key=lambda own: abs(opened.survey.number_of(own.id) - (options.shot or 0)))
    return [Opened(in_view(Project(title), survey, source.id), said[source.id])]


def project_job(opened: Opened, options: ReadOptions) -> Opened:
    """A saved project as one job: the chosen shot of its line, or else the shot that was in view."""
    count = shot_count(project := opened.project)
    if count == 1 or options.whole_line:
        return opened
    if options.shot is None:
        said = note("project_one_of_line", number=line_of(project).position + 1, count=count)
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
    return OpenedLine(line_picks(project).survey, opened.notices, *scales, project=project)


def _of_all(of_each: Iterable[Iterable[Notice]]) -> tuple[Notice, ...]:
    """Each thing said of the file once. What is said of each shot's phases is summed over the shots.

    The relief matters to one shot alone: the line allows for it.
    """
    said: dict[str, Notice] = {}
    for notice in (notice for own in of_each for notice in own if notice.code != "shots_relief"):
        summed = notice.code.startswith("phase") and "count" in notice.values
        key = repr(
            (notice.code, [item for item in notice.values.items() if not summed or item[0] != "count"])
        )
        count = (
            {"count": notice.values["count"] + said[key].values["count"]} if summed and key in said else {}
        )
        said[key] = replace(notice, values={**notice.values, **count}, place=None)
    return tuple(said.values())
