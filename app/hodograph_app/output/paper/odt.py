"""A report as OpenDocument text (ODF 1.2), for Word and LibreOffice to edit.

Qt's own ODF writer has no named styles, page size, footer or repeated table headings, so we make the XML.
"""

import io
import zipfile
from collections.abc import Iterator, Sequence
from xml.sax.saxutils import escape, quoteattr

from hodograph import __version__
from hodograph_app.charts.export import DEFAULT_DPI, POINT, on_paper
from hodograph_app.output.paper import design
from hodograph_app.output.paper.design import STYLES, Grid, Style
from hodograph_app.output.paper.pages import Pages, Plate, Text
from hodograph_app.text.i18n import language

_TYPE = "application/vnd.oasis.opendocument.text"
_OASIS = "urn:oasis:names:tc:opendocument:xmlns"
_NAMESPACES = {
    **{name: f"{_OASIS}:{name}:1.0" for name in ("office", "style", "text", "table", "meta", "manifest")},
    "draw": f"{_OASIS}:drawing:1.0",
    "fo": f"{_OASIS}:xsl-fo-compatible:1.0",
    "svg": f"{_OASIS}:svg-compatible:1.0",
    "xlink": "http://www.w3.org/1999/xlink",
    "dc": "http://purl.org/dc/elements/1.1/",
}
_STOCK_NAMES = {"heading": "Heading_20_1", "appendix": "Appendix", "body": "Text_20_body"}
"""Word and LibreOffice know these, and those such as "Title" and "Caption", as their own styles."""
_FONT = "Arial"
_COUNTRIES = {"en": "GB", "ru": "RU", "vi": "VN"}


def odt_bytes(pages: Pages) -> bytes:
    body = _Body(pages)
    meta = _tag("dc:title", escape(pages.title)) + _tag("meta:generator", f"Hodograph/{__version__}")
    meta += _tag("meta:initial-creator", escape(pages.author)) + _tag("dc:language", language())
    files = {
        "content.xml": _file("office:document-content", body.xml()),
        "styles.xml": _file("office:document-styles", _styles(pages)),
        "meta.xml": _file("office:document-meta", _tag("office:meta", meta)),
        **body.pictures,
    }
    kinds = {"/": _TYPE} | {name: "image/png" if name in body.pictures else "text/xml" for name in files}
    entries = "".join(
        _tag(
            "manifest:file-entry",
            manifest_full_path=name,
            manifest_media_type=kind,
            manifest_version="1.2" if name == "/" else "",
        )
        for name, kind in kinds.items()
    )
    files["META-INF/manifest.xml"] = _file("manifest:manifest", entries)
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("mimetype", _TYPE, zipfile.ZIP_STORED)  # It must come first, uncompressed.
        for name, data in files.items():
            archive.writestr(name, data)
    return buffer.getvalue()


def _tag(name: str, inside: str = "", /, **attributes: str | float) -> str:
    """`fo_font_size=9` is written fo:font-size="9.00pt". An empty attribute is left out."""
    pairs = "".join(
        f" {key.replace('_', ':', 1).replace('_', '-')}={quoteattr(_length(value))}"
        for key, value in attributes.items()
        if value != ""
    )
    return f"<{name}{pairs}>{inside}</{name}>" if inside else f"<{name}{pairs}/>"


def _length(value: str | float) -> str:
    return value if isinstance(value, str) else f"{round(value, 2)}pt"


def _file(root: str, inside: str) -> bytes:
    spaces = {f"xmlns_{prefix}": name for prefix, name in _NAMESPACES.items()}
    element = _tag(root, inside, **spaces, **{f"{root.partition(':')[0]}_version": "1.2"})
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{element}'.encode()


def _name(style: str) -> str:
    return _STOCK_NAMES.get(style, style.capitalize())


def _words(text: str) -> str:
    return escape(text).replace("\n", _tag("text:line-break"))


def _style(name: str, family: str, inside: str, /, **attributes: str) -> str:
    return _tag("style:style", inside, style_name=name, style_family=family, **attributes)


def _border(pages: Pages, width: float, colour: str) -> str:
    return f"{_length(width)} solid {pages.colour(colour)}" if colour else ""


def _paragraph_style(pages: Pages, key: str, style: Style) -> str:
    tab = _tag("style:tab-stop", style_position=design.WIDTH, style_type="right")
    paragraph = _tag(
        "style:paragraph-properties",
        _tag("style:tab-stops", tab) if key == "footer" else "",
        fo_margin_top=style.before,
        fo_margin_bottom=style.after,
        fo_line_height="115%",
        fo_orphans="2",
        fo_widows="2",
        fo_keep_with_next="always" if style.keep_with_next else "",
        fo_keep_together="always" if style.bar or key == "caption" else "",
        fo_break_before="page" if style.new_page else "",
        fo_background_color=style.fill and pages.colour(style.fill),
        fo_border_left=_border(pages, design.BAR, style.bar),
        fo_border_top=_border(pages, 0.5, style.fill),
        fo_border_bottom=_border(pages, 1, style.rule or style.fill),
        fo_padding_left=style.indent - design.BAR if style.bar else "",
        fo_padding_top=style.padding if style.fill else "",
        fo_padding_bottom=style.padding or "",
        style_join_border="false",
    )
    text = _tag(
        "style:text-properties",
        fo_font_size=style.size,
        fo_color=pages.colour(style.colour),
        fo_font_weight="bold" if style.bold else "normal",
    )
    return _style(
        _name(key),
        "paragraph",
        paragraph + text,
        style_display_name=_name(key).replace("_20_", " "),
        style_parent_style_name="Standard",
        style_default_outline_level="1" if key in ("heading", "appendix") else "",
    )


def _styles(pages: Pages) -> str:
    code = language()
    font = _tag(
        "style:text-properties", style_font_name=_FONT, fo_language=code, fo_country=_COUNTRIES.get(code, "")
    )
    centred = _tag(
        "style:paragraph-properties", fo_text_align="center", fo_keep_with_next="always", fo_margin_top=8
    )
    named = [
        _tag("style:default-style", font, style_family="paragraph"),
        _style("Standard", "paragraph", font),
        _style("Picture", "paragraph", centred, style_parent_style_name="Standard"),
        _style("Strong", "text", _tag("style:text-properties", fo_font_weight="bold")),
        *(_paragraph_style(pages, key, style) for key, style in STYLES.items()),
    ]
    face = _tag("style:font-face", style_name=_FONT, svg_font_family=_FONT, style_font_family_generic="swiss")
    layout = _tag(
        "style:page-layout-properties",
        fo_page_width=design.PAGE_WIDTH,
        fo_page_height=design.PAGE_HEIGHT,
        fo_margin_bottom=design.FOOTER_RISE,
        **{f"fo_margin_{side}": design.MARGIN for side in ("top", "left", "right")},
    )
    layout += _tag(
        "style:footer-style", _tag("style:header-footer-properties", fo_min_height=0, fo_margin_top=10)
    )
    numbers = f"{_tag('text:page-number', '1', text_select_page='current')} / {_tag('text:page-count', '1')}"
    footer = _tag("text:p", _words(pages.footer) + _tag("text:tab") + numbers, text_style_name="Footer")
    master = _tag(
        "style:master-page", _tag("style:footer", footer), style_name="Standard", style_page_layout_name="A4"
    )
    return (
        _tag("office:font-face-decls", face)
        + _tag("office:styles", "".join(named))
        + _tag("office:automatic-styles", _tag("style:page-layout", layout, style_name="A4"))
        + _tag("office:master-styles", master)
    )


class _Body:
    """The text, and the pictures and automatic styles that it turns out to need."""

    def __init__(self, pages: Pages) -> None:
        self._pages = pages
        self._automatic: dict[tuple[str, str], str] = {}
        self.pictures: dict[str, bytes] = {}

    def xml(self) -> str:
        text = "".join(self._elements())
        styles = "".join(_style(name, family, inside) for (family, inside), name in self._automatic.items())
        return _tag("office:automatic-styles", styles) + _tag("office:body", _tag("office:text", text))

    def _elements(self) -> Iterator[str]:
        for number, element in enumerate(self._pages.elements):
            if isinstance(element, Text):
                yield _paragraph(element)
            elif isinstance(element, Plate):
                yield self._picture(element) + _paragraph(element.caption)
            else:
                if isinstance(self._pages.elements[number - 1], Grid):  # Word would join the two tables.
                    yield _paragraph(Text("small", ""))
                yield self._table(element, f"Table{number}")

    def _styled(self, family: str, more: str = "", /, **properties: str | float) -> str:
        """The name of an automatic style with these properties."""
        key = family, _tag(f"style:{family}-properties", **properties) + more
        return self._automatic.setdefault(key, f"A{len(self._automatic)}")

    def _picture(self, plate: Plate) -> str:
        number = len(self.pictures) + 1
        with on_paper(plate.figure, self._pages.style) as sheet:
            self.pictures[path := f"Pictures/figure{number}.png"] = sheet.encoded("png", DEFAULT_DPI)
        image = _tag(
            "draw:image", xlink_href=path, xlink_type="simple", xlink_show="embed", xlink_actuate="onLoad"
        )
        frame = _tag(
            "draw:frame",
            image + _tag("svg:desc", escape(plate.caption.text)),
            draw_style_name=self._styled(
                "graphic", style_vertical_pos="top", style_vertical_rel="baseline", fo_border="none"
            ),
            draw_name=f"Figure{number}",
            text_anchor_type="as-char",
            svg_width=sheet.size.width() / POINT,
            svg_height=sheet.size.height() / POINT,
        )
        return _tag("text:p", frame, text_style_name="Picture")

    def _table(self, grid: Grid, name: str) -> str:
        parts = [
            _tag(
                "table:table-column", table_style_name=self._styled("table-column", style_column_width=width)
            )
            for width in grid.widths
        ]
        if grid.head:
            parts.append(_tag("table:table-header-rows", self._rows(grid, [grid.head], design.ACCENT, True)))
        parts.append(self._rows(grid, grid.rows[:-1], design.HAIRLINE, keep=not grid.long))
        parts.append(
            self._rows(grid, grid.rows[-1:], design.ACCENT if grid.head else design.HAIRLINE, keep=False)
        )
        style = self._styled(
            "table",
            style_width=sum(grid.widths),
            fo_margin_bottom=design.TABLE_GAP,
            table_align="left",
            style_may_break_between_rows="true" if grid.long else "false",
        )
        return _tag("table:table", "".join(parts), table_name=name, table_style_name=style)

    def _rows(
        self, grid: Grid, rows: Sequence[Sequence[str]], rule: str, head: bool = False, keep: bool = True
    ) -> str:
        pages, padding = self._pages, 1 + (design.ROW_PADDING if head else grid.padding)
        cell = self._styled(
            "table-cell",
            fo_border_bottom=_border(pages, 0.3 if rule == design.HAIRLINE else 0.7, rule),
            fo_background_color=pages.colour(design.HEAD_FILL) if head else "",
            fo_padding_top=padding,
            fo_padding_bottom=padding,
            fo_padding_left=design.CELL_SIDE - 1,
            fo_padding_right=design.CELL_SIDE - 1,
        )
        font = _tag(
            "style:text-properties",
            fo_font_size=grid.size,
            fo_font_weight="bold" if head else "",
            fo_color=pages.colour(design.ACCENT if head else design.INK),
        )
        left, right = (
            self._styled("paragraph", font, fo_text_align=side, fo_keep_with_next="always" if keep else "")
            for side in ("start", "end")
        )

        def cells(row: Sequence[str]) -> Iterator[str]:
            for column, text in enumerate(row):
                words = _tag("text:p", _words(text), text_style_name=left if column < grid.left else right)
                yield _tag("table:table-cell", words, table_style_name=cell, office_value_type="string")

        return "".join(_tag("table:table-row", "".join(cells(row))) for row in rows)


def _paragraph(text: Text) -> str:
    lead = _tag("text:span", _words(text.text[: text.bold]), text_style_name="Strong") if text.bold else ""
    words = lead + _words(text.text[text.bold :])
    if text.style in ("heading", "appendix"):
        return _tag("text:h", words, text_style_name=_name(text.style), text_outline_level="1")
    return _tag("text:p", words, text_style_name=_name(text.style))
