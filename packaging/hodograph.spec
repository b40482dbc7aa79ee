"""PyInstaller's recipe for dist/hodograph, a folder that runs with no Python installed.

python -m PyInstaller --noconfirm packaging/hodograph.spec
"""

import runpy
import sys
from pathlib import Path

from PyInstaller.building.api import COLLECT, EXE, PYZ
from PyInstaller.building.build_main import Analysis
from PyInstaller.building.osx import BUNDLE

ROOT = Path(SPECPATH).parent  # noqa: F821 (PyInstaller defines it)
SOURCES = [ROOT / "core", ROOT / "app"]
ICON = str(ROOT / "resources" / "icons" / ("hodograph.ico" if sys.platform == "win32" else "hodograph.png"))
VERSION = runpy.run_path(str(ROOT / "core" / "hodograph" / "_version.py"))["__version__"]

# Commands, tools and wordings are imported by name at run time, so every module of ours is listed.
modules = [
    ".".join(path.relative_to(source).with_suffix("").parts).removesuffix(".__init__")
    for source in SOURCES
    for path in sorted(source.rglob("*.py"))
    if path.stem != "__main__"
]
analysis = Analysis(
    [str(ROOT / "app" / "hodograph_app" / "__main__.py")],
    pathex=[str(source) for source in SOURCES],
    datas=[(str(ROOT / "resources"), "hodograph_app/resources"), (str(ROOT / "LICENSE"), ".")],
    hiddenimports=[*modules, "xlrd"],
    # Our libraries would take these along if they found them in the environment.
    excludes=["matplotlib", "obspy", "PIL", "lxml", "tkinter", "pytest", "hypothesis", "setuptools", "mypy"],
)
archive = PYZ(analysis.pure)


def program(name, console):
    icon = None if sys.platform == "linux" else ICON
    return EXE(archive, analysis.scripts, exclude_binaries=True, name=name, console=console, icon=icon)


# On Windows and macOS one program cannot both print to a terminal and start without one.
programs = [program("hodograph", console=True)]
if sys.platform != "linux":
    programs.insert(0, program("hodograph-window", console=False))
folder = COLLECT(*programs, analysis.binaries, analysis.datas, name="hodograph")

if sys.platform == "darwin":
    BUNDLE(
        folder,
        name="Hodograph.app",
        icon=ICON,
        version=VERSION,
        info_plist={
            "CFBundleExecutable": "hodograph-window",
            "LSBackgroundOnly": False,
            "NSHighResolutionCapable": True,
        },
    )
