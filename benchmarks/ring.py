"""Accuracy and speed of ring tomography on the published test and its variants.

python benchmarks/ring.py
"""

import time
from dataclasses import replace

from hodograph.tools.ring.design import Design, recovery_error, simulate
from hodograph.tools.ring.tomography import reconstruct


def variant(amplitude: float, centre: tuple[float, float, float] = (0, 0, 0.1), noise: float = 0) -> Design:
    return Design(anomaly=replace(Design().anomaly, amplitude=amplitude, centre=centre), noise=noise)


ASIDE = (0.3, -0.2, 0.15)
CASES = (
    ("+0.5 %, centred", variant(0.005), False),
    ("+0.5 %, off centre", variant(0.005, ASIDE), False),
    ("+0.5 %, off centre, noise 0.1 ms", variant(0.005, ASIDE, 1e-4), False),
    ("+10 %, centred", variant(0.1), False),
    ("+10 %, centred", variant(0.1), True),
    ("-10 %, centred", variant(-0.1), False),
    ("-10 %, centred", variant(-0.1), True),
    ("+10 %, off centre, noise 1 ms", variant(0.1, ASIDE, 1e-3), False),
    ("+10 %, off centre, noise 1 ms", variant(0.1, ASIDE, 1e-3), True),
)


def main() -> None:
    print("| Anomaly | Method |", *(f"{radius} km |" for radius in Design().radii), "CPU, s |")
    print("|---" * 8 + "|")
    for name, design, iterated in CASES:
        chords = simulate(design)
        start = time.process_time()
        tomogram = reconstruct(chords, **vars(design.background), iterated=iterated)
        seconds = time.process_time() - start
        errors = (recovery_error(cap, design.background, design.anomaly) for cap in tomogram.caps)
        method = f"{tomogram.iterations} passes, bent rays" if iterated else "one pass"
        print(f"| {name} | {method} |", *(f"{error:.4f} |" for error in errors), f"{seconds:.2f} |")


if __name__ == "__main__":
    main()
