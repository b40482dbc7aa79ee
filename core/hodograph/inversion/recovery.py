"""The recovery test: could this survey find this model?"""

from dataclasses import replace

import numpy as np

from hodograph.errors import HodographError, Place, Progress, no_progress
from hodograph.forward.arrivals import arrivals
from hodograph.forward.fans import Wave
from hodograph.forward.first import stack_of
from hodograph.forward.sea import Sea
from hodograph.forward.survey import model_waves
from hodograph.inversion.forward_check import CHECK_RAYS
from hodograph.inversion.layered_earth import source_is_sought
from hodograph.inversion.picks.observed import sides
from hodograph.inversion.pipeline import invert
from hodograph.model import Model
from hodograph.result import Result
from hodograph.survey.phase import KINDS
from hodograph.survey.project import Curve, Project


def recovery_test(
    project: Project,
    model: Model,
    noise: float,
    *,
    seed: int = 0,
    source_depth: float | None = None,
    progress: Progress = no_progress,
) -> Result:
    """Invert the model's times at the survey's offsets, with Gaussian `noise` (s) added.

    The result's project holds those picks. `source_depth` places a source that the project leaves unknown.
    """
    synthetic = synthetic_project(project, model, noise, np.random.default_rng(seed), source_depth)
    return invert(synthetic, progress=progress)


def synthetic_project(
    project: Project, model: Model, noise: float, rng: np.random.Generator, source_depth: float | None
) -> Project:
    """Each curve takes the times of the model's wave of its number; a lone column takes first arrivals."""
    parameters, sea = project.parameters, Sea.of(project)
    if source_is_sought(project):
        depth = invert(project).source_depth if source_depth is None else source_depth
        parameters = replace(parameters, source_z=depth)
    stack, row = stack_of(np.column_stack([model.thickness, model.v_top, model.v_bottom]), parameters)
    waves = model_waves(model, row, project)
    lone = sum(bool(len(project.used(curve))) for curve in project.refracted) == 1
    tables: dict[str, list[Curve]] = {kind: [] for kind in KINDS}
    for kind, index, curve in project.curves():
        wave = Wave("turning", 0, len(row)) if lone and kind == "refracted" else waves.get((kind, index))
        if not len(project.used(curve)):
            tables[kind].append(curve)
            continue
        if wave is None:
            raise HodographError("model_lacks_wave", Place(kind, index), curve=Place(kind, index))
        x, zeros = project.offsets(curve), np.zeros(len(curve), np.intp)
        found = arrivals(stack, [wave], zeros, x, extend=True, rays=CHECK_RAYS)
        t = found.time
        if kind == "refracted" and stack.source and not sea and wave.first == 0:
            direct = arrivals(stack, [Wave("direct")], zeros, x).time
            t = np.where((found.reach <= x * (1 + 1e-3)) | np.isnan(direct), np.fmin(t, direct), direct)
        if sea:
            shift, delay = sea.excess(model, sides(project, curve), x, found.p)
            t = t + delay - found.p * shift
        t = np.abs(t + noise * rng.standard_normal(len(t))) - (project.times(curve) - curve.t)
        tables[kind].append(replace(curve, t=t, error=np.zeros(len(t))))
    return replace(project, refracted=tuple(tables["refracted"]), reflected=tuple(tables["reflected"]))
