"""The guide's window: a list of topics, and a page."""

from collections.abc import Sequence
from functools import partial
from html import escape

from PySide6.QtCore import QSize, Qt, QUrl
from PySide6.QtGui import QHideEvent, QTextDocument
from PySide6.QtWidgets import QDialog, QHBoxLayout, QListWidget, QTextBrowser

from hodograph.line.result import LineResult
from hodograph.result import Result
from hodograph_app.help import pictures, samples
from hodograph_app.help.blocks import Block, Sample, Table, Topic
from hodograph_app.help.topics import TOPICS
from hodograph_app.state.worker import Worker
from hodograph_app.text.i18n import tr


class Guide(QDialog):
    """A page shows at once; its pictures join it when the example has been inverted.

    It has no parent, or it would stay over the window in which its steps are being followed.
    """

    def __init__(self) -> None:
        super().__init__(None, Qt.WindowType.Window)
        self._results: dict[str, Result | LineResult] = {}
        self._said = ""
        self.worker = Worker(self)
        self.contents = QListWidget()
        self.contents.setWordWrap(True)
        self.contents.setSpacing(3)
        self.contents.setFixedWidth(210)
        self.contents.addItems([""] * len(TOPICS))
        self.contents.currentRowChanged.connect(self._turn_page)
        self.page = QTextBrowser(openLinks=False)
        self.page.document().setDocumentMargin(16)
        self.page.anchorClicked.connect(self._follow)
        row = QHBoxLayout(self)
        row.addWidget(self.contents)
        row.addWidget(self.page)
        self.resize(QSize(940, 660).boundedTo(self.screen().availableSize() * 0.92))

    def open_at(self, topics: Sequence[Topic]) -> None:
        """Turn to the first of the topics, unless one of them is being read."""
        if (row := self.contents.currentRow()) < 0 or TOPICS[row] not in topics:
            self.contents.setCurrentRow(TOPICS.index(topics[0]))
        self.showNormal() if self.isMinimized() else self.show()
        self.retranslate()
        self.raise_()
        self.activateWindow()

    def retranslate(self) -> None:
        self.setWindowTitle(tr("Guide"))
        for row, topic in enumerate(TOPICS):
            self.contents.item(row).setText(tr(topic.title))
        self._show_page()

    def hideEvent(self, event: QHideEvent) -> None:
        self.worker.cancel()

    def _follow(self, link: QUrl) -> None:
        sample = Sample(link.path())
        self._said = samples.save(self, sample) if link.scheme() == "save" else samples.copy(sample)
        self._show_page()

    def _turn_page(self) -> None:
        self._said = ""
        self.page.verticalScrollBar().setValue(0)
        self._show_page()

    def _show_page(self) -> None:
        if not self.isVisible():
            return
        topic, position = TOPICS[self.contents.currentRow()], self.page.verticalScrollBar().value()
        self.page.setHtml(f"<h2>{escape(tr(topic.title))}</h2>" + "".join(map(self._html, topic.blocks)))
        self.page.verticalScrollBar().setValue(position)

    def _html(self, block: Block) -> str:
        if isinstance(block, str):
            return f'<p style="line-height: 120%">{escape(tr(block))}</p>'
        if isinstance(block, Table):
            return _table_html(block)
        if isinstance(block, Sample):
            return _sample_html(block, self._said)
        if block.example not in self._results:
            self.worker.start(partial(pictures.solve, block.example), partial(self._keep, block.example))
            return f"<p><i>{escape(tr('Computing…'))}</i></p>"
        image = pictures.draw(block, self._results[block.example], self.devicePixelRatioF())
        self.page.document().addResource(QTextDocument.ResourceType.ImageResource, QUrl(block.view), image)
        size = image.deviceIndependentSize()
        return f'<p><img src="{block.view}" width="{size.width():.0f}" height="{size.height():.0f}"></p>'

    def _keep(self, example: str, result: Result | LineResult) -> None:
        self._results[example] = result
        self._show_page()


def _sample_html(sample: Sample, said: str) -> str:
    """`said` tells what the last click on a link did."""
    links = {"save": tr("Save the file…"), "copy": tr("Copy its cells")}
    parts = [f'<a href="{verb}:{sample.name}">{escape(text)}</a>' for verb, text in links.items()]
    outcome = f"<br><i>{escape(said)}</i>" if said else ""
    return f"<p><b>{sample.name}</b> · {' · '.join(parts)}{outcome}</p>"


def _table_html(table: Table) -> str:
    def row(cells: tuple[str, ...], tag: str) -> str:
        return "<tr>" + "".join(f'<{tag} align="left">{escape(tr(cell))}</{tag}>' for cell in cells) + "</tr>"

    rows = row(table.rows[0], "th") + "".join(row(cells, "td") for cells in table.rows[1:])
    style = "border-collapse: collapse; border-color: #9aa2ad"
    return f'<table border="1" cellpadding="4" width="100%" style="{style}">{rows}</table>'
