import pytest


def test_feet_are_read_and_reported(command, tmp_path):
    (tmp_path / "a.txt").write_text("".join(f"{x} {x / 5}\n" for x in range(10, 100, 10)))
    (data,) = command("invert", "a.txt", "--units", "ft,ms", "--json").objects
    assert data["models"][0]["layers"][0]["v_top"] == pytest.approx(1.524, rel=1e-3)
    assert "ft/s" in command("invert", "a.txt", "--units", "ft,ms").out
    assert command("invert", "a.txt", "--units", "ft,m").code == 2


def test_a_bare_site_survey_gets_a_warning_unless_its_units_are_given(command, tmp_path):
    (tmp_path / "a.txt").write_text("".join(f"{x} {x / 0.42:.2f}\n" for x in range(2, 20, 2)))
    assert "--units m,ms" in command("invert", "a.txt").err
    for units in ("m,ms", "km,s"):
        assert "--units m,ms" not in command("invert", "a.txt", "--units", units).err
