"""The controllers and panes of the main window, each given the others that it needs."""

from PySide6.QtWidgets import QMainWindow

from hodograph_app.help.commands import HelpCommands
from hodograph_app.state import memory
from hodograph_app.state.document import Document
from hodograph_app.text.i18n import mark
from hodograph_app.widgets.actions import Action
from hodograph_app.window.edit_commands import EditCommands
from hodograph_app.window.exports import Exports
from hodograph_app.window.faults import FaultReporter
from hodograph_app.window.files import ProjectFiles
from hodograph_app.window.first_split import FirstSplit
from hodograph_app.window.home import Home
from hodograph_app.window.inversion import Inversion
from hodograph_app.window.layer_choice import LayerChoice
from hodograph_app.window.line.control import LineControl
from hodograph_app.window.offers import Offers
from hodograph_app.window.overlays import Overlays
from hodograph_app.window.preferences import Preferences
from hodograph_app.window.presenter import Presenter
from hodograph_app.window.recovery import Recovery
from hodograph_app.window.reduction_box import ReductionBox
from hodograph_app.window.run_commands import RunCommands
from hodograph_app.window.smoothing_slider import SmoothingSlider
from hodograph_app.window.tool_menu import Tools
from hodograph_app.window.view_commands import ViewCommands
from hodograph_app.window.workspace import Workspace


class WindowParts(QMainWindow):
    """Makes the parts. `menus` places their commands, and `MainWindow` connects them."""

    def __init__(self, home: Home) -> None:
        super().__init__()
        self.home = memory.settings = home
        self.document = document = Document(self)
        self.preferences = Preferences(document, home, self)
        self.runner = runner = Inversion(document, self)
        self.workspace = workspace = Workspace(document)
        self.presenter = Presenter(document, runner, workspace)
        self.files = ProjectFiles(document, home, self)
        self.exports = Exports(document, runner, self)
        self.edit = EditCommands(document, workspace)
        self.run = RunCommands(document, runner, home, self)
        self.line = LineControl(document, workspace, self.run, self.presenter, self.exports, self)
        self.view = ViewCommands(workspace)
        self.overlays = Overlays(document, runner, workspace.views, self)
        self.tools = Tools(document, runner, self.overlays.models, self)
        self.first_split = FirstSplit(document, runner, workspace.split_banner)
        self.offers = Offers(document, runner, self.run, self.tools, self.first_split, workspace.offer_banner)
        self.help = HelpCommands(self)
        self.recovery = Recovery(document, home.recovery, self)
        self.faults = FaultReporter(home.log, self.recovery.flush, self)
        self.reduction, self.smoothing = ReductionBox(document), SmoothingSlider(document)
        self.layer_choice = LayerChoice(document, runner)
        workspace.views.rules.edited.connect(runner.start_soon)
        self.reduction_action = Action(self, mark("Reduction velocity"), self.reduction.focus, keys="Ctrl+R")
        self.quit_action = Action(self, mark("Quit"), self.close, keys="Ctrl+Q")
