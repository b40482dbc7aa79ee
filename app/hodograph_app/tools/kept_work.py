"""A tool's work as the open project holds it."""

from typing import Any, Generic

from hodograph.formats.projects.saved_work import Saved, Work, WorkFormat
from hodograph_app.state.document import Document


class KeptWork(Generic[Work]):
    """Reads the work again whenever the project's data change. Every change is one step of the history."""

    def __init__(self, document: Document, form: WorkFormat[Work]) -> None:
        self.document, self._form = document, form
        self._data: Any = None
        self._saved = form.read(None)

    @property
    def shown(self) -> Work:
        """The work for the widgets, with a default in place of each value that cannot be used."""
        return self._read().work

    def whole(self) -> Work:
        """The work for a calculation. Raises `HodographError` if a saved value cannot be used."""
        return self._read().whole()

    def change(self, **changes: Any) -> None:
        self.document.edit_extra(self._form.key, self.data_with(**changes))

    def data_with(self, **changes: Any) -> dict[str, Any] | None:
        return self._form.write(changes, self.document.project.extras.get(self._form.key))

    def _read(self) -> Saved[Work]:
        data = self.document.project.extras.get(self._form.key)
        if data is not self._data:
            self._data, self._saved = data, self._form.read(data)
        return self._saved
