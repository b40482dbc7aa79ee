"""A pasted or imported curve with clear kinks is split unasked. A banner says so, and takes it back."""

from PySide6.QtCore import QObject

from hodograph.survey.project import Project
from hodograph.survey.waves import all_curves
from hodograph_app.state.document import Document
from hodograph_app.state.engine import has_picks
from hodograph_app.state.splitting import found_branches, is_lone_branch, with_auto_split
from hodograph_app.tables.findings import with_found_branches
from hodograph_app.text.i18n import counted, tr
from hodograph_app.widgets.banner import Banner
from hodograph_app.window.inversion import Inversion

_MOSTLY = 0.5
"""A paste brings another curve if more than this share of the picks is new; otherwise it is an edit."""

Picks = set[tuple[float, float]]


class FirstSplit(QObject):
    """Tells the runner when it may split. The split is a step of its own in the history, after the paste.

    Picks are settled, and never split unasked, once they have been in a saved project or in branches.
    So a split that was undone does not come back, and nor does one of branches that the user has merged.
    """

    def __init__(self, document: Document, runner: Inversion, banner: Banner) -> None:
        super().__init__(banner)
        self._document, self._runner, self._banner = document, runner, banner
        self._before = self._now = document.project
        self._settled: Picks = set()
        self._step: tuple[int, Project] | None = None
        self._closed = self._brought = False
        banner.close_button.clicked.connect(self._close)
        document.replaced.connect(self._start_afresh)
        document.changed.connect(self._follow_document)
        runner.split.connect(self._note_split)
        runner.changed.connect(self.refresh)

    @property
    def stands(self) -> bool:
        """Whether the project is split because the window chose so."""
        given = self._document.project.parameters
        return self._step is not None and given.auto_split and not given.layers

    def note_import(self) -> None:
        """The project that was just opened is a table, and not anyone's saved work."""
        self._settled = set()
        self.note_paste()

    def note_paste(self) -> None:
        if is_lone_branch(self._now) and self._is_new(beside=_picks(self._before)):
            self._brought = self._runner.may_split = True

    def refresh(self) -> None:
        """While a new result is computed the banner stays, so that the plots keep their place."""
        result = self._runner.result
        count = found_branches(result) if result and self.stands and not self._closed else 0
        if not count:
            self._banner.hide()
            return
        text = counted("The curve has kinks, so it was split into {count} [branch|branches].", count)
        other = tr("Put them in the table"), self._keep
        self._banner.say("note", text, tr("Undo the split"), self._undo, other=other)
        self._banner.other_button.setEnabled(not self._runner.stale)

    def _note_split(self) -> None:
        self._step, self._closed = (self._document.undo_stack.index(), self._document.project), False

    def _undo(self) -> None:
        """Edits that were made since the split are kept."""
        document = self._document
        if self._step == (document.undo_stack.index(), document.project):
            document.undo_stack.undo()
        else:
            document.edit(with_auto_split(document.project, False))
        self._runner.start()

    def _keep(self) -> None:
        if (result := self._runner.fresh) is not None:
            self._document.edit(with_found_branches(self._document.project, result))
            self._runner.start()

    def _close(self) -> None:
        self._closed = True
        self.refresh()

    def _start_afresh(self) -> None:
        self._now, self._settled, self._step = Project(), _picks(self._document.project), None
        self._brought = False

    def _follow_document(self) -> None:
        self._before, self._now = self._now, self._document.project
        if self._step and self._now.splits and not self._before.splits and self._now != self._step[1]:
            self._step = None  # This split is the user's own.
        lone = is_lone_branch(self._now)
        if not lone and has_picks(self._now):
            self._brought = False
        elif not is_lone_branch(self._before):
            self._settled |= _picks(self._before)
        self._runner.may_split = self._brought and lone and (not self._settled or self._is_new(beside=set()))

    def _is_new(self, beside: Picks) -> bool:
        picks = _picks(self._now)
        return len(picks - self._settled - beside) > _MOSTLY * len(picks)


def _picks(project: Project) -> Picks:
    curves = (curve for phase, curve in all_curves(project) if phase.kind == "refracted")
    return {pick for curve in curves for pick in zip(curve.x.tolist(), curve.t.tolist(), strict=True)}
