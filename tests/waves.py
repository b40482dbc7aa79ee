"""Times of waves in uniform layers, from closed forms, as pick lists."""

import numpy as np

from hodograph import Curve, SurveyLine

CRUST = ([20.0, 15.0], [6.0, 6.6, 8.0])


def head(model, layer, x):
    """The direct wave for layer 0, else the head wave along the top of that layer."""
    h, v = (np.array(values) for values in model)
    return np.asarray(x) / v[layer] + 2 * h[:layer] @ np.sqrt(v[:layer] ** -2.0 - v[layer] ** -2.0)


def reflection(model, layer, x):
    h, v = (np.array(values[: layer + 1]) for values in model)
    sine = np.sin(np.linspace(0, np.pi / 2, 20_000, endpoint=False))[:, None] * v / v.max()
    cosine = np.sqrt(1 - sine**2)
    return np.interp(x, 2 * sine / cosine @ h, 2 / (v * cosine) @ h)


def branches(model, x):
    """The first arrivals, as a curve for each layer."""
    times = np.array([head(model, layer, x) for layer in range(len(model[1]))])
    return tuple(Curve(x[own], t[own]) for n, t in enumerate(times) if (own := times.argmin(0) == n).any())


def crustal_phases(model=CRUST):
    near, far = np.arange(10.0, 150, 10), np.arange(170.0, 300, 10)
    inner, outer = np.arange(40.0, 130, 8), np.arange(70.0, 200, 10)
    return {
        "Pg": (near, head(model, 0, near)),
        "PiP": (inner, reflection(model, 0, inner)),
        "PmP": (outer, reflection(model, 1, outer)),
        "Pn": (far, head(model, 2, far)),
    }


def line_of(*shots):
    """Each shot is a dict from phase to offsets and times."""
    rows = [
        (1000.0 * n, 1000.0 * n + x, t, name)
        for n, phases in enumerate(shots)
        for name, picks in phases.items()
        for x, t in zip(*picks, strict=True)
    ]
    *numbers, names = zip(*rows, strict=True)
    return SurveyLine(*numbers, phase=names)


def pairs_text(*curves):
    """Column pairs, as a spreadsheet copies them."""
    cells = [[f"{x:.6f}\t{t:.6f}" for x, t in zip(c.x, c.t, strict=True)] for c in curves]
    height = max(map(len, cells))
    return "\n".join("\t".join(c[row] if row < len(c) else "\t" for c in cells) for row in range(height))
