"""From shot-receiver to midpoint-offset coordinates."""

from hodograph.numerics.arrays import Floats


def midpoint_forms(
    t1: Floats, t2: Floats, t11: Floats, t12: Floats, t21: Floats, t22: Floats
) -> dict[str, Floats]:
    """Derivatives by the midpoint X and the half-offset L, where the source is X + L and the receiver X − L.

    Gritsenko's equations (7). They hold for numbers on a line and for matrices in space alike. In space
    T21 is the transpose of T12, not T12 itself, and the two are kept apart here.
    """
    return {
        "tx": t1 + t2,
        "tl": t1 - t2,
        "txx": t11 + t12 + t21 + t22,
        "txl": t11 - t12 + t21 - t22,
        "tll": t11 - t12 - t21 + t22,
    }
