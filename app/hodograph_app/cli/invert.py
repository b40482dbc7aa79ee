"""`hodograph invert`: the velocity-depth curve for each job in each file."""

import argparse
import glob
import traceback
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from hodograph.errors import HodographError, Notice, notice_of
from hodograph.formats.models.result_json import result_data
from hodograph.result import Result, Verdict
from hodograph_app.cli import common, jobs
from hodograph_app.cli.digest import Digest
from hodograph_app.output.export import write_results
from hodograph_app.output.report.inversion import report_text, summary_text
from hodograph_app.text.i18n import counted, mark, tr

_RESULT_SUFFIXES = (".OUT", ".ANG", ".DAT")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "files",
        nargs="+",
        type=common.path_argument,
        metavar="FILE",
        help=tr("a project, an INV1 file, a pick file, or a table of X,T column pairs"),
    )
    parser.add_argument(
        "--report", action="store_true", help=tr("print the whole report, not only its summary")
    )
    common.add_shared_arguments(parser)
    jobs.add_arguments(parser)


def run(args: argparse.Namespace) -> int:
    paths = [match for pattern in args.files for match in _expand(pattern)]
    batch = _Batch(args, len(paths) > 1)
    try:
        for number, path in enumerate(paths, 1):
            if batch.many_files:
                common.print_message(f"[{number}/{len(paths)}] {path}")
            batch.run_file(path)
    finally:  # The results of an interrupted batch must not go without their warnings.
        batch.print_summary()
    return batch.exit_code


def _expand(pattern: Path) -> list[Path]:
    """Windows shells leave wildcards to the program."""
    is_wild = any(sign in str(pattern) for sign in "*?")
    matches = sorted(glob.glob(str(pattern).replace("[", "[[]"))) if is_wild else []  # noqa: PTH207
    return [Path(match) for match in matches] or [pattern]


@dataclass
class _Batch:
    """Goes on past any job that fails, and keeps the count. A batch's messages wait for its end."""

    args: argparse.Namespace
    many_files: bool
    exit_code: int = 0
    solved: int = 0
    warned: int = 0
    failed: list[str] = field(default_factory=list)
    folders: set[str] = field(default_factory=set)
    digest: Digest = field(default_factory=Digest)

    def run_file(self, path: Path) -> None:
        with self._surviving(str(path)):
            file_jobs, folder = jobs.open_file(path, self.args), self._folder(path)
            for job in file_jobs:
                with self._surviving(job.label, job):
                    self._run_job(job, folder)

    def print_summary(self) -> None:
        for line in self.digest.lines():
            common.print_message(line)
        if self.digest.abridged and not (self.args.report or self.args.json):
            common.print_message(tr("With --report or --json, each job has its own messages in full."))
        if self.solved + len(self.failed) > 1:
            template = mark("Inverted {count} [job|jobs], {warned} with warnings; {failed} failed.")
            common.print_message(counted(template, self.solved, warned=self.warned, failed=len(self.failed)))
            for label in self.failed:
                common.print_message("  " + tr("Failed: {name}").format(name=label))

    def _run_job(self, job: jobs.Job, folder: Path | None) -> None:
        try:
            result = jobs.solve(job, self.args)
        except HodographError:
            self._tell(job, job.notices, None)
            raise
        self._tell(job, (*result.notices, *job.notices), result.verdict)
        self._print(job, result)
        if folder:
            stem = job.numbered(job.path).stem
            write_results(folder, stem, result, job.units, job=job.number, notices=job.notices)
            _save_pictures(result, folder, stem, job)
            common.print_message(tr("Written: {path}").format(path=folder))
        self.solved += 1
        self.warned += any(notice.level == "warning" for notice in (*job.notices, *result.notices))

    def _tell(self, job: jobs.Job, notices: Sequence[Notice], verdict: Verdict | None) -> None:
        if self.many_files or job.several:
            self.digest.add(job, notices, verdict)
        else:
            common.print_notices(notices, job.units)

    def _print(self, job: jobs.Job, result: Result) -> None:
        if self.args.json:
            data = (
                {"file": str(job.path), "job": job.number} | result_data(result) | common.verdict_keys(result)
            )
            common.print_json(data, (*result.notices, *job.notices))
            return
        if self.many_files or job.several:
            common.print_result(f"\n== {job.label} ==")
        whole = self.args.report
        common.print_result(
            report_text(result, job.units, notices=job.notices) if whole else summary_text(result, job.units)
        )

    def _folder(self, path: Path) -> Path | None:
        """INV1's file names are fixed, so each file of a batch gets a folder of its own.

        So does a file that its own results could replace.
        """
        out: Path | None = self.args.out
        if out is None:
            return None
        is_at_risk = path.suffix.upper() in _RESULT_SUFFIXES and path.resolve().parent == out.resolve()
        if not (self.many_files or is_at_risk):
            return out
        name, count = path.stem, 1
        while name.casefold() in self.folders or (out / name).resolve() == path.resolve():
            count += 1
            name = f"{path.stem}-{count}"
        self.folders.add(name.casefold())
        return out / name

    @contextmanager
    def _surviving(self, label: str, job: jobs.Job | None = None) -> Iterator[None]:
        try:
            yield
        except (HodographError, MemoryError) as error:
            common.print_notices([notice_of(error)], job.units if job else self.args.units, f"{label}: ")
            self.failed.append(label)
            self.exit_code = self.exit_code or common.BAD_INPUT
        except BrokenPipeError:
            raise
        except Exception as error:
            frame = traceback.extract_tb(error.__traceback__)[-1]
            template = tr("{name}: Hodograph itself failed. Please report this, with the file: {details}")
            details = f"{error!r} ({Path(frame.filename).name}:{frame.lineno})"
            common.print_message(template.format(name=label, details=details))
            self.failed.append(label)
            self.exit_code = common.FAULT


def _save_pictures(result: Result, folder: Path, stem: str, job: jobs.Job) -> None:
    from hodograph_app.output.pictures import save_pictures

    save_pictures(result, folder, stem, job.units)
