"""The menu in a curve's header that says what the curve is."""

from collections.abc import Callable
from functools import partial

from hodograph.survey import editing, waves
from hodograph.survey.phase import Phase
from hodograph.survey.project import Project, Tables
from hodograph.survey.reflector import Reflector
from hodograph_app.tables.commands import Command
from hodograph_app.text.i18n import tr
from hodograph_app.text.wording import curve_name


def role_commands(project: Project, phase: Phase, edit: Callable[[Project], None]) -> list[list[Command]]:
    """Its wave's branches, then its boundaries, then the waves. `edit` takes the changed project."""
    wave, kind = phase.wave, phase.kind
    tables = waves.tables_of(project, wave)
    branches = len(editing.trimmed(tables.refracted))
    deepest = Reflector.in_column(len(editing.trimmed(tables.reflected)) - 1).layer
    layers = range(max(branches - (kind == "refracted"), deepest + 2))

    def change(target: Phase) -> None:
        edit(waves.change_role(project, phase, target))

    def role(target: Phase, submenu: str = "") -> Command:
        name = curve_name(target.kind, target.column)
        return Command(name, partial(change, target), submenu=submenu, checked=target == phase)

    def swap_all() -> None:
        main = Tables(project.refracted, project.reflected)
        edit(waves.with_tables(project, *((Tables(), main) if wave == "P" else (main, Tables()))))

    other = waves.in_other_wave(project, phase)
    kinds = [
        Command(text, partial(change, phase if own == wave else other), checked=own == wave)
        for own, text in (("P", tr("P wave")), ("S", tr("S wave")))
    ]
    filled = sum(not editing.is_blank(curve) for *_, curve in project.curves())
    if len(waves.waves_in(project)) == 1 and filled > 1:
        text = tr("All the curves are S waves") if wave == "P" else tr("All the curves are P waves")
        kinds.append(Command(text, swap_all))
    return [
        [role(Phase(wave, "refracted", index)) for index in range(branches + (kind == "reflected"))],
        [
            *(role(Phase(wave, "reflected", layer)) for layer in layers),
            *(role(Phase(wave, "reflected", n, True), tr("Uniform interlayer")) for n in layers),
        ],
        kinds,
    ]
