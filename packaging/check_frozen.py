"""Do the main job with PyInstaller's build, copied away from the checkout and with no Python on the PATH.

xvfb-run -a python packaging/check_frozen.py [FOLDER]

FOLDER is dist/hodograph unless given. On Linux the window is driven too, which needs xdotool and openbox.
"""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from check_commands import PNG_SIGNATURE, ROOT, check_commands, require
from licences import GPL_ONLY

PATIENCE = 90
LIBRARIES = ("Python", "numpy", "scipy", "PySide6", "shiboken6", "pyqtgraph", "openpyxl", "xlrd")
TOOLS = ("Dipping refractor", "Ring tomography", "Time-field derivatives")


def main() -> None:
    build = Path(sys.argv[1]) if sys.argv[1:] else ROOT / "dist" / "hodograph"
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        folder = Path(scratch).resolve()
        copy = shutil.copytree(build, folder / "Программа số 1", symlinks=True)
        resources = copy / "_internal" / "hodograph_app" / "resources"
        unwanted = ("PYTHON", "QT_", "LD_", "VIRTUAL_ENV")
        environment = {name: value for name, value in os.environ.items() if not name.startswith(unwanted)}
        environment |= {"PATH": scratch, "HODOGRAPH_HOME": scratch}
        check_licences(copy, resources / "licences")
        check_commands(copy / "hodograph", resources, folder, environment)
        if sys.platform == "linux":
            example = min((resources / "examples").glob("*.hodo"))
            with (
                running(["openbox"]),
                running([copy / "hodograph", example, "--language", "en"], environment) as program,
            ):
                drive_window(program, folder)


def check_licences(build: Path, folder: Path) -> None:
    libraries = [*LIBRARIES, *(path.name for path in build.glob("_internal/segyio"))]
    lacking = [name for name in libraries if not any(folder.glob(f"{name}*.txt"))]
    require(not lacking, f"the libraries' licences are there {lacking or ''}")
    unwanted = [path.name for path in build.rglob("*") if GPL_ONLY.search(path.name)]
    require(not unwanted, f"libreadline and its kind are not {unwanted or ''}")


@contextmanager
def running(
    command: list[str | Path], environment: dict[str, str] | None = None
) -> Iterator[subprocess.Popen[bytes]]:
    with subprocess.Popen(command, env=environment) as process:
        try:
            yield process
        finally:
            process.kill()


def drive_window(program: subprocess.Popen[bytes], folder: Path) -> None:
    wait_until(lambda: "Hodograph" in active_title(), "the window opens with an example")
    main_title = active_title()
    press("F5")
    time.sleep(5)
    picture = folder / "from-the-window.png"
    press("ctrl+p")
    wait_for_window("Save picture")
    preview = xdotool("getactivewindow")
    press("Return")
    wait_until(
        lambda: xdotool("getactivewindow") != preview and active_title() not in ("", main_title),
        "a file is asked for",
    )
    xdotool("type", str(picture))
    press("Return")
    wait_until(picture.exists, "the picture is saved")
    data = picture.read_bytes()
    require(data.startswith(PNG_SIGNATURE) and b"pHYs" + (11811).to_bytes(4) in data, "as a PNG of 300 dpi")
    # The same figure without a result is about half the size.
    drawn = next(folder.glob("* vi/*-overview.png")).stat().st_size
    require(0.85 < len(data) / drawn < 1.15, "that shows the model")

    for steps, title in enumerate(TOOLS):
        wait_for_window(main_title)
        press("alt+t", *["Down"] * steps, "Return")
        wait_for_window(title)
        press("alt+F4")
    wait_for_window(main_title)
    press("ctrl+q")
    require(program.wait(PATIENCE) == 0, "the program ends cleanly")


def xdotool(*words: str) -> str:
    return subprocess.run(["xdotool", *words], capture_output=True, encoding="utf-8").stdout.strip()


def active_title() -> str:
    return xdotool("getactivewindow", "getwindowname")


def press(*keys: str) -> None:
    xdotool("key", "--delay", "200", *keys)


def wait_for_window(title: str) -> None:
    wait_until(lambda: active_title().startswith(title), f"{title!r} is in front")


def wait_until(holds: Callable[[], bool], claim: str) -> None:
    deadline = time.monotonic() + PATIENCE
    while not holds() and time.monotonic() < deadline:
        time.sleep(0.2)
    time.sleep(1)
    require(holds(), claim)


if __name__ == "__main__":
    main()
