"""Random draws of the events' probabilities, for uncertainty analysis. Importing this module imports numpy."""

import hashlib
from dataclasses import dataclass
from statistics import NormalDist

import numpy as np
from numpy.typing import NDArray

from faulttree.engine.argument_ranges import PROBABILITY, FigureError, Range, Value, shown
from faulttree.engine.common_cause import common_cause_events, level_probabilities
from faulttree.engine.elements import CcfGroup, Component, Element
from faulttree.engine.expression_values import Evaluator, Rows, Steps
from faulttree.engine.expressions import Expression
from faulttree.engine.model import Model
from faulttree.engine.operators import DEFINITIONS, point_value, range_error
from faulttree.engine.problems import ModelError, Remark
from faulttree.engine.quantities import DEFAULT_MISSION_TIME, Quantities, quantify
from topaas.i18n import gettext as _

MOST_SAMPLES = 10_000_000
MOST_NUMBERS = 250_000_000
"""Samples × uncertain figures: 2 GB."""

Samples = NDArray[np.float64]


@dataclass(frozen=True)
class Draws:
    probabilities: dict[str, Samples]
    """Only of the uncertain events. The arrays are read-only, since events may share one."""
    warnings: tuple[Remark, ...]
    """About the draws; those of `quantify` are not repeated."""


def draw(
    model: Model, mission_time: float | None = None, *, samples: int, seed: int, known: Quantities | None = None
) -> Draws:
    """Raises ModelError for all that `quantify` refuses, and for a draw that has no value.

    Each parameter, event and group has a random stream of its own, made from the seed and its name. Its draws
    therefore stay the same when other elements are added, removed or reordered. `known` saves quantifying again.
    """
    if not 1 <= samples <= MOST_SAMPLES:
        message = _("The number of samples must be from 1 to %(most)s, not %(samples)s.")
        raise ModelError([Remark("bad_samples", message % {"most": MOST_SAMPLES, "samples": samples})])
    used_time = (known or quantify(model, mission_time)).mission_time
    drawn: dict[str, Value] = {}
    with np.errstate(all="ignore"):  # results are checked instead
        sampler = _Sampler(model, DEFAULT_MISSION_TIME if used_time is None else used_time, samples, seed)
        for event in model.basic_events:
            if not isinstance(event.probability, float | Component):
                drawn[event.name] = sampler.probability(event, event.probability)
        group_events = common_cause_events(model)
        for group in model.ccf_groups:
            if levels := sampler.levels(group):
                drawn.update({name: levels[len(members)] for name, members in group_events[group.name].items()})
    sampler.raise_problems()
    uncertain = {name: value for name, value in drawn.items() if _varies(value)}
    for array in uncertain.values():
        array.flags.writeable = False
    return Draws(uncertain, tuple(dict.fromkeys(sampler.warnings)))


class _Sampler(Evaluator):
    """A value is an array once a deviate has gone into it. Rows are indices, or None for all samples."""

    def __init__(self, model: Model, mission_time: float, samples: int, seed: int) -> None:
        self._samples = samples
        self._seed = seed
        self._numbers_held = 0
        self._streams: dict[str, np.random.Generator] = {}
        super().__init__(model.parameters, mission_time)

    def value(self, element: Element, expression: Expression) -> Value | None:
        value = super().value(element, expression)
        self._hold(value)
        return value

    def probability(self, element: Element, expression: Expression) -> Value | None:
        value = self.value(element, expression)
        if value is None or not (outside := np.count_nonzero(np.logical_not(PROBABILITY.holds(value)))):
            return value
        message = _("%(count)s of %(samples)s draws of a probability lay outside 0 to 1 and were set to 0 or 1.")
        self.warn(element, "clipped", message % {"count": outside, "samples": self._samples})
        return np.clip(value, 0.0, 1.0)

    def levels(self, group: CcfGroup) -> dict[int, Value]:
        """Drawn alpha factors need not add up to 1, as their formula takes only their proportions."""
        total, *factors = (self.probability(group, figure) for figure in (group.probability, *group.factors))
        if self.problems:
            return {}
        if group.model == "alpha-factor" and np.any(sum(np.asarray(factor) for factor in factors) == 0):
            self.refuse(group, "bad_ccf_group", _("In some draws all alpha factors are 0. Narrow their distributions."))
            return {}
        levels = level_probabilities(group, total, factors)
        self._hold(*levels.values())
        return levels

    def _hold(self, *values: Value) -> None:
        self._numbers_held += self._samples * sum(map(_varies, values))
        if self._numbers_held > MOST_NUMBERS:
            message = _("%(samples)s samples of this model come to more than %(most)s numbers. Take fewer samples.")
            raise ModelError([Remark("bad_samples", message % {"samples": self._samples, "most": MOST_NUMBERS})])

    def _parameter(self, name: str, rows: Rows) -> Value:
        value = super()._parameter(name, rows)
        return value[rows] if rows is not None and _varies(value) else value

    def _choose(self, condition: Value, then: Expression, otherwise: Expression, rows: Rows) -> Steps:
        if not _varies(condition):
            return (yield from super()._choose(condition, then, otherwise, rows))
        rows = np.arange(self._samples) if rows is None else rows
        result = np.empty(len(rows))
        for branch, taken in ((then, condition != 0), (otherwise, condition == 0)):
            if taken.any():
                result[taken] = yield branch, rows[taken]
        return result

    def _apply(self, operator: str, arguments: list[Value], rows: Rows) -> Value:
        is_deviate = operator.endswith("-deviate")
        if not is_deviate and not any(map(_varies, arguments)):
            return point_value(operator, arguments)
        definition = DEFINITIONS[operator]
        for index, allowed in enumerate(definition.ranges(len(arguments))):
            arguments[index] = self._within(operator, index + 1, allowed, arguments[index])
        if is_deviate:
            result = _deviate(self._stream(), operator, arguments, self._samples if rows is None else len(rows))
        else:
            result = definition.calculate(np, *arguments)
        if failed := np.count_nonzero(~np.isfinite(result)):
            message = _("“%(operator)s” has no finite value in %(count)s of %(samples)s draws.")
            raise FigureError(message % {"operator": operator, "count": failed, "samples": self._samples})
        return result

    def _within(self, operator: str, position: int, allowed: Range, value: Value) -> Value:
        """A drawn rate below 0 becomes 0. A range without its ends, such as a scale's, has no nearest value."""
        outside = np.extract(np.logical_not(allowed.holds(value)), value)
        if not outside.size:
            return value
        reason = range_error(operator, position, allowed, outside[0])
        if not _varies(value):
            raise reason
        figures = {"count": outside.size, "samples": self._samples}
        if allowed.strict:
            message = _("%(count)s of %(samples)s draws are out of range. %(reason)s")
            raise FigureError(message % {**figures, "reason": reason})
        message = _(
            "%(count)s of %(samples)s draws of argument %(position)s of “%(operator)s” lay outside "
            "%(low)s to %(high)s and were set to the nearest allowed value."
        )
        ends = {"low": shown(allowed.low), "high": shown(allowed.high).replace("inf", "∞")}
        self.warn(self._element, "clipped", message % {**figures, **ends, "position": position, "operator": operator})
        return np.clip(value, allowed.low, allowed.high)

    def _stream(self) -> np.random.Generator:
        key = f"{self._seed} {type(self._element).__name__} {self._element.name}"
        if key not in self._streams:
            self._streams[key] = np.random.default_rng(int.from_bytes(hashlib.sha256(key.encode()).digest()))
        return self._streams[key]


def _varies(value: Value) -> bool:
    return isinstance(value, np.ndarray)


def _deviate(stream: np.random.Generator, operator: str, arguments: list[Value], size: int) -> Value:
    """A lognormal of (mean, error factor, level) has σ = ln(error factor)/Φ⁻¹(level) and μ = ln(mean) − σ²/2."""
    match operator, arguments:
        case "uniform-deviate", [low, high]:
            if np.any(low > high):
                raise FigureError(_("In some draws the lower bound of “uniform-deviate” is above its upper bound."))
            return low + (high - low) * stream.random(size)
        case "lognormal-deviate", [mean, error_factor, level]:
            sigma = np.log(error_factor) / np.vectorize(NormalDist().inv_cdf)(level)
            return mean * np.exp(sigma * (stream.standard_normal(size) - sigma / 2))
        case "lognormal-deviate", [mu, sigma]:
            return np.exp(mu + sigma * stream.standard_normal(size))
        case "normal-deviate", [mean, deviation]:
            return mean + deviation * stream.standard_normal(size)
        case "gamma-deviate", [shape, scale]:
            return stream.gamma(shape, scale, size)
        case "beta-deviate", [alpha, beta]:
            return stream.beta(alpha, beta, size)
    raise NotImplementedError(operator)
