"""The illustrated report, as PDF and as OpenDocument."""

import datetime
import os
import re
import subprocess
import sys
import zipfile
from dataclasses import replace
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hodograph.errors import no_progress
from hodograph.formats.picks.sgt_writer import sgt_file
from hodograph_app.output.paper import design
from hodograph_app.output.paper.draft import Draft, Method
from hodograph_app.output.paper.pages import Cover, Plate, arranged
from hodograph_app.output.paper.saving import save_report
from hodograph_app.output.paper.shot import shot_draft
from hodograph_app.output.report.content import Heading, Message, Paragraph, ReportTable
from hodograph_app.output.report.inversion import result_report
from hodograph_app.paths import RESOURCES
from hodograph_app.state.engine import with_errors
from hodograph_app.text import i18n
from hodograph_app.text.audience import written_in
from hodograph_app.text.units import Units
from hodograph_app.text.verdict import verdict_text
from output.papers import odt_body, odt_paragraphs, odt_tables, pdf_pages
from uneven_ground import channel_line

HOSTILE = "<b>R & D</b> {x} %s </text:p> =1+1"
DAY = datetime.date(2025, 3, 8)


@pytest.fixture(scope="module")
def result(two_layer_result):
    return with_errors(two_layer_result, no_progress)


def drafter(result):
    return lambda: shot_draft(result.project, result, Units())


def plain_draft(*body):
    return lambda: Draft("Kind", ["Summary."], "plain", body, Method("How.", ["Whence."]))


def counting_table(rows):
    return ReportTable([["Number", "km", *(f"row{n}" for n in range(rows))]], head_rows=2)


@pytest.mark.parametrize(
    ("code", "date", "figure"),
    [
        ("en", "8 March 2025", "Figure 1."),
        ("ru", "8 марта 2025 г.", "Рис. 1."),
        ("vi", "ngày 8 tháng 3 năm 2025", "Hình 1."),
    ],
)
def test_the_pdf_opens_with_title_author_verdict_and_layers_in_the_chosen_language(
    qapp, result, tmp_path, code, date, figure
):
    with written_in(code):
        save_report(
            path := tmp_path / "a.pdf", drafter(result), Cover(HOSTILE, "Nguyễn Иванов", DAY, appendix=False)
        )
        verdict = verdict_text(result.verdict, Units())
    assert i18n.language() == "en"
    assert b"/Subtype /Image" not in path.read_bytes()
    first, *others = pdf_pages(path)
    assert first.strip().startswith(HOSTILE) and f"Nguyễn Иванов · {date}" in first
    assert " ".join(verdict.split()) in " ".join(first.split()) and figure in first
    assert re.search(r"\d\.\d+ ± \d" if code == "en" else r"\d,\d+ ± \d", first)
    assert "INV1" in "".join(others) and re.search(rf"1 ?/ ?{1 + len(others)}\s*$", first)
    assert code == "en" or not re.search(r"\b(the|and|Layers?|Depth|Method)\b", "".join([first, *others]))


def test_the_odt_holds_all_that_the_text_report_says(qapp, result, tmp_path):
    save_report(path := tmp_path / "a.odt", drafter(result), Cover(f"{HOSTILE}\x07\ud800", "Me", DAY))
    paragraphs, tables = odt_paragraphs(path), odt_tables(path)
    assert paragraphs[0] == f"{HOSTILE} \ufffd"
    blocks = result_report(result, Units()).blocks
    assert Heading("Table 1. Smoothing") in blocks and Heading("Table 2. Velocity curve") in blocks
    for block in blocks:
        if isinstance(block, ReportTable):
            rows = [list(row) for row in zip(*block.columns, strict=True)][block.head_rows :]
            printed = [[[re.sub("^[−–]", "-", cell) for cell in row] for row in table] for table in tables]
            assert any(table[bool(block.head_rows) :] == rows for table in printed)
        else:
            assert any(block.text in paragraph for paragraph in paragraphs)


def test_the_odt_is_a_sound_package_whose_styles_and_pictures_are_all_there(qapp, result, tmp_path):
    save_report(path := tmp_path / "a.odt", drafter(result), Cover(monochrome=True, appendix=False))
    # ODF 1.2, part 3, 3.3: the media type stands uncompressed at a fixed place.
    assert path.read_bytes()[30:77] == b"mimetypeapplication/vnd.oasis.opendocument.text"
    with zipfile.ZipFile(path) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    listed = set(re.findall(r'full-path="([^"]+)"', files["META-INF/manifest.xml"].decode()))
    assert listed - {"/"} == set(files) - {"mimetype", "META-INF/manifest.xml"}
    xml = (files["content.xml"] + files["styles.xml"]).decode()
    assert set(re.findall(r'style-name="([^"]+)"', xml)) <= set(re.findall(r'style:name="([^"]+)"', xml))
    pictures = re.findall(r'xlink:href="([^"]+)"', xml)
    assert len(pictures) == 3 and all(files[name].startswith(b"\x89PNG") for name in pictures)
    assert all(colour == colour[:2] * 3 for colour in re.findall("#([0-9a-f]{6})", xml))
    assert all(ElementTree.fromstring(files[name]) is not None for name in ("styles.xml", "meta.xml"))
    assert "Appendix" not in odt_paragraphs(path)


def test_the_method_names_only_the_steps_that_were_taken(qapp, result):
    given = replace(result.project, parameters=replace(result.project.parameters, robust=True, refine=False))
    usual, other = drafter(result)().method, drafter(replace(result, given=given, uncertainty=None))().method
    assert [word in usual.text for word in ("least squares", "90 %", "Blunders", "sea")] == [1, 1, 0, 0]
    assert [word in other.text for word in ("least squares", "90 %", "Blunders", "sea")] == [0, 0, 1, 0]


def test_the_pictures_take_the_users_wording(qapp, result):
    pages = arranged(drafter(result)(), Cover(wording={"Branch 1": "Pg"}))
    plates = [each for each in pages.elements if isinstance(each, Plate)]
    labels = {mark.label for plate in plates for chart in plate.figure.charts for mark in chart.marks}
    assert "Pg" in labels and not any("Branch 1" in label for label in labels)


def test_a_long_table_repeats_its_head_and_loses_no_row(qapp, tmp_path):
    save_report(path := tmp_path / "a.pdf", plain_draft(counting_table(200)), Cover())
    pages = [page for page in pdf_pages(path) if "row" in page]
    assert len(pages) > 2 and all(page.count("Number") == 1 for page in pages)
    assert re.findall(r"row(\d+)", "".join(pages)) == [str(n) for n in range(200)]


def test_a_table_of_thousands_of_rows_is_cut_and_says_so(qapp, tmp_path):
    save_report(path := tmp_path / "a.odt", plain_draft(counting_table(5000)), Cover())
    (table,) = odt_tables(path)
    assert f"The first {len(table) - 1} of 5000 rows. The text report has them all." in odt_paragraphs(path)


@settings(max_examples=8)
@given(st.lists(st.integers(1, 900), min_size=1, max_size=6))
def test_no_word_is_lost_and_no_heading_ends_a_page(qapp, tmp_path_factory, lengths):
    texts = [" ".join(f"w{part}x{n}" for n in range(length)) for part, length in enumerate(lengths)]
    kinds = (Paragraph, lambda text: Message("note", text))
    body = [block for n, text in enumerate(texts) for block in (Heading("Head"), kinds[n % 2](text))]
    save_report(path := tmp_path_factory.mktemp("paper") / "a.pdf", plain_draft(*body), Cover())
    pages = pdf_pages(path)
    assert re.findall(r"w\d+x\d+", "".join(pages)) == " ".join(texts).split()
    assert not any(re.search(r"Head\s+Hodograph", page) for page in pages)


@given(st.lists(st.text("ab W0", max_size=80), min_size=1, max_size=14), st.integers(0, 2))
def test_any_table_fits_the_page(qapp, cells, left):
    grid = design.fitted(ReportTable([[cell, cell[::-1]] for cell in cells], 1, left), close=False)
    assert min(grid.widths) > 0 and sum(grid.widths) <= design.WIDTH + 1e-6


def test_export_needs_no_display_and_estimates_the_errors(project_file, tmp_path):
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    environment = {name: value for name, value in os.environ.items() if name not in hidden}
    words = ["export", project_file, "r.pdf", "r.odt", "--author", "Me", "--title", "Site 7", "--no-appendix"]
    done = subprocess.run([sys.executable, "-m", "hodograph_app", *words], cwd=tmp_path, env=environment)
    assert done.returncode == 0 and (tmp_path / "r.pdf").read_bytes().startswith(b"%PDF")
    assert odt_paragraphs(tmp_path / "r.odt")[0] == "Site 7"
    assert "±" in odt_tables(tmp_path / "r.odt")[0][1][2]


def test_a_file_of_several_shots_gets_one_report_on_the_line(qapp, command, tmp_path):
    (tmp_path / "a.sgt").write_bytes(sgt_file(channel_line(shots=5, spacing=4, step=1)))
    assert command("export", "a.sgt", "r.odt", "r.pdf").code == 0
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a.sgt", "r.odt", "r.pdf"]
    assert {"Section", "Mean curve", "Shots", "Method"} <= set(odt_paragraphs(tmp_path / "r.odt"))
    assert re.search(r"± \d|\(\d+ to \d+\)", odt_tables(tmp_path / "r.odt")[0][1][-1])
    assert "Velocity section along a line of shots" in pdf_pages(tmp_path / "r.pdf")[0]


@pytest.mark.parametrize(
    ("tool", "file", "kind", "pictures"),
    [
        ("refractor", "dipping-bedrock.csv", "Dipping refractor", 2),
        ("ring", "fast-lens.csv", "Ring tomography", 7),
        ("timefield", "anticline.csv", "Time-field derivatives", 1),
    ],
)
def test_each_tool_has_a_report(qapp, command, tmp_path, tool, file, kind, pictures):
    units = ("--units", "m,ms") if tool == "refractor" else ()
    done = command(tool, RESOURCES / "examples" / tool / file, *units, "--illustrated", "r.odt")
    assert done.code == 0 and odt_paragraphs(tmp_path / "r.odt")[1] == kind
    assert len(odt_body(tmp_path / "r.odt").findall(".//{*}image")) == pictures
    printed = " ".join(done.out.split()).replace("-", "−")
    for table in odt_tables(tmp_path / "r.odt"):
        assert " ".join(" ".join(table[-1]).split()).replace("-", "−").replace("–", "−") in printed


def test_a_report_that_cannot_be_written_is_explained(qapp, command, project_file, tmp_path):
    done = command("ring", "any.csv", "--illustrated", "r.docx")
    assert done.code == 2 and ".pdf .odt" in done.err
    (tmp_path / "few.txt").write_text("1 -1\n")
    done = command("export", "few.txt", "r.pdf")
    assert done.code == 2 and not (tmp_path / "r.pdf").exists()
