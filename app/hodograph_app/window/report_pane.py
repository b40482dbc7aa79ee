"""The Report tab."""

from hodograph.result import Result
from hodograph_app.state.document import Document
from hodograph_app.widgets.text_pane import TextPane


class ReportPane(TextPane):
    """The report of the main window's result."""

    def __init__(self, document: Document) -> None:
        super().__init__(self._report)
        self._document = document
        self._result: Result | None = None

    def set_result(self, result: Result | None) -> None:
        self._result = result
        self.set_ready(result is not None)

    def _report(self, most_rows: int | None) -> str:
        from hodograph_app.output.report.inversion import report_text

        return report_text(self._result, self._document.units, most_rows=most_rows) if self._result else ""
