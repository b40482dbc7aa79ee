"""The method in a paragraph, with only the steps that a result went through, and its sources."""

from collections.abc import Iterator

from hodograph.result import Result
from hodograph_app.output.paper.draft import Method
from hodograph_app.text.i18n import tr


def shot_method(result: Result) -> Method:
    return Method(" ".join(_steps(result)), _sources(result))


def line_method(mean: Result) -> Method:
    section = tr(
        "The section is a tomography of the first arrivals of all the shots. Rays are found as shortest "
        "paths and then bent, and the velocities and each shot's delay are fitted by Gauss–Newton steps. "
        "Smooth ground and sharp layers compete, and the simplest that explains the picks is kept. The "
        "section is shown only where rays cover it. For the mean curve, the picks are corrected to level "
        "ground and pooled by offset."
    )
    return Method(" ".join([section, *_steps(mean)]), _sources(mean))


def _steps(result: Result) -> Iterator[str]:
    given = (result.given or result.project).parameters
    yield tr("The curve of velocity against depth assumes that the ground does not change sideways.")
    if given.auto_split or given.layers:
        yield tr("The first arrivals were split into branches automatically.")
    yield tr(
        "Each travel-time curve is smoothed by a convex spline (Burmin, 2013), and the layers are found "
        "from the top down, as in the program INV1 (Burmin et al., 2014): a curved branch by the "
        "Herglotz–Wiechert formula, and a straight one as the head wave of a uniform layer."
    )
    if any(fit.kind == "reflected" for fit in result.fits):
        yield tr("A reflection gives the depth of its boundary and the mean velocity above it.")
    if any(not guide.unique for guide in result.waveguides):
        yield tr("Times alone cannot fix the velocities inside a waveguide, so two models are given.")
    if result.source_search:
        yield tr("The source's depth comes from the inflection of the first branch.")
    if result.project.seafloor is not None:
        yield tr("Times are corrected for the relief of the sea floor.")
    if given.geometry != "flat":
        yield tr("The Earth's curvature is allowed for by flattening (Gerver and Markushevich, 1967).")
    if given.refine:
        yield tr("The model is then fitted to the picks themselves by least squares.")
    if given.robust:
        yield tr("Blunders are down-weighted.")
    yield tr("Exact ray tracing through the model gives the computed curves and the residuals.")
    if result.uncertainty:
        yield tr(
            "The errors are 90 % intervals, from fits repeated with the picks and the assumptions disturbed. "
            "A thin or a slow layer can go unseen in first arrivals, and the errors do not cover that."
        )


def _sources(result: Result) -> list[str]:
    sources = [
        tr(
            "Burmin, V. Yu. (2013). Inverse kinematic problems of seismology: inversion of a discontinuous "
            "refracted-wave travel-time curve. In Russian."
        ),
        tr(
            "Burmin, V. Yu., Ngo Thi Lu and Tran Viet Phuong (2014). A program for inverting the "
            "travel-time curves of refracted and reflected seismic waves in vertically inhomogeneous elastic "
            "media, for MS DOS and MS Windows. In Russian."
        ),
    ]
    if result.project.parameters.geometry != "flat":
        sources.append(
            tr(
                "Gerver, M. L. and Markushevich, V. M. (1967). Finding the velocity of seismic waves from "
                "the travel-time curve. Vychislitelnaya Seismologiya 3, 3–51. In Russian."
            )
        )
    return sources
