"""What is asked of pip on each system, and the licences that a frozen build collects."""

import runpy
from importlib import metadata
from pathlib import Path

import numpy
import PySide6.QtCore
import pytest
from packaging.requirements import Requirement

PACKAGING = Path(__file__).resolve().parents[1] / "packaging"
WHEELS = runpy.run_path(str(PACKAGING / "check_wheels.py"))
LICENCES = runpy.run_path(str(PACKAGING / "licences.py"))


@pytest.mark.parametrize("system", WHEELS["SYSTEMS"])
@pytest.mark.parametrize("python", ["3.11", "3.14", "3.15"])
def test_segyio_is_asked_for_just_where_it_has_a_wheel(system, python):
    wanted = WHEELS["requirements"](WHEELS["SYSTEMS"][system], python)
    assert {"numpy", "scipy", "PySide6-Essentials", "pyqtgraph", "openpyxl", "xlrd"} <= set(wanted)
    assert ("segyio" in wanted) == (python != "3.15" and system != "Windows, ARM")
    assert "segyio" not in wanted or "2.0.0" not in Requirement(wanted["segyio"]).specifier


def test_the_licences_follow_the_files_that_a_build_holds(tmp_path, monkeypatch):
    write = LICENCES["write_licences"]
    libraries = [metadata.distribution(name) for name in ("numpy", "PySide6-Essentials", "xlrd")]
    monkeypatch.setattr(metadata, "distributions", lambda: libraries)
    monkeypatch.setitem(write.__globals__, "system_licences", lambda files: {})
    monkeypatch.setitem(write.__globals__, "python_licence", lambda: "PSF")
    files = write([numpy.__file__, PySide6.QtCore.__file__], tmp_path / "licences")
    texts = {file.stem.split()[0].lower(): file.read_text("utf-8") for file in files}
    assert set(texts) == {"hodograph", "python", "numpy", "pyside6_essentials"}
    assert "Redistribution and use in source and binary forms" in texts["numpy"]
    assert "LGPL" in texts["pyside6_essentials"]


def test_a_library_without_a_licence_stops_the_build(tmp_path):
    (folder := tmp_path / "stray-1.dist-info").mkdir()
    (folder / "METADATA").write_text("Name: stray\nVersion: 1\nLicense: LGPL\n", "ascii")
    with pytest.raises(SystemExit, match="stray comes with no licence"):
        LICENCES["library_licence"](metadata.Distribution.at(folder))
