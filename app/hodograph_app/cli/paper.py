"""The illustrated report on the command line. Qt is loaded only when one is asked for."""

import argparse
from dataclasses import replace
from pathlib import Path

from hodograph.errors import HodographError
from hodograph.survey.project import Project
from hodograph_app.cli import common
from hodograph_app.output.paper.draft import SUFFIXES, Drafter
from hodograph_app.text.i18n import tr
from hodograph_app.text.wording import describe


def add_arguments(parser: argparse.ArgumentParser, *, flag: bool = True) -> None:
    """Add --illustrated, unless the command names the file in another way, and the report's flags."""
    group = parser.add_argument_group(tr("the illustrated report"))
    if flag:
        text = tr("write the illustrated report to this .pdf or .odt file")
        group.add_argument("--illustrated", type=_report_path, metavar="FILE", help=text)
    group.add_argument("--title", metavar="TEXT", help=tr("its title (default: the project's)"))
    group.add_argument("--author", metavar="TEXT", default="", help=tr("its author"))
    group.add_argument("--black-and-white", action="store_true", help=tr("set it without colour"))
    group.add_argument("--no-appendix", action="store_true", help=tr("leave out its long tables"))


def _report_path(text: str) -> Path:
    if not is_report(path := common.path_argument(text)):
        refusal = HodographError("export_unknown_format", file=path.name, endings=" ".join(SUFFIXES))
        raise argparse.ArgumentTypeError(describe(refusal.notice))
    return path


def is_report(path: Path) -> bool:
    return path.suffix.lower() in SUFFIXES


def write(path: Path, args: argparse.Namespace, project: Project, drafter: Drafter) -> None:
    from hodograph_app.output.paper.saving import save_report, usual_cover

    cover = replace(usual_cover(project), author=args.author, monochrome=args.black_and_white)
    title = cover.title if args.title is None else args.title
    save_report(path, drafter, replace(cover, title=title, appendix=not args.no_appendix))
    common.print_message(tr("Written: {path}").format(path=path))
