"""See that Hodograph installs, with nothing to compile, wherever numpy, scipy and PySide6 do.

python packaging/check_wheels.py [PYTHON_VERSION ...]

It downloads each system's wheels, about 2 GB in all, and needs the `test` extra.
"""

import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path
from typing import NamedTuple

from packaging.requirements import Requirement

PYPROJECT = Path(__file__).resolve().parents[1] / "pyproject.toml"
PYTHONS = ("3.11", "3.12", "3.13", "3.14", "3.15")
FOUNDATIONS = ("numpy", "scipy", "PySide6-Essentials")


class System(NamedTuple):
    sys_platform: str
    machine: str
    wheel_tags: list[str]


def linux(machine: str) -> System:
    """pip does not know that a newer C library runs the wheels of an older one, so each is named."""
    names = ["manylinux2014", *(f"manylinux_2_{minor}" for minor in range(17, 40))]
    return System("linux", machine, [f"{name}_{machine}" for name in names])


SYSTEMS = {
    "Windows, x86-64": System("win32", "AMD64", ["win_amd64"]),
    "Windows, ARM": System("win32", "ARM64", ["win_arm64"]),
    "macOS, Intel": System("darwin", "x86_64", ["macosx_14_0_x86_64"]),
    "macOS, ARM": System("darwin", "arm64", ["macosx_14_0_arm64"]),
    "Linux, x86-64": linux("x86_64"),
    "Linux, ARM": linux("aarch64"),
}


def requirements(system: System, python: str) -> dict[str, str]:
    """What would be installed there, by name. `pip download --platform` reads markers as for this machine."""
    there = {
        "sys_platform": system.sys_platform,
        "platform_machine": system.machine,
        "python_version": python,
    }
    declared = map(Requirement, tomllib.loads(PYPROJECT.read_text("utf-8"))["project"]["dependencies"])
    return {
        one.name: f"{one.name}{one.specifier}"
        for one in declared
        if one.marker is None or one.marker.evaluate(there)
    }


def download_error(wanted: list[str], system: System, python: str, folder: str) -> str:
    command = [sys.executable, "-m", "pip", "download", "--quiet", "--only-binary=:all:", "--dest", folder]
    command += [f"--python-version={python}", *(f"--platform={tag}" for tag in system.wheel_tags), *wanted]
    done = subprocess.run(command, capture_output=True, text=True)
    return done.stderr.strip().splitlines()[-1] if done.returncode else ""


def main() -> int:
    installed = failed = 0
    for name, system in SYSTEMS.items():
        with tempfile.TemporaryDirectory() as folder:
            for python in sys.argv[1:] or PYTHONS:
                wanted = requirements(system, python)
                if not (error := download_error(list(wanted.values()), system, python, folder)):
                    outcome = "ok" if "segyio" in wanted else "ok, without SEG-Y"
                    installed += 1
                elif lack := download_error([wanted[one] for one in FOUNDATIONS], system, python, folder):
                    outcome = f"out of reach. {lack}"
                else:
                    outcome = f"FAILED. {error}"
                    failed += 1
                print(f"{name}, Python {python}: {outcome}", flush=True)
    return 1 if failed or not installed else 0


if __name__ == "__main__":
    sys.exit(main())
