"""The words of the refractor's illustrated report."""

from hodograph_app.output.paper.draft import Method, Story
from hodograph_app.text.i18n import tr


def refractor_story() -> Story:
    captions = {
        "section": tr("The picks with the computed curves, and under them the layers that were found."),
        "checks": tr("The composite curves among the picks that make them, and the residuals."),
    }
    method = tr(
        "The ground is taken as uniform layers between plane, dipping boundaries. Each head wave is fitted "
        "for all the shots together by an intercept time and two apparent velocities. Snell's law then "
        "carries it down through the layers above, and gives the true velocity, the dip and the depth. "
        "Depths under the receivers come from the composite curves by the plus–minus (t0) method. The "
        "errors are 90 % intervals, and allow for uneven ground. A thin or a slow layer can go unseen in "
        "first arrivals."
    )
    source = tr(
        "Finding velocities from refracted-wave travel-time curves, and constructing the refracting "
        "boundary. Lecture notes, in Russian."
    )
    return Story(tr("Dipping refractor"), captions, Method(method, [source]), tr("Reciprocal times"))
