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
LICENCES = runpy.run_path(str(ROOT / "packaging" / "licences.py"))
# Our libraries would take these along if they found them in the environment.
UNUSED = ["matplotlib", "obspy", "PIL", "lxml", "tkinter", "pytest", "hypothesis", "setuptools", "mypy"]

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
    excludes=[*UNUSED, "readline", "rlcompleter", "dbm"],
    # As files, so that a user can replace them, which the LGPL asks for.
    module_collection_mode={"segyio": "py", "PySide6": "py", "shiboken6": "py"},
)
analysis.binaries = [entry for entry in analysis.binaries if not LICENCES["GPL_ONLY"].search(entry[0])]
analysis.datas = [entry for entry in analysis.datas if not LICENCES["GPL_ONLY"].search(entry[0])]
held = [*analysis.scripts, *analysis.pure, *analysis.binaries, *analysis.datas]
sources = [source for _, source, kind in held if source and kind != "SYMLINK"]
for file in LICENCES["write_licences"](sources, Path(workpath, "licences")):  # noqa: F821 (as SPECPATH)
    analysis.datas.append((f"hodograph_app/resources/licences/{file.name}", str(file), "DATA"))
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
