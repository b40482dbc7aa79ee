"""Reading illustrated reports back, without the code that wrote them."""

import re
import shutil
import subprocess
import zipfile
from xml.etree import ElementTree

import pytest


def odt_body(path):
    with zipfile.ZipFile(path) as archive:
        return ElementTree.fromstring(archive.read("content.xml")).find("{*}body/{*}text")


def words(element):
    for line_break in element.findall(".//{*}line-break"):
        line_break.text = " "
    return "".join(element.itertext()).replace("\u00a0", " ")


def odt_paragraphs(path):
    return [words(each) for each in odt_body(path) if not each.tag.endswith("}table")]


def odt_tables(path):
    return [
        [[words(cell) for cell in row] for row in table.findall(".//{*}table-row")]
        for table in odt_body(path).findall("{*}table")
    ]


def pdf_pages(path):
    """Each page's text, as Poppler reads it. It must find nothing wrong with the file."""
    if not shutil.which("pdftotext"):
        pytest.skip("Poppler's pdftotext is not installed")
    done = subprocess.run(
        ["pdftotext", "-enc", "UTF-8", "-layout", path, "-"], capture_output=True, check=True
    )
    assert done.stderr == b""
    return [re.sub(r"[ \u00a0]+", " ", page) for page in done.stdout.decode().split("\f")[:-1]]
