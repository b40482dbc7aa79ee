import json
from types import SimpleNamespace

import pytest

import hodograph
from hodograph.formats.projects.hodo import write_project
from hodograph_app.cli import main
from output import surveys


@pytest.fixture
def command(capsys, tmp_path, monkeypatch):
    """Run `hodograph` in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(*words):
        code = main([str(word) for word in words])
        out, err = capsys.readouterr()
        objects = [
            json.loads(line, parse_constant=pytest.fail) for line in out.splitlines() if "--json" in words
        ]
        return SimpleNamespace(code=code, out=out, err=err, objects=objects)

    return run


@pytest.fixture
def project_file(tmp_path):
    write_project(surveys.two_layers(), tmp_path / "two.hodo")
    return tmp_path / "two.hodo"


@pytest.fixture(scope="session")
def gradient_result():
    return hodograph.invert(surveys.gradient())


@pytest.fixture(scope="session")
def two_layer_result():
    return hodograph.invert(surveys.two_layers())
