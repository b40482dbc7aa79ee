"""Seismic travel-time curves to a velocity-depth curve, in km, s and km/s.

The names listed here are the public interface. The submodules may change in any release.
"""

from hodograph._version import __version__
from hodograph.errors import HodographError
from hodograph.formats.opening import load
from hodograph.forward.first import first_arrivals
from hodograph.inversion.pipeline import invert
from hodograph.result import Result
from hodograph.survey.project import Curve, Layer, Parameters, Project, Seafloor

__all__ = [
    "Curve",
    "HodographError",
    "Layer",
    "Parameters",
    "Project",
    "Result",
    "Seafloor",
    "__version__",
    "first_arrivals",
    "invert",
    "load",
]
