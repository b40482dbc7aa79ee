import json

import pytest

import hodograph
from hodograph_app.cli import main, refractor


def test_times_of_day_need_the_origin_time(tmp_path, capsys):
    path = tmp_path / "a.txt"
    path.write_text("".join(f"{6 * t} 10:00:{t:02}.5\n" for t in range(5, 55, 5)), "ascii")
    assert main(["invert", str(path)]) == 2
    assert "--origin-time" in capsys.readouterr().err
    assert main(["invert", str(path), "--origin-time", "10:00"]) == 2
    assert "time of day" in capsys.readouterr().err
    assert main(["invert", str(path), "--origin-time", "10:00:00.5", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["strata"][0]["v_mean"] == pytest.approx(6, rel=0.01)


@pytest.mark.parametrize(
    ("command", "owner", "name"), [("invert", hodograph, "invert"), ("refractor", refractor, "interpret")]
)
def test_lack_of_memory_gets_a_plain_message(tmp_path, capsys, monkeypatch, command, owner, name):
    (tmp_path / "a.txt").write_text("0 0\n10 2\n20 4\n", "ascii")
    monkeypatch.setattr(owner, name, lambda *_, **__: bytes(2**60))
    assert main([command, str(tmp_path / "a.txt")]) == 2
    said = capsys.readouterr().err
    assert "out of memory" in said and "itself" not in said
