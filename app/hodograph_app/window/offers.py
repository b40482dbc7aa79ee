"""The banner that offers the next step when a message has an obvious remedy."""

from collections.abc import Callable, Iterator
from dataclasses import asdict, replace
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QObject

from hodograph.errors import Notice
from hodograph.inversion.wave_type import looks_like_shear
from hodograph.result import Result
from hodograph.survey.display import SITE_REACH, reach
from hodograph.survey.editing import curve_at, is_blank
from hodograph.survey.phase import Phase
from hodograph.survey.plausibility import looks_like_metres
from hodograph.survey.project import Project, Tables
from hodograph.survey.reflector import Reflector
from hodograph.survey.shots import is_line
from hodograph.survey.waves import change_role, tables_of, waves_in, with_tables
from hodograph_app.state.document import Document
from hodograph_app.state.engine import has_picks
from hodograph_app.tables.findings import was_split, with_found_branches
from hodograph_app.text.i18n import tr
from hodograph_app.text.units import Units
from hodograph_app.widgets.banner import Banner
from hodograph_app.window.first_split import FirstSplit
from hodograph_app.window.inversion import Inversion
from hodograph_app.window.run_commands import RunCommands
from hodograph_app.window.tool_menu import Tools

_SITE_UNITS = Units("m", "ms")

_WAVE_ASKED = "wave_asked"
"""The key in the project file that keeps the question about S waves from being asked again."""


class Offer(NamedTuple):
    key: str
    text: str
    button: str
    accept: Callable[[], object]
    decline: tuple[str, Callable[[], object]] | None = None
    """The text and the slot of a second button. Closing the banner does the same."""


class Offers(QObject):
    """One offer at a time. One that the user hides stays hidden until another project is opened."""

    def __init__(
        self,
        document: Document,
        runner: Inversion,
        run: RunCommands,
        tools: Tools,
        split: FirstSplit,
        banner: Banner,
    ) -> None:
        super().__init__(banner)
        self._document, self._runner, self._run, self._tools = document, runner, run, tools
        self._split, self._banner = split, banner
        self._hidden: set[str] = set()
        self._shown: Offer | None = None
        self._switch: tuple[Units, Project] | None = None
        banner.close_button.clicked.connect(self._hide)
        document.replaced.connect(self._hidden.clear)
        runner.changed.connect(self.refresh)

    def note_switch(self, before: Units) -> None:
        """Picks pasted in the wrong units look right after a switch only if their numbers are kept."""
        self._switch = before, self._document.project
        self._hidden.discard("switch")
        self.refresh()

    def refresh(self) -> None:
        waiting = self._runner.busy and self._runner.result is not None
        for button in (self._banner.button, self._banner.other_button):
            button.setEnabled(not waiting)
        if waiting:
            return
        offer = next((offer for offer in self._offers() if offer.key not in self._hidden), None)
        if offer is None:
            self._banner.hide()
        else:
            self._shown = offer
            self._banner.say("note", offer.text, offer.button, offer.accept, other=offer.decline)

    def _offers(self) -> Iterator[Offer]:
        project, runner = self._document.project, self._runner
        if self._switch is not None and self._switch[1] is project and has_picks(project):
            text = tr("The picks were converted to the new units. Were their numbers in these units already?")
            yield Offer("switch", text, tr("Keep the numbers"), partial(self._keep_numbers, self._switch[0]))
        in_km = self._document.units == Units()
        if in_km and looks_like_metres(project):
            text = tr("In km and s these picks mean loose soil kilometres deep. Are they in m and ms?")
            yield Offer("site", text, tr("Read them in m and ms"), self._read_as_site)
        notices = runner.fresh.notices if runner.fresh else ()
        if runner.failure and runner.failure.code.startswith("source_elsewhere"):
            text = tr("The picks seem to come from a source at another place on the line.")
            move = partial(self._set, source_x=runner.failure.values["found"])
            yield Offer("source", text, tr("Move the source there"), move)
        if runner.failure or any(notice.code == "absurd_velocity" for notice in notices):
            yield from self._other_units()
        if runner.failure and runner.failure.code == "refused_for_shape":
            yield from self._remedy(runner.failure.values["shape"])
        for notice in notices:
            yield from self._remedy(notice)
        asked = _WAVE_ASKED in project.extras or is_line(project) or "S" in waves_in(project)
        if runner.fresh and not asked and looks_like_shear(runner.fresh):
            text = tr("These velocities are too low for P waves at such depths. Are these S waves?")
            keep = partial(self._document.edit_extra, _WAVE_ASKED, True)
            yield Offer("wave", text, tr("Yes, S waves"), self._make_shear, (tr("No, P waves"), keep))
        if runner.fresh and was_split(runner.fresh, project) and not self._split.stands:
            text = tr(
                "The branches were found automatically. To adjust them, drag a dashed line on the plot."
            )
            yield Offer("split", text, tr("Put them in the table"), partial(self._keep_split, runner.fresh))
        if runner.fresh and "units" not in project.extras and reach(project) < SITE_REACH:
            show = partial(self._document.edit_extra, "units", asdict(_SITE_UNITS))
            text = tr("So short a spread is easier to read in metres and milliseconds.")
            yield Offer("short", text, tr("Show it in m and ms"), show)

    def _other_units(self) -> Iterator[Offer]:
        from hodograph_app.dialogs.questions import likely_units, units_name

        project = self._document.project
        for units, converted in likely_units(project, self._document.units).items():
            name = units_name(units, project.parameters.geometry == "sphere-deg")
            yield Offer(
                f"units {units}",
                tr("No seismic wave has these velocities. Are the numbers in {units}?").format(units=name),
                tr("Read them in {units}").format(units=name),
                partial(self._store, converted, units),
            )

    def _remedy(self, notice: Notice) -> Iterator[Offer]:
        if notice.code in ("shaped_like_reflection", "reflection_or_buried") and notice.place is not None:
            branch = notice.place.curve
            text = tr("Branch {number} is shaped like a reflection.").format(number=branch + 1)
            yield Offer("reflection", text, tr("Make it a reflection"), partial(self._reflect, branch))
            if notice.code == "reflection_or_buried":
                text = tr("A source at depth gives such a curve too.")
                yield Offer(
                    "buried", text, tr("Find the source's depth"), partial(self._set, inflection_x="auto")
                )
        elif notice.code == "unsplit_kinks" and notice.place is not None:
            branch = notice.place.curve
            text = tr("Branch {number} has kinks: it seems to hold several waves.").format(number=branch + 1)
            yield Offer(notice.code, text, tr("Find branches…"), partial(self._run.propose_branches, branch))
        elif notice.code == "possible_kink" and notice.place is not None:
            branch = notice.place.curve
            text = tr("Branch {number} may hide a sharp boundary.").format(number=branch + 1)
            split = partial(self._run.propose_branches, branch, notice.values["offset"])
            yield Offer(notice.code, text, tr("Try a break…"), split)
        elif notice.code == "sides_disagree":
            text = tr("The two sides of the source disagree, as they would over a dipping boundary.")
            yield Offer(notice.code, text, tr("Dipping refractor…"), partial(self._tools.show, "refractor"))
        elif notice.code == "misses_origin" and self._document.project.parameters.time_shift != "auto":
            text = tr("The nearest picks miss zero time at the source. Was the trigger off?")
            yield Offer(notice.code, text, tr("Find the time shift"), partial(self._set, time_shift="auto"))
        elif notice.code == "water_wave_moved":
            move = partial(
                self._set, source_x=notice.values["x"] / self._document.project.parameters.km_per_unit
            )
            text = tr("The water wave puts the instrument at another place.")
            yield Offer(notice.code, text, tr("Move the source there"), move)
        elif notice.code == "blunder_kept" and not self._document.project.parameters.robust:
            text = tr("Some picks look like blunders, and are bending the model.")
            yield Offer(notice.code, text, tr("Use the robust fit"), partial(self._set, robust=True))
        elif notice.code == "waveguide_suggested":
            number = notice.values["upper"].curve + 1
            marked = tuple(sorted({*self._document.project.parameters.waveguide_after, number}))
            text = tr("There is probably a waveguide under branch {number}.").format(number=number)
            yield Offer(
                notice.code, text, tr("Mark the waveguide"), partial(self._set, waveguide_after=marked)
            )

    def _set(self, **parameters: object) -> None:
        self._document.edit_parameters(None, **parameters)
        self._runner.start()

    def _reflect(self, branch: int) -> None:
        """It goes to the first free boundary under the branches that come before it."""
        project, base = self._document.project, Reflector(max(branch - 1, 0))
        while not is_blank(curve_at(project.reflected, base.column)):
            base = base.lowered(1)
        source, target = Phase(project.wave, "refracted", branch), Phase(project.wave, "reflected", *base)
        self._document.edit(change_role(project, source, target))
        self._runner.start()

    def _make_shear(self) -> None:
        project = self._document.project
        project = with_tables(project, Tables(), tables_of(project, "P"))
        self._document.edit(replace(project, extras={**project.extras, _WAVE_ASKED: True}))
        self._runner.start()

    def _keep_split(self, result: Result) -> None:
        self._document.edit(with_found_branches(self._document.project, result))
        self._runner.start()

    def _keep_numbers(self, before: Units) -> None:
        from hodograph_app.dialogs.questions import converted

        units = self._document.units
        self._store(converted(self._document.project, before, units, True), units)

    def _read_as_site(self) -> None:
        from hodograph_app.dialogs.questions import converted

        self._store(converted(self._document.project, Units(), _SITE_UNITS, True), _SITE_UNITS)

    def _store(self, project: Project, units: Units) -> None:
        self._document.edit(replace(project, extras={**project.extras, "units": asdict(units)}))
        self._runner.start()

    def _hide(self) -> None:
        if (offer := self._shown) is not None:
            self._hidden.add(offer.key)
            if offer.decline:
                offer.decline[1]()
        self.refresh()
