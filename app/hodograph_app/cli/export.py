"""`hodograph export`: a project or its model in other formats, chosen by the names' endings."""

import argparse
from pathlib import Path

from hodograph.errors import HodographError, Notice
from hodograph.formats.opening import read_line
from hodograph.result import Result
from hodograph.survey.shots import is_line
from hodograph_app.cli import common, jobs, paper
from hodograph_app.cli.digest import Digest
from hodograph_app.output.export import PROJECT_SUFFIXES, SUFFIXES, check_suffix, export
from hodograph_app.output.paper import draft
from hodograph_app.state.engine import completed
from hodograph_app.text.i18n import tr
from hodograph_app.text.verdict import verdict_text

_ENDINGS = (*draft.SUFFIXES, *SUFFIXES)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file",
        type=common.path_argument,
        metavar="FILE",
        help=tr("a project, an INV1 file, a pick file, or a table of X,T column pairs"),
    )
    parser.add_argument(
        "targets",
        nargs="+",
        type=common.path_argument,
        metavar="OUT",
        help=tr("a file to write; its ending gives the format: {endings}").format(endings=" ".join(_ENDINGS)),
    )
    common.add_reading_arguments(parser)
    paper.add_arguments(parser, flag=False)
    jobs.add_arguments(parser)


def run(args: argparse.Namespace) -> int:
    file_jobs = jobs.open_file(args.file, args)
    for target in args.targets:
        check_suffix(target, _ENDINGS)
        if target.resolve() == args.file.resolve():
            raise HodographError("export_onto_input", file=str(target))
    reports = [target for target in args.targets if paper.is_report(target)]
    if reports and _is_whole_line(file_jobs, args):
        from hodograph_app.cli.line import write_reports

        write_reports(args, reports)
        args.targets = [target for target in args.targets if target not in reports]
        file_jobs = file_jobs if args.targets else []
    digest = Digest()
    try:
        whole = [_export_job(job, args, digest) for job in file_jobs]
    finally:
        for line in digest.lines():
            common.print_message(line)
    return 0 if all(whole) else common.BAD_INPUT


def _is_whole_line(file_jobs: list[jobs.Job], args: argparse.Namespace) -> bool:
    """Shots that share a line get one report, on the line. INV1's jobs, and a chosen shot, get their own."""
    if args.shot or args.job or not (len(file_jobs) > 1 or is_line(file_jobs[0].project)):
        return False
    try:
        return len(read_line(args.file, jobs.read_options(args)).line.shots) > 1
    except HodographError:
        return False


def _export_job(job: jobs.Job, args: argparse.Namespace, digest: Digest) -> bool:
    """Write all that can be written: a failed inversion does not hold back the picks."""
    notices = list(job.notices)
    result = None
    if any(target.suffix.lower() not in PROJECT_SUFFIXES for target in args.targets):
        try:
            result = jobs.solve(job, args)
            if any(map(paper.is_report, args.targets)):
                with common.progress_line(tr("Estimating the uncertainty…")) as progress:
                    result = completed(result, progress)
            notices += result.notices
        except HodographError as error:
            notices.append(error.notice)
    for target in args.targets:
        said = _write(job.numbered(target), job, result, args)
        notices += [notice for notice in said if notice not in notices]
    errors = [notice for notice in notices if notice.level == "error"]
    verdict = result.verdict if result else None
    if job.several:
        common.print_notices(errors, job.units, f"{job.label}: ")
        digest.add(job, [notice for notice in notices if notice.level != "error"], verdict)
    else:
        if verdict:
            common.print_message(verdict_text(verdict, job.units))
        common.print_notices([notice for notice in notices if notice.level != "error"], job.units)
        common.print_notices(errors, job.units)  # Last, where a terminal leaves them in view.
    return not errors


def _write(path: Path, job: jobs.Job, result: Result | None, args: argparse.Namespace) -> list[Notice]:
    try:
        if paper.is_report(path):
            _write_report(path, job, result, args)
            return []
        with common.progress_line(path.name) as progress:
            notices = export(path, job.project, result, job.units, progress, regional=bool(args.decimal_mark))
    except HodographError as error:
        return [error.notice]
    common.print_message(tr("Written: {path}").format(path=path))
    return notices


def _write_report(path: Path, job: jobs.Job, result: Result | None, args: argparse.Namespace) -> None:
    from hodograph_app.output.paper.shot import shot_draft

    if result is None:
        raise HodographError("export_needs_result", file=path.name)
    paper.write(path, args, job.project, lambda: shot_draft(job.project, result, job.units, job.notices))
