"""Install Hodograph into a new environment, and do the main job there, outside the checkout.

python packaging/check_install.py wheel    from a wheel built now
python packaging/check_install.py git      from the last commit, by pip install git+file://...
"""

import argparse
import os
import tempfile
import venv
from pathlib import Path

from check_commands import ROOT, check_commands, require, run

FIND_RESOURCES = "from hodograph_app.paths import RESOURCES; print(RESOURCES)"
OPEN_WINDOW = """
import sys
from PySide6.QtWidgets import QApplication, QMainWindow
from hodograph_app.cli import main

def look_and_leave(*_):
    QApplication.processEvents()
    [window] = [w for w in QApplication.topLevelWidgets() if isinstance(w, QMainWindow) and w.isVisible()]
    print(*(action.text() for action in window.menuBar().actions()))
    print("" if window.windowIcon().pixmap(32).isNull() else "icon")
    window.close()
    return 0

QApplication.exec = look_and_leave
sys.exit(main(sys.argv[1:]))
"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("source", choices=("wheel", "git"))
    source = parser.parse_args().source
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        folder = Path(scratch).resolve()
        environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
        environment |= {
            "QT_QPA_PLATFORM": "offscreen",
            "HODOGRAPH_HOME": scratch,
            "PYTHONIOENCODING": "utf-8",
        }
        if os.name == "nt":  # Off screen, Qt finds no fonts there by itself.
            environment.setdefault("QT_QPA_FONTDIR", os.path.expandvars(r"%WINDIR%\Fonts"))
        venv.create(folder / "environment", with_pip=True, symlinks=os.name != "nt")
        scripts = folder / "environment" / ("Scripts" if os.name == "nt" else "bin")

        def python(*words: str | Path) -> str:
            return run([scripts / "python", *words], folder, environment)

        if source == "wheel":
            python("-m", "pip", "wheel", "--no-deps", ROOT)
        package = next(folder.glob("*.whl")) if source == "wheel" else f"git+{ROOT.as_uri()}"
        python("-m", "pip", "install", "--no-compile", package)
        resources = Path(python("-c", FIND_RESOURCES).strip())
        require(resources.is_relative_to(folder), f"the {source} install stands on its own")
        check_commands(scripts / "hodograph", resources, folder, environment)
        seen = python("-c", OPEN_WINDOW, "--language", "ru").replace("&", "")
        require("icon" in seen and "Файл" in seen, "the window opens in Russian, with its icon")


if __name__ == "__main__":
    main()
