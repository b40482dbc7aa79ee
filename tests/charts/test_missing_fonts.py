import os
import subprocess
import sys

import pytest


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux can be without fonts")
def test_a_picture_is_refused_where_no_font_is_installed(tmp_path):
    (tmp_path / "fonts.conf").write_text(f"<fontconfig><dir>{tmp_path}</dir></fontconfig>")
    (tmp_path / "a.txt").write_text("".join(f"{x} {x / 5}\n" for x in range(1, 9)))
    done = subprocess.run(
        [sys.executable, "-m", "hodograph_app", "invert", tmp_path / "a.txt", "--out", tmp_path / "out"],
        env={**os.environ, "FONTCONFIG_FILE": str(tmp_path / "fonts.conf")},
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 2 and "DejaVu Sans" in done.stderr
    assert not list((tmp_path / "out").glob("*.png"))
    assert (tmp_path / "out" / "a-report.txt").exists()
