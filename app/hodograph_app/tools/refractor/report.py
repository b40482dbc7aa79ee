"""An interpretation as a report, for the window and the command line."""

from collections.abc import Iterable, Sequence

from hodograph.formats.models.result_layout import MISSING
from hodograph.numerics.scatter import Z90
from hodograph.tools.refractor.result import Interpretation, Measured, PlusMinus, Refractor
from hodograph_app.output.report.content import Block, Paragraph, Report, ReportTable, section
from hodograph_app.text.i18n import tr
from hodograph_app.text.numbers import digit_places, error_places, fixed, with_error
from hodograph_app.text.units import Quantity, Units

_FINEST_ANGLE = 0.002
"""Degrees: the least ± that an angle is shown with."""


def wave_name(wave: int) -> str:
    return tr("Refractor {number}").format(number=wave) if wave else tr("Direct wave")


def with_margin(measured: Measured | None, scale: float = 1.0) -> str:
    """A value rounded to its 90 % interval, such as "1.52 ± 0.03"."""
    if measured is None:
        return MISSING
    value = measured.value * scale
    return "∞" if abs(value) >= 1e8 else with_error(value, measured.margin * scale)


def velocity_text(velocity: Measured, result: Interpretation, units: Units) -> str:
    """Such as "Vs = 250 ± 12 m/s". The wave is named only where it is known."""
    name = f"V{result.spread.wave.lower()} = " if result.spread.wave else ""
    return f"{name}{with_margin(velocity, units.scale('velocity'))} {units.symbol('velocity')}"


def _angle(angle: Measured) -> str:
    """A level boundary would otherwise show the rounding of its fit."""
    return with_margin(Measured(angle.value, max(angle.error, _FINEST_ANGLE / Z90)))


def summary(result: Interpretation, units: Units) -> str:
    text = tr("Layers: {layers} · Dip: {dip}° · RMS: {rms}").format(
        layers=len(result.velocities),
        dip="°; ".join(_angle(refractor.dip) for refractor in result.refractors),
        rms=units.text(result.rms, "time"),
    )
    parts = [tr("S waves")] * (result.spread.wave == "S") + [text]
    if shift := result.time_shift.value:
        size = units.with_error(shift, result.time_shift.margin, "time")
        parts.append(f"{tr('Time shift')}: {size if result.time_shift.error else units.exact(shift, 'time')}")
    return " · ".join([*parts, tr("± is a 90 % interval")])


def refractor_report(result: Interpretation, units: Units) -> Report:
    report = _Report(result, units)
    blocks: list[Block] = [Paragraph(summary(result, units)), report.top()]
    for number, refractor in enumerate(result.refractors, 1):
        blocks += section(wave_name(number), report.refractor(refractor))
    blocks += section(tr("Apparent velocities of each curve"), report.curves())
    blocks += section(tr("Reciprocal times"), report.reciprocals())
    for number, refractor in enumerate(result.refractors, 1):
        name = wave_name(number)
        blocks += section(tr("Overtaking curves") + f" · {name}", report.overtaking(refractor))
        if refractor.plus_minus is not None:
            blocks += section(tr("Plus–minus depths") + f" · {name}", report.plus_minus(refractor.plus_minus))
    return Report(tr("Dipping refractor"), blocks)


def _table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> list[Block]:
    body = list(rows)
    return [ReportTable.from_rows([head, *body], head_rows=1)] if body else []


class _Report:
    def __init__(self, result: Interpretation, units: Units) -> None:
        self._result, self._units = result, units

    def top(self) -> Paragraph:
        speed = velocity_text(self._result.top_velocity, self._result, self._units)
        return Paragraph(f"{tr('Top layer’s velocity')}: {speed}")

    def refractor(self, refractor: Refractor) -> list[Block]:
        speeds = (
            (
                tr("True S velocity") if self._result.spread.wave == "S" else tr("True velocity"),
                refractor.velocity,
            ),
            (tr("Apparent velocity toward +x"), refractor.forward),
            (tr("Apparent velocity toward −x"), refractor.reverse),
        )
        stretches = "; ".join(" … ".join(map(self._position, ends)) for ends in refractor.sampled)
        rows = [(self._head(name, "velocity"), self._measured(speed, "velocity")) for name, speed in speeds]
        rows += [
            (tr("Critical angle") + ", °", _angle(refractor.critical_angle)),
            (tr("Dip, positive down toward +x") + ", °", _angle(refractor.dip)),
            (self._head(tr("Sampled by rays"), "length"), stretches or MISSING),
        ]
        head = [
            self._head(name, "length") for name in (tr("Shot at"), tr("Normal depth"), tr("Vertical depth"))
        ]
        depths = (
            (self._position(d.x), self._measured(d.normal, "length"), self._measured(d.vertical, "length"))
            for d in refractor.depths
        )
        return [ReportTable.from_rows(rows, head_rows=0, left=2), *_table(head, depths)]

    def curves(self) -> list[Block]:
        waves = (self._head(wave_name(wave), "velocity") for wave in range(len(self._result.velocities)))
        rows = (
            (
                self._position(curve.shot_x),
                "+x" if curve.direction > 0 else "−x",
                *(self._measured(speed, "velocity") for speed in curve.velocities),
            )
            for curve in self._result.curves
        )
        return _table([self._head(tr("Shot at"), "length"), tr("Toward"), *waves], rows)

    def reciprocals(self) -> list[Block]:
        head = [self._head(name, "length") for name in (tr("Left shot"), tr("Right shot"))]
        head += [
            self._head(name, "time") for name in (tr("Forward time"), tr("Reverse time"), tr("Difference"))
        ]
        rows = (
            (
                *map(self._position, (pair.left, pair.right)),
                *map(self._time, (pair.forward, pair.reverse, pair.forward - pair.reverse)),
            )
            for pair in self._result.reciprocals
        )
        return _table(head, rows)

    def overtaking(self, refractor: Refractor) -> list[Block]:
        head = [self._head(name, "length") for name in (tr("Far shot"), tr("Near shot"))]
        head += [self._head(name, "time") for name in (tr("Time shift"), tr("Drift"))]
        rows = (
            (
                *map(self._position, (pair.far, pair.near)),
                self._time(pair.shift),
                self._measured(pair.drift, "time"),
                tr("parallel") if pair.parallel else tr("not parallel"),
            )
            for pair in refractor.overtaking
        )
        return _table([*head, ""], rows)

    def plus_minus(self, found: PlusMinus) -> list[Block]:
        names = ("X", tr("Ground elevation"), tr("Vertical depth"), tr("Boundary elevation"))
        head = [self._head(name, "length") for name in names]
        # A depth is no better than its plus time, which holds the noise of two picks.
        scale, deepest = self._units.scale("length"), float(abs(found.depth).max())
        share = Z90 * self._result.scatter / max(float(abs(found.plus_time).max()), 1e-12)
        places = max(0, error_places(deepest * scale, share * deepest * scale, 4))
        columns = [
            [self._position(x) for x in found.x],
            *(
                [fixed(value * scale, places) for value in column]
                for column in (found.surface, found.depth, found.surface - found.depth)
            ),
            [self._time(time) for time in found.plus_time],
            ["" if both else "*" for both in found.two_way],
        ]
        blocks = _table([*head, self._head("t0", "time"), ""], zip(*columns, strict=True))
        if not found.two_way.all():
            blocks.append(Paragraph("* " + tr("From one direction only")))
        if found.velocity is not None:
            speed = self._units.text(found.velocity, "velocity")
            blocks.append(Paragraph(f"{tr('Velocity from the minus times')}: {speed}"))
        return blocks

    def _head(self, name: str, quantity: Quantity) -> str:
        return f"{name}, {self._units.symbol(quantity)}"

    def _measured(self, measured: Measured | None, quantity: Quantity) -> str:
        return with_margin(measured, self._units.scale(quantity))

    def _position(self, x: float) -> str:
        shots = [curve.shot_x for curve in self._result.curves]
        return self._fixed(
            x, "length", max(shots) - min(shots) or float(abs(self._result.curves[0].x - x).max())
        )

    def _time(self, time: float) -> str:
        return self._fixed(time, "time", float(self._result.curves[0].t.max()))

    def _fixed(self, value: float, quantity: Quantity, size: float) -> str:
        """With as many decimals as give `size` four digits."""
        scale = self._units.scale(quantity)
        places = max(0, digit_places(size * scale, 4)) if abs(size * scale) >= 1e-7 else 0
        return fixed(value * scale, places)
