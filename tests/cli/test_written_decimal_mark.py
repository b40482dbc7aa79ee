import re

import pytest

from hodograph_app.text import regional


@pytest.fixture(autouse=True)
def system_with_decimal_commas(system_with_decimal_points, monkeypatch):
    monkeypatch.setattr(regional, "system_mark", lambda in_window: ",")


def test_the_report_follows_the_system_unless_a_flag_says_otherwise(command, project_file):
    report = re.sub(r"Hodograph \S+", "", command("invert", project_file).out)
    assert re.search(r"\d,\d", report) and not re.search(r"\d\.\d", report)
    assert not re.search(r"\d,\d", command("invert", project_file, "--decimal-mark", "point").out)


def test_files_for_programs_keep_the_point(command, project_file, tmp_path):
    command("export", project_file, "plain.csv")
    command("export", project_file, "asked.csv", "asked.nd", "--decimal-mark", "system")
    plain = (tmp_path / "plain.csv").read_text()
    assert re.search(r"\d\.\d+,\d", plain)
    assert (tmp_path / "asked.csv").read_text() == plain.replace(",", ";").replace(".", ",")
    assert "," not in (tmp_path / "asked.nd").read_text()


def test_the_messages_in_json_keep_the_point(command, tmp_path):
    (tmp_path / "a.tsv").write_text("X\tT\n" + "".join(f"{2 * n}\t{n},{n}25\n" for n in range(1, 8)))
    done = command("invert", "a.tsv", "--json")
    assert "(1,125)" in done.err
    assert "(1.125)" in " ".join(done.objects[0]["warnings"])
