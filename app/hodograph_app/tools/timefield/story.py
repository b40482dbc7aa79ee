"""The words of the time field's illustrated report."""

from hodograph.tools.timefield.field import TimeField
from hodograph_app.output.paper.draft import Method, Story
from hodograph_app.text.i18n import tr
from hodograph_app.tools.timefield.report import Outcome


def timefield_story(outcome: Outcome) -> Story:
    if isinstance(outcome, TimeField):
        captions = {"overview": tr("Maps of the time field's derivatives. A grey dot has no estimate.")}
        method = tr(
            "The time field is the travel time as a function of both ends of the ray (Gritsenko). Its "
            "derivatives are estimated by fitting polynomials to the picks in overlapping windows. For the "
            "mixed derivative T12, each shot and each station has a free constant, which removes any "
            "statics. A value is the weighted mean of its estimates, and is left out where its error is "
            "too large."
        )
    else:
        captions = {
            "overview": tr("The rays in section, with their times and geometrical spreading."),
            "point-forms": tr("Second derivatives T11, T12, T22") + ".",
            "midpoint-forms": tr("Midpoint forms TXX, TXL, TLL") + ".",
        }
        method = tr(
            "The time field is the travel time as a function of both ends of the ray (Gritsenko). Each ray "
            "is traced through the model to its receiver in three dimensions, together with its propagator "
            "matrix, which gives the second derivatives and the geometrical spreading. Head waves, "
            "multiples and diffractions are not traced."
        )
    source = tr("Gritsenko, S. A. The derivatives for time field. In Russian.")
    return Story(tr("Time-field derivatives"), captions, Method(method, [source]))
