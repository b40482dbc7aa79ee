"""What can be drawn with the result: a pinned result, a typed model, a reference curve, a record section."""

from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from hodograph.errors import HodographError
from hodograph.model import Model
from hodograph.result import Result
from hodograph_app.figures.settings import read_reference, read_trial_layers
from hodograph_app.state.document import Document
from hodograph_app.text.i18n import mark, tr
from hodograph_app.widgets.actions import Action
from hodograph_app.widgets.file_dialogs import any_file, ask_open
from hodograph_app.widgets.messages import show_error
from hodograph_app.window.inversion import Inversion
from hodograph_app.window.plot_tabs import ResultViews

if TYPE_CHECKING:
    from hodograph_app.dialogs.forward_model import ForwardModelDialog


class Overlays(QObject):
    """Pinned result outlives its project, so that two surveys can be compared."""

    def __init__(self, document: Document, runner: Inversion, views: ResultViews, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._runner, self._views, self._window = document, runner, views, window
        self.pinned: Result | None = None
        self.forward_dialog: ForwardModelDialog | None = None
        self.pin_action = Action(
            self,
            mark("Pin"),
            self._pin,
            picture="pin",
            keys="F8",
            tip=mark("Keep this result on the plots, to compare later ones with it"),
            checkable=True,
        )
        self.forward_action = Action(
            self,
            mark("Forward modelling…"),
            self._model_forward,
            picture="layers",
            keys="F9",
            tip=mark("Type a table of layers and see its curves over the picks"),
        )
        self.reference_action = Action(self, mark("Reference curve (.nd, .tvel)…"), self._ask_reference)
        self.no_reference_action = Action(self, mark("Remove the reference curve"), self._remove_reference)
        self.section_action = Action(self, mark("Record section (SEG-Y)…"), self._edit_section)
        runner.changed.connect(self._follow_runner)
        self._follow_runner()

    def attach(self, path: Path) -> None:
        if path.suffix.lower() in (".nd", ".tvel"):
            self._load_reference(path)
        else:
            self._edit_section(path)

    def models(self) -> dict[str, Model]:
        """Every model at hand, by its marked name."""
        project = self._document.project
        results = {mark("Present result"): self._runner.result, mark("Pinned result"): self.pinned}
        typed = {
            mark("Trial model"): read_trial_layers(project),
            mark("Reference curve"): read_reference(project)[1],
        }
        return {name: result.model for name, result in results.items() if result} | {
            name: Model.from_layers(layers) for name, layers in typed.items() if layers
        }

    def _pin(self) -> None:
        self.pinned = self._runner.result if self.pin_action.isChecked() else None
        self._views.set_pinned(self.pinned)
        self._follow_runner()

    def _model_forward(self) -> None:
        from hodograph_app.dialogs.forward_model import ForwardModelDialog

        self.forward_dialog = self.forward_dialog or ForwardModelDialog(self._document, self._window)
        self.forward_dialog.set_result(self._runner.result)
        self.forward_dialog.show()
        self.forward_dialog.activateWindow()

    def _ask_reference(self) -> None:
        filters = [tr("Velocity models") + " (*.nd *.tvel)", any_file()]
        if path := ask_open(self._window, self.reference_action.iconText(), filters):
            self._load_reference(path)

    def _load_reference(self, path: Path) -> None:
        from hodograph.formats.models import velocity_files as models

        try:
            layers = [asdict(layer) for layer in models.read_reference(path).layers]
        except HodographError as error:
            show_error(self._window, error.notice, self._document.units)
        else:
            self._document.edit_extra("reference", {"name": path.stem, "layers": layers})

    def _remove_reference(self) -> None:
        self._document.edit_extra("reference", None)

    def _edit_section(self, path: Path | None = None) -> None:
        from hodograph_app.dialogs.section import edit_section

        edit_section(self._window, self._document, path)

    def _follow_runner(self) -> None:
        self.pin_action.setEnabled(self.pinned is not None or self._runner.result is not None)
        self.no_reference_action.setEnabled("reference" in self._document.project.extras)
        if self.forward_dialog is not None:
            self.forward_dialog.set_result(self._runner.result)
