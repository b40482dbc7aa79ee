"""The licences of whatever a frozen build holds, found from the files that PyInstaller put into it."""

import platform
import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable
from importlib import metadata
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice|authors", re.IGNORECASE)
GPL_ONLY = re.compile(r"readline|gdbm|virtualkeyboard|lottie|QuickTimeline|WaylandCompositor", re.IGNORECASE)
"""Under the GPL with no lesser choice. Hodograph uses none of them, and its build must hold none."""
COMMON_LICENCE = re.compile(r"/usr/share/common-licenses/[\w.-]*\w")


def write_licences(sources: Iterable[str], folder: Path) -> list[Path]:
    """Write a text file for each owner of these files."""
    files = {Path(source).resolve() for source in sources}
    texts = {"Hodograph": read(ROOT / "LICENSE"), f"Python {platform.python_version()}": python_licence()}
    for library in metadata.distributions():
        held = files & {Path(str(file.locate())).resolve() for file in library.files or ()}
        if held and library.name != "hodograph":
            texts[f"{library.name} {library.version}"] = library_licence(library)
            if any(file.name.startswith("libicu") for file in held):  # Qt's wheel brings it without one.
                texts["ICU"] = read(ROOT / "packaging" / "icu-licence.txt")
        files -= held
    if sys.platform == "linux":
        texts |= system_licences(file for file in files if file.is_relative_to("/usr/lib"))
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    for name, text in texts.items():
        (folder / f"{name}.txt").write_text(text, "utf-8")
    return sorted(folder.iterdir())


def read(path: Path) -> str:
    return path.read_text("utf-8", "replace")


def python_licence() -> str:
    for folder in (sysconfig.get_path("stdlib"), sys.base_prefix):
        if (file := Path(folder, "LICENSE.txt")).is_file():
            return read(file)
    raise SystemExit("This Python has no LICENSE.txt to ship. Build with one from python.org.")


def library_licence(library: metadata.Distribution) -> str:
    """Its name, home and licence files. The wheels of Qt and segyio have none, and rest on our notice."""
    about = library.metadata
    stated = (about.get("License-Expression") or about.get("License") or "").partition("\n")[0]
    homes = [*about.get_all("Home-page", []), *about.get_all("Project-URL", [])]
    parts = ["\n".join([f"{library.name} {library.version}", stated, *homes])]
    for file in library.files or ():
        if file.parts[0].endswith(".dist-info") and LICENCE_FILE.search(file.as_posix()):
            parts.append(f"---- {'/'.join(file.parts[1:])}\n\n{read(Path(str(file.locate())))}")
    if len(parts) == 1:
        if "LGPL" not in stated or library.name.lower().split("_")[0] not in notice().lower():
            raise SystemExit(f"{library.name} comes with no licence text. Add one to resources/licences.")
        parts.append('Used under the LGPL, version 3. See "Notice", "GNU LGPL 3" and "GNU GPL 3".\n')
    return "\n\n".join(parts)


def notice() -> str:
    return read(ROOT / "resources" / "licences" / "Notice.txt")


def system_licences(files: Iterable[Path]) -> dict[str, str]:
    """For libraries taken from the builder's system: Debian's copyright files, and the texts they cite."""
    if not shutil.which("dpkg-query"):
        raise SystemExit("The system libraries' licences are found through dpkg. Build on Debian or Ubuntu.")
    names = sorted({f"*/{file.name}" for file in files})
    owners = query("--search", *names) if names else []
    packages = {line.partition(": ")[0].split(", ")[0] for line in owners if not line.startswith("diversion")}
    parts, cited = [], set()
    for package in sorted(packages):
        [source] = query("--show", "--showformat=${source:Package} ${source:Version}", package)
        text = read(Path("/usr/share/doc", package.partition(":")[0], "copyright"))
        parts.append(f"==== {package}, built from the source package {source}\n\n{text}")
        cited.update(COMMON_LICENCE.findall(text))
    parts += [f"==== {name}\n\n{read(Path(name))}" for name in sorted(cited) if Path(name).is_file()]
    system = platform.freedesktop_os_release()["PRETTY_NAME"]
    heading = f"These libraries come unmodified from {system}, whose archive has their source."
    return {"System libraries": "\n\n".join([heading, *parts])}


def query(*words: str) -> list[str]:
    done = subprocess.run(["dpkg-query", *words], stdout=subprocess.PIPE, text=True, check=True)
    return done.stdout.splitlines()
