"""Seismic travel-time curves to a velocity-depth curve, in km, s and km/s.

The names listed here are the public interface. The submodules may change in any release.
"""

from hodograph._version import __version__
from hodograph.errors import HodographError
from hodograph.formats.opening import load, load_line
from hodograph.forward.first import first_arrivals
from hodograph.inversion.pipeline import invert
from hodograph.line.pipeline import invert_line
from hodograph.line.result import LineResult
from hodograph.result import Result
from hodograph.survey.facts import Fact
from hodograph.survey.line import SurveyLine
from hodograph.survey.project import Curve, Layer, Parameters, Project, Seafloor

__all__ = [
    "Curve",
    "Fact",
    "HodographError",
    "Layer",
    "LineResult",
    "Parameters",
    "Project",
    "Result",
    "Seafloor",
    "SurveyLine",
    "__version__",
    "first_arrivals",
    "invert",
    "invert_line",
    "load",
    "load_line",
]
