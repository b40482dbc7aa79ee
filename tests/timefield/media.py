"""Media with known answers, and the relative errors of the rays traced through them."""

import numpy as np

from hodograph.tools.anomaly import GaussianAnomaly
from hodograph.tools.timefield.arrivals import trace_survey
from hodograph.tools.timefield.medium import Boundary, Medium, SmoothLayer
from hodograph.tools.timefield.shooting import Shooter
from hodograph.tools.timefield.two_point import connect

ROUGH = Medium(
    (SmoothLayer(2, (0.05, 0.03, 0.4)), SmoothLayer(2.8, (0, 0.04, 0.5), 0.8), SmoothLayer(5, depth=2)),
    (
        Boundary(0.8, (0.04, -0.08), 9, (1, 0.5)),
        Boundary(2, (-0.03, 0.05), bumps=(GaussianAnomaly(-0.15, (1.2, 0.2, 0), (0.9, 1.5, np.inf)),)),
    ),
    (GaussianAnomaly(-0.15, (0.6, 0.3, 0.6), (0.7, 0.8, 0.6)),),
)
ROUGH_RAYS = {
    "reflected": (np.array([0.1, -0.2, 0.1]), np.array([1.9, 0.6, 0.3]), 1),
    "transmitted": (np.array([0.1, -0.2, 0.1]), np.array([1.2, 0.7, 2.6]), None),
}


def only_ray(medium, source, receiver, reflector=None):
    (ray,) = trace_survey(medium, source, [receiver], reflector).arrivals
    return ray


def errors(ray, time, hessian, spreading=None):
    """`hessian` is 6 × 6, by the source's coordinates and then the receiver's."""
    to_midpoint = np.kron([[1, 1], [1, -1]], np.eye(3))
    found = {"t": abs(ray.time / time - 1)}
    for names, matrix in (
        (("t11", "t12", "t22"), hessian),
        (("txx", "txl", "tll"), to_midpoint @ hessian @ to_midpoint),
    ):
        for name, block in zip(names, (matrix[:3, :3], matrix[:3, 3:], matrix[3:, 3:]), strict=True):
            # Some midpoint forms are exactly zero, and are judged against the mixed derivative.
            size = np.abs(hessian[:3, 3:] if name in ("txx", "txl") else block).max()
            found[name] = np.abs(ray.derivatives[name] - block).max() / size
    if spreading is None:
        spreading = np.linalg.svd(hessian[:3, 3:], compute_uv=False)[:2].prod() ** -0.5
    return found | {"spreading": abs(ray.spreading / spreading - 1)}


def straight_hessian(start, end, velocity):
    """Of distance / velocity by either end."""
    distance = np.linalg.norm(end - start)
    return (np.eye(3) - np.outer(end - start, end - start) / distance**2) / (velocity * distance)


def uniform(source, receiver, velocity=2.5):
    ray = only_ray(Medium((SmoothLayer(velocity),)), source, receiver)
    hessian = np.kron([[1, -1], [-1, 1]], straight_hessian(source, receiver, velocity))
    distance = np.linalg.norm(receiver - source)
    return errors(ray, distance / velocity, hessian, velocity * distance)


def linear_gradient(source, receiver, gradient=(0.1, -0.15, 0.7), velocity=2.0):
    """t = (2/g) arsinh(g r / 2√(v₁v₂)), and the spreading is v₁v₂ sinh(gt)/g."""
    g = np.linalg.norm(gradient)

    def speeds(ends):
        return np.prod(velocity + ends.reshape(2, 3) @ gradient)

    def time(ends):
        return 2 / g * np.arcsinh(g / 2 * np.sqrt(((ends[:3] - ends[3:]) ** 2).sum() / speeds(ends)))

    def slopes(ends):
        return np.array([time(ends + 1e-30j * unit).imag * 1e30 for unit in np.eye(6)])

    ends = np.r_[source, receiver]
    hessian = np.array([(slopes(ends + step) - slopes(ends - step)) / 2e-5 for step in 1e-5 * np.eye(6)])
    ray = only_ray(Medium((SmoothLayer(velocity, gradient),)), source, receiver)
    return errors(ray, time(ends), hessian, speeds(ends) * np.sinh(g * time(ends)) / g)


def mirror(radius, incidence=0.5, down=1.1, up=0.9, velocity=2.0):
    """A ray built outward from its point on a tilted plane (radius 0) or on a sphere, off the top.

    The Hessian follows from Fermat's principle, and the spreading from Coddington's equations.
    """
    normal = np.array([0.15, -0.1, -1]) / np.linalg.norm([0.15, -0.1, -1])
    point, curvature = np.array([0.3, 0.2, 1.5]), radius and 1 / radius
    boundary = Boundary(point[2], tuple(-normal[:2] / normal[2]), centre=tuple(point[:2]))
    if radius:
        centre = point - radius * normal
        boundary = Boundary(centre[2] - radius, radius=radius, centre=tuple(centre[:2]))
    tangents = np.linalg.svd(normal[None])[2][1:].T
    along, cosine = tangents @ [0.8, 0.6] * np.sin(incidence), np.cos(incidence)
    source, receiver = point + down * (cosine * normal - along), point + up * (cosine * normal + along)
    first, second = straight_hessian(source, point, velocity), straight_hessian(point, receiver, velocity)
    on_mirror = tangents.T @ (first + second) @ tangents + 2 * cosine * curvature / velocity * np.eye(2)
    coupling = np.vstack([first, second]) @ tangents
    hessian = np.kron(np.diag([1, 0]), first) + np.kron(np.diag([0, 1]), second)
    hessian -= coupling @ np.linalg.solve(on_mirror, coupling.T)
    widths = [down + up + 2 * down * up * curvature * cosine**power for power in (-1, 1)]
    medium = Medium((SmoothLayer(velocity), SmoothLayer(3)), (boundary,))
    rays = trace_survey(medium, source, [receiver], 0).arrivals
    ray = min(rays, key=lambda ray: np.linalg.norm(ray.path - point, axis=1).min())
    return errors(ray, (down + up) / velocity, hessian, velocity * np.sqrt(abs(np.prod(widths)))), ray


def finite_differences(source, receiver, reflector, step=4e-3):
    """Against second differences of two-point times alone, in the rough medium."""
    ray = only_ray(ROUGH, source, receiver, reflector)
    guess = -ray.time * ray.derivatives["t1"] / np.linalg.norm(ray.derivatives["t1"])

    def time(shift):
        end = receiver + shift[3:]
        last = connect(Shooter(ROUGH, source + shift[:3], reflector, 8.0, -1.0), end, guess).legs[-1]
        return last.times[-1] + last.states[-1, 3:6] @ (end - last.states[-1, :3])

    middle, units = time(np.zeros(6)), step * np.eye(6)

    def bend(shift):
        return (time(shift) - 2 * middle + time(-shift)) / step**2

    hessian = np.diag([bend(unit) for unit in units])
    for i, k in zip(*np.triu_indices(6, 1), strict=True):
        hessian[i, k] = hessian[k, i] = (bend(units[i] + units[k]) - hessian[i, i] - hessian[k, k]) / 2
    return errors(ray, middle, hessian)


def reciprocity(source, receiver, reflector):
    """The paper's J₁v₁² = J₂v₂², and T12 against the transpose of the reversed ray's."""
    there, back = only_ray(ROUGH, source, receiver, reflector), only_ray(ROUGH, receiver, source, reflector)
    ratio = there.divergence * ROUGH.velocity(source) ** 2 / (back.divergence * ROUGH.velocity(receiver) ** 2)
    mixed = there.derivatives["t12"]
    return {
        "t": abs(there.time / back.time - 1),
        "t12": np.abs(mixed - back.derivatives["t12"].T).max() / np.abs(mixed).max(),
        "spreading": abs(there.spreading / back.spreading - 1),
        "divergence": abs(ratio - 1),
    }
