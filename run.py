#!/usr/bin/env python3
"""Set up Hodograph in .venv, and run it. Needs only Python 3.11 or later.

python run.py [ARGUMENT ...]         open the window, or pass the arguments to `hodograph`
python run.py test [ARGUMENT ...]    run the tests on every core; the arguments go to pytest
"""

import contextlib
import ctypes
import hashlib
import importlib.util
import json
import os
import platform
import re
import shlex
import shutil
import subprocess
import sys
import sysconfig
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
WINDOWS = os.name == "nt"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if WINDOWS else "bin/python")
RECORD = ENVIRONMENT / "installed.json"
LOCK = ENVIRONMENT / "install.lock"
PIP_LOG = ENVIRONMENT / "install.log"
OLDEST_PYTHON = (3, 11)
COMMANDS = ("invert", "export", "line", "refractor", "ring", "timefield", "--help", "-h", "--version")
DRAWN_ENDINGS = (".pdf", ".odt", ".png", ".svg", ".tif", ".tiff")
# Compiling these takes tools that an interpreter's laptop lacks, and ends in pages of errors.
NEVER_COMPILED = "numpy,scipy,segyio"
# What pip logs when it has given up on a connection. It then reports "No matching distribution" as well.
NETWORK_FAULT = (
    r"Retry\(total=0|Max retries exceeded|ReadTimeoutError: |Connection broken: |incomplete-download"
)
# A worker a core, each with one thread for its matrices: more threads only wait for each other.
PARALLEL_TESTS = ("--numprocesses=auto", "--maxprocesses=8", "--dist=worksteal")
THREAD_COUNTS = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")

# What Qt's wheels take from a Linux system, with its package in Debian and in Arch.
DRAWING_LIBRARIES = {
    "libEGL.so.1": ("libegl1", "libglvnd"),
    "libGL.so.1": ("libgl1", "libglvnd"),
    "libX11.so.6": ("libx11-6", "libx11"),
    "libdbus-1.so.3": ("libdbus-1-3", "dbus"),
    "libfontconfig.so.1": ("libfontconfig1", "fontconfig"),
    "libglib-2.0.so.0": ("libglib2.0-0", "glib2"),
    "libgthread-2.0.so.0": ("libglib2.0-0", "glib2"),
    "libxkbcommon.so.0": ("libxkbcommon0", "libxkbcommon"),
}
WINDOW_LIBRARIES = {
    "libX11-xcb.so.1": ("libx11-xcb1", "libx11"),
    "libxcb-cursor.so.0": ("libxcb-cursor0", "xcb-util-cursor"),
    "libxcb-icccm.so.4": ("libxcb-icccm4", "xcb-util-wm"),
    "libxcb-image.so.0": ("libxcb-image0", "xcb-util-image"),
    "libxcb-keysyms.so.1": ("libxcb-keysyms1", "xcb-util-keysyms"),
    "libxcb-randr.so.0": ("libxcb-randr0", "libxcb"),
    "libxcb-render-util.so.0": ("libxcb-render-util0", "xcb-util-renderutil"),
    "libxcb-shape.so.0": ("libxcb-shape0", "libxcb"),
    "libxcb-sync.so.1": ("libxcb-sync1", "libxcb"),
    "libxcb-xfixes.so.0": ("libxcb-xfixes0", "libxcb"),
    "libxcb-xkb.so.1": ("libxcb-xkb1", "libxcb"),
    "libxkbcommon-x11.so.0": ("libxkbcommon-x11-0", "libxkbcommon-x11"),
}
FONT = "font"
FONT_FOLDERS = ("/usr/share/fonts", "/usr/local/share/fonts", "~/.fonts", "~/.local/share/fonts")
INSTALLERS = {
    "apt-get": (["install", "-y", "--no-install-recommends"], "fonts-dejavu-core"),
    "pacman": (["-S", "--needed", "--noconfirm"], "ttf-dejavu"),
    "dnf": (["install", "-y"], "dejavu-sans-fonts"),
    "zypper": (["--non-interactive", "install"], "dejavu-fonts"),
}


def main(arguments):
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"Hodograph needs Python 3.11 or later, from python.org. This is {sys.version.split()[0]}.")
    testing = arguments[:1] == ["test"]
    prepare_environment(testing)
    if sys.platform == "linux":
        prepare_system(needed_libraries(arguments))
    if testing:
        os.chdir(ROOT)
        os.environ.update(dict.fromkeys(THREAD_COUNTS, "1"))
    module = ["pytest", *PARALLEL_TESTS, *arguments[1:]] if testing else ["hodograph_app", *arguments]
    command = [str(PYTHON), "-P", "-m", *module]
    if not WINDOWS:
        os.execv(PYTHON, command)
    return subprocess.call(command)


def say(text):
    """Standard output is kept for the program, whose JSON a script may be reading."""
    if sys.stderr:
        print(text, file=sys.stderr, flush=True)


def succeeds(*command, **settings):
    return subprocess.call(command, stdin=subprocess.DEVNULL, stdout=sys.stderr, **settings) == 0


def prepare_environment(testing):
    """Install unless the record shows a finished install of this pyproject.toml, here, for this Python.

    There is no record while pip runs, so an interrupted install is started afresh.
    """
    wanted = {
        "python": [sys.base_prefix, *sys.version_info[:2]],
        "folder": str(ROOT),
        "pyproject": hashlib.sha256((ROOT / "pyproject.toml").read_bytes()).hexdigest(),
    }
    if is_ready(read_record(), wanted, testing):
        return
    with installing_alone():
        record = read_record()
        if is_ready(record, wanted, testing):
            return
        RECORD.unlink(missing_ok=True)
        is_sound = PYTHON.exists() and all(record.get(key) == wanted[key] for key in ("python", "folder"))
        if not is_sound:
            create_environment()
        say("Installing what Hodograph needs. This takes a few minutes, once.")
        if not install(".[test]" if testing else "."):
            if is_sound:  # pip changes nothing until it has every package, so what worked still does.
                RECORD.write_text(json.dumps(record), encoding="ascii")
            sys.exit(why_install_failed())
        make_source_paths_relative()
        RECORD.write_text(json.dumps({**wanted, "tests": testing}), encoding="ascii")


def install(target):
    PIP_LOG.unlink(missing_ok=True)
    options = ["--disable-pip-version-check", "--prefer-binary", "--only-binary", NEVER_COMPILED]
    return succeeds(PYTHON, "-P", "-m", "pip", "install", *options, "--log", PIP_LOG, "-e", target, cwd=ROOT)


def why_install_failed():
    log = PIP_LOG.read_text("utf-8", "replace") if PIP_LOG.exists() else ""
    if re.search(NETWORK_FAULT, log):
        return "The packages could not be downloaded. Check the network connection, and run this again."
    if "No space left on device" in log or "not enough space on the disk" in log:
        return "The disk is full. Hodograph needs about 1 GB; make room, and run this again."
    missing = re.search(r"(?:No matching distribution found for|Failed building wheel for) ([\w.-]+)", log)
    if missing:
        return (
            f"pip found no ready-made {missing[1]} for Python {platform.python_version()} on "
            f"{sysconfig.get_platform()}. Run this with another Python: a 64-bit one, and not the very "
            "newest. docs/packaging.md lists those that have all that Hodograph needs."
        )
    return f"The install failed. The messages above say why, and {PIP_LOG} has them in full."


def read_record():
    with contextlib.suppress(OSError, ValueError, TypeError):
        return dict(json.loads(RECORD.read_bytes()))
    return {}


def is_ready(record, wanted, testing):
    matches = all(record.get(key) == value for key, value in wanted.items())
    return matches and PYTHON.exists() and (record.get("tests") or not testing)


@contextlib.contextmanager
def installing_alone():
    """Wait for any other run.py that is installing. The system drops the lock when its holder dies."""
    try:
        ENVIRONMENT.mkdir(exist_ok=True)
        lock = LOCK.open("ab")
    except OSError as error:
        sys.exit(f"Cannot write to {ENVIRONMENT}: {error.strerror}. Copy Hodograph to a folder of your own.")
    with lock:
        if not try_lock(lock):
            say("Waiting for another install to finish.")
            while not try_lock(lock):
                time.sleep(0.5)
        yield


def try_lock(file):
    try:
        if WINDOWS:
            import msvcrt

            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        return False
    except OSError:
        pass  # A file system without locks.
    return True


def create_environment():
    say(f"Making an environment in {ENVIRONMENT}")
    for item in set(ENVIRONMENT.iterdir()) - {LOCK}:
        if item.is_dir() and not item.is_symlink():
            shutil.rmtree(item, ignore_errors=True)
        else:
            item.unlink()
    if importlib.util.find_spec("ensurepip") is None and shutil.which("apt-get"):
        install_packages("apt-get", ["python{}.{}-venv".format(*sys.version_info)])
    # If run.py was started from inside .venv, that interpreter has just been removed.
    interpreter = getattr(sys, "_base_executable", sys.executable)
    if not succeeds(interpreter, "-m", "venv", ENVIRONMENT):
        sys.exit("Python could not make an environment. See the messages above.")


def make_source_paths_relative():
    """Python 3.11 on Windows reads .pth files in the ANSI code page, and would garble a Russian path."""
    folder = Path(sysconfig.get_path("purelib", "venv", {"base": str(ENVIRONMENT)}))
    for file in folder.glob("*hodograph*.pth"):
        lines = [os.path.relpath(ROOT / name, folder.resolve()) for name in ("core", "app")]
        file.write_text("\n".join([*lines, ""]), encoding="utf-8")


def needed_libraries(arguments):
    """Commands need Qt only to draw pictures and documents."""
    if not any(word in COMMANDS for word in arguments):
        return [*DRAWING_LIBRARIES, *WINDOW_LIBRARIES, FONT]
    draws = any(
        word.partition("=")[0] == "--out" or word.lower().endswith(DRAWN_ENDINGS) for word in arguments
    )
    return [*DRAWING_LIBRARIES, FONT] if draws else []


def prepare_system(needed):
    missing = [name for name in needed if not is_present(name)]
    if not missing:
        return
    say("Qt needs what this system lacks: " + ", ".join(missing))
    installer = next((name for name in INSTALLERS if shutil.which(name)), None)
    if installer:
        install_packages(installer, sorted({package_name(installer, name) for name in missing}))
    else:
        say("Install them with the system's package manager.")
    if not all(is_present(name) for name in missing if name in DRAWING_LIBRARIES):
        sys.exit(1)


def is_present(name):
    if name == FONT:
        folders = [Path(folder).expanduser() for folder in FONT_FOLDERS]
        return any(any(folder.rglob("*.[ot]t[fc]")) for folder in folders)
    try:
        ctypes.CDLL(name)
    except OSError:
        return False
    return True


def package_name(installer, name):
    if name == FONT:
        return INSTALLERS[installer][1]
    debian, arch = {**DRAWING_LIBRARIES, **WINDOW_LIBRARIES}[name]
    return {"apt-get": debian, "pacman": arch}.get(installer, f"{name}()(64bit)")


def install_packages(installer, packages):
    """Install as root, or through a sudo that asks for no password. Otherwise print the command."""
    commands = [[installer, *INSTALLERS[installer][0], *packages]]
    if installer == "apt-get":
        commands.insert(0, [installer, "update"])
    prefix = [] if os.geteuid() == 0 else ["sudo", "-n"]
    if not prefix or (shutil.which("sudo") and succeeds(*prefix, "true", stderr=subprocess.DEVNULL)):
        quiet = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
        outcomes = [succeeds(*prefix, *command, env=quiet) for command in commands]
        if outcomes[-1]:
            return
    say(
        "Install them with:\n\n    "
        + " && ".join(f"sudo {shlex.join(command)}" for command in commands)
        + "\n"
    )


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
