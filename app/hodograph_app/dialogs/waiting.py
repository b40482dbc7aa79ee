"""Reading that may take long, written as a plain call, while the window stays alive."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtWidgets import QProgressBar, QWidget

from hodograph.errors import OUT_OF_MEMORY, Cancelled, HodographError, Progress
from hodograph_app.state.worker import Worker
from hodograph_app.text.i18n import tr
from hodograph_app.widgets.dialog_frame import Dialog
from hodograph_app.widgets.messages import plain_label

Value = TypeVar("Value")

_PATIENCE_SECONDS = 0.3


class WaitDialog(Dialog):
    def __init__(self, parent: QWidget | None) -> None:
        super().__init__(parent, "Hodograph")
        self.ok_button.setEnabled(False)
        self.ok_button.hide()
        self.body.addWidget(plain_label(tr("Reading the data…")))
        self.body.addWidget(QProgressBar(maximum=0, textVisible=False))
        self.setMinimumWidth(300)


def patiently(parent: QWidget | None, work: Callable[[], Value]) -> Value:
    """Return or raise as `work` does, which runs in a thread and must touch no widget.

    If it takes more than a moment, a dialog shows that it is under way. Cancel there raises `Cancelled`.
    """
    values: list[Value] = []
    errors: list[Exception] = []

    def job(_: Progress) -> None:
        try:
            values.append(work())
        except MemoryError:
            errors.append(HodographError(OUT_OF_MEMORY.code))
        except Exception as error:
            errors.append(error)

    worker = Worker(parent)
    worker.start(job)
    if not worker.wait(_PATIENCE_SECONDS):
        dialog = WaitDialog(parent)
        worker.finished.connect(dialog.accept)
        if not dialog.run():
            worker.cancel()  # It lives on with its parent, as the thread cannot be stopped.
            raise Cancelled
    worker.deleteLater()
    if errors:
        raise errors.pop()
    return values[0]
