"""The main job and a line through an installed `hodograph` command, for checking each kind of package."""

import json
import math
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PNG_SIGNATURE = b"\x89PNG\r\n\x1a\n"


def require(holds: object, claim: str) -> None:
    print(f"{'ok    ' if holds else 'FAILED'} {claim}", flush=True)
    if not holds:
        sys.exit(1)


def run(command: list[str | Path], folder: Path, environment: dict[str, str]) -> str:
    """The command's standard output. If it fails, so does the check."""
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, timeout=900)
    if done.returncode:
        output = (done.stdout + done.stderr).decode("ascii", "backslashreplace")
        sys.exit(f"{command!a} exited with {done.returncode}:\n{output}")
    return done.stdout.decode("utf-8", "replace")


def check_commands(program: Path, resources: Path, folder: Path, environment: dict[str, str]) -> None:
    """`resources` is the package's own copy, and `folder` is a scratch folder outside the checkout."""

    def hodograph(*words: str | Path) -> str:
        return run([program, *words], folder, environment)

    source = ROOT / "resources"
    files = [path.relative_to(source) for path in source.rglob("*") if path.is_file()]
    lost = [str(file) for file in files if not (resources / file).is_file()]
    require(
        files and not lost,
        f"all {len(files)} translations, examples, icons and licences are there {lost or ''}",
    )

    example = min((resources / "examples").glob("*.hodo"))
    first = json.loads(hodograph("invert", example, "--json"))
    require(first["models"][0]["layers"], f"{example.name} inverts")
    for language, word in (("ru", "Слои"), ("vi", "Các lớp")):
        out = folder / f"{word} {language}"
        hodograph("invert", example, "--out", out, "--language", language)
        report = (out / f"{example.stem}-report.txt").read_text(encoding="utf-8-sig")
        require(word in report, f"the report is in {language}")
        pictures = [path.read_bytes() for path in out.glob("*.png")]
        require(pictures and all(data.startswith(PNG_SIGNATURE) for data in pictures), "with its pictures")
    hodograph("export", example, "copy.xlsx", "copy.inv", "model.nd", "--uncertainty")
    again = json.loads(hodograph("invert", "copy.xlsx", "--json"))
    require(
        abs(again["rms"] - first["rms"]) <= 1e-3 * first["rms"], "its exported workbook gives the same fit"
    )
    hodograph("export", example, "report.pdf", "--language", "vi")
    report_pdf = (folder / "report.pdf").read_bytes()
    require(report_pdf.startswith(b"%PDF") and b"/FontFile" in report_pdf, "its report is a PDF with fonts")
    check_line(hodograph, folder)
    for tool in ("refractor", "ring", "timefield"):
        require("--json" in hodograph(tool, "--help"), f"`hodograph {tool}` loads")


def check_line(hodograph: Callable[..., str], folder: Path) -> None:
    """Five shots over 6 m of soil at 500 m/s on rock at 2000 m/s, from the closed form."""
    delay = 2 * 6 * math.sqrt(1 / 500**2 - 1 / 2000**2)
    rows = [
        f"{shot},{receiver},{1000 * min(abs(receiver - shot) / 500, delay + abs(receiver - shot) / 2000):.2f}"
        for shot in range(0, 81, 20)
        for receiver in range(1, 80, 2)
    ]
    (folder / "line.csv").write_text("\n".join(["shot_x,receiver_x,t", *rows]), "ascii")
    line = json.loads(hodograph("line", "line.csv", "--units", "m,ms", "--json", "--out", "line"))
    section = line["section"]
    middle = list(zip(section["depth"], section["v"][len(section["x"]) // 2], strict=True))
    soil, rock = (min(middle, key=lambda node: abs(node[0] - depth))[1] for depth in (0.003, 0.009))
    require(abs(soil / 0.5 - 1) < 0.05 and abs(rock / 2 - 1) < 0.05, "a line of shots gives its true section")
    require((folder / "line" / "line-section.png").read_bytes().startswith(PNG_SIGNATURE), "and its picture")
