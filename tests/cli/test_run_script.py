"""run.py's decisions. The commands that it would start are recorded instead."""

import importlib.util
import sys
from pathlib import Path

import pytest

from hodograph_app.cli import COMMANDS

SCRIPT = Path(__file__).resolve().parents[2] / "run.py"
# The lines that tell the cases apart, as pip words them.
NO_WHEEL = "ERROR: No matching distribution found for PySide6-Essentials!=6.9.1,>=6.8\n"
RETRY = "WARNING: Retrying (Retry(total={}, connect=None)) after connection broken by 'NewConnectionError'\n"
NO_NETWORK = RETRY.format(1) + RETRY.format(0) + NO_WHEEL


def failing(script, log):
    def pip():
        script.PIP_LOG.write_text(log, "utf-8")
        return False

    return pip


@pytest.fixture
def script(tmp_path, monkeypatch):
    (tmp_path / "run.py").write_bytes(SCRIPT.read_bytes())
    (tmp_path / "pyproject.toml").write_text("first", "ascii")
    specification = importlib.util.spec_from_file_location("run", tmp_path / "run.py")
    module = importlib.util.module_from_spec(specification)
    specification.loader.exec_module(module)
    module.started, module.pip = [], lambda: True

    def succeeds(*command, **_):
        if "venv" in command:
            module.PYTHON.parent.mkdir()
            module.PYTHON.touch()
            module.started.append("venv")
        elif "pip" in command:
            module.started.append(f"pip {command[-1]}")
            return module.pip()
        else:
            module.started.append(" ".join(command))
        return "sudo" not in command

    monkeypatch.setattr(module, "succeeds", succeeds)
    return module


def test_it_installs_once_and_again_for_tests_or_a_new_pyproject(script):
    for testing in (False, False, True, True, False):
        script.prepare_environment(testing)
    (script.ROOT / "pyproject.toml").write_text("second", "ascii")
    script.prepare_environment(False)
    assert script.started == ["venv", "pip .", "pip .[test]", "pip ."]


def test_an_interrupted_install_is_started_afresh(script):
    def interrupt():
        (script.ENVIRONMENT / "half-written").touch()
        raise KeyboardInterrupt

    script.pip = interrupt
    with pytest.raises(KeyboardInterrupt):
        script.prepare_environment(False)
    script.pip = lambda: True
    script.prepare_environment(False)
    assert script.started == ["venv", "pip ."] * 2
    assert not (script.ENVIRONMENT / "half-written").exists()


def test_a_failed_download_leaves_a_working_install_working(script):
    script.prepare_environment(False)
    script.pip = failing(script, NO_NETWORK)
    with pytest.raises(SystemExit, match="network"):
        script.prepare_environment(True)
    script.prepare_environment(False)
    assert script.started == ["venv", "pip .", "pip .[test]"]


@pytest.mark.parametrize(
    ("log", "expected"),
    [
        (NO_WHEEL, "no ready-made PySide6-Essentials for Python 3"),
        (RETRY.format(4) + NO_WHEEL, "no ready-made PySide6-Essentials"),
        ("ERROR: Failed building wheel for obspy", "no ready-made obspy"),
        ("OSError: [Errno 28] No space left on device", "disk is full"),
        ("ERROR: something new", "install.log"),
    ],
)
def test_the_network_is_not_blamed_for_other_failures(script, log, expected):
    script.pip = failing(script, log)
    with pytest.raises(SystemExit, match=expected) as failure:
        script.prepare_environment(False)
    assert "network" not in str(failure.value).replace(str(script.ROOT), "")


def test_it_knows_every_command(script):
    assert set(COMMANDS) <= set(script.COMMANDS)


def test_only_pictures_and_the_window_need_qts_libraries(script):
    assert script.needed_libraries(["invert", "a.hodo", "--json"]) == []
    assert "libEGL.so.1" in script.needed_libraries(["invert", "a.hodo", "--out=b"])
    assert script.FONT in script.needed_libraries(["export", "a.hodo", "Report.PDF"])
    assert "libxcb-cursor.so.0" in script.needed_libraries(["a.hodo"])


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux can lack Qt's libraries")
@pytest.mark.parametrize(
    ("installer", "expected"),
    [
        ("apt-get", "apt-get install -y --no-install-recommends fonts-dejavu-core libxcb-cursor0"),
        ("dnf", "dnf install -y dejavu-sans-fonts 'libxcb-cursor.so.0()(64bit)'"),
    ],
)
@pytest.mark.parametrize("user", [0, 1000])
def test_missing_libraries_are_installed_or_the_command_is_printed(
    script, monkeypatch, capsys, installer, expected, user
):
    monkeypatch.setattr(script, "is_present", lambda name: name not in ("libxcb-cursor.so.0", script.FONT))
    monkeypatch.setattr(script.shutil, "which", lambda name: name in (installer, "sudo"))
    monkeypatch.setattr(script.os, "geteuid", lambda: user)
    script.prepare_system(script.needed_libraries([]))
    assert script.started[-1] == ("sudo -n true" if user else expected.replace("'", ""))
    assert (f"sudo {expected}" in capsys.readouterr().err) == bool(user)
