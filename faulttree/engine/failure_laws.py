"""MEF's built-ins. None subtracts from 1 what is nearly 1, so a probability of 1e-13 keeps its digits.

`maths` is numpy for arrays, or `SCALAR` for floats.
"""

import math
from collections.abc import Callable
from types import SimpleNamespace
from typing import Any

from faulttree.engine.argument_ranges import Value
from faulttree.engine.lifetimes import Lifetime, power

Maths = Any


SCALAR = SimpleNamespace(
    **{name: function for name, function in vars(math).items() if name != "pow"},
    pow=power,
    minimum=min,
    maximum=max,
    where=lambda condition, then, otherwise: then if condition else otherwise,
)

_ROUNDING = 1e-12


def exponential(maths: Maths, rate: Value, time: Value) -> Value:
    """1 − exp(−λt)."""
    return -maths.expm1(-rate * time)


def glm(maths: Maths, on_demand: Value, rate: Value, repair_rate: Value, time: Value) -> Value:
    """γ·exp(−rt) + λ/r·(1 − exp(−rt)) with r = λ + μ; γ when both rates are 0."""
    decay = (rate + repair_rate) * time
    return maths.minimum(on_demand * maths.exp(-decay) + rate * time * _mean_survival(maths, decay), 1.0)


def weibull(maths: Maths, scale: Value, shape: Value, shift: Value, time: Value) -> Value:
    """1 − exp(−((t − t₀)/α)^β); 0 up to t₀."""
    return -maths.expm1(-maths.pow(maths.maximum(time - shift, 0.0) / scale, shape))


def lifetime_law(distribution: Callable[[float, float], Lifetime]) -> Callable[..., Value]:
    """Failure within t, given (the distribution's two parameters, the age, t). MEF has no such built-in."""

    def failure(first: float, second: float, age: float, time: float) -> float:
        return distribution(first, second).failure_within(time, age)

    return lambda maths, *arguments: (failure if maths is SCALAR else maths.vectorize(failure))(*arguments)


def periodic_test(maths: Maths, *arguments: Value) -> Value:
    """The unavailability at t, given (λ, τ, θ, t) or (λ, μ, τ, θ, t), with tests at θ, θ + τ, θ + 2τ, …

    At s hours after a test it is 1 − exp(−λs) + q·c(s), where q is the chance that the test leaves the unit in
    repair: 0 without μ. At the very instant of a test it is the value just before, which is the highest.
    """
    rate, *repair, interval, first_test, time = arguments
    intervals, since_test = _last_test(maths, interval, first_test, time)
    down = exponential(maths, rate, since_test)
    if repair:
        in_repair = _in_repair(maths, rate, repair[0], interval, first_test, intervals)
        extra = maths.exp(-repair[0] * since_test) - rate * _overlap(maths, rate, repair[0], since_test)
        down = maths.minimum(down + in_repair * extra, 1.0)
    return maths.where(time <= first_test, exponential(maths, rate, time), down)


def periodic_test_mean(*arguments: float) -> float | None:
    """The mean of `periodic_test` over the test interval that holds t; None before the first test."""
    rate, *repair, interval, first_test, time = arguments
    if time <= first_test:
        return None
    exposure = rate * interval
    mean: float = exposure / 2 * (1 - exposure / 3) if exposure < 1e-5 else 1 - _mean_survival(SCALAR, exposure)
    if repair:
        intervals = _last_test(SCALAR, interval, first_test, time)[0]
        in_repair = _in_repair(SCALAR, rate, repair[0], interval, first_test, intervals)
        mean += in_repair * _overlap(SCALAR, rate, repair[0], interval) / interval
    return mean


def _mean_survival(maths: Maths, exposure: Value) -> Value:
    """(1 − exp(−x))/x, which is 1 at 0."""
    exposure = maths.maximum(exposure, 1e-300)
    return -maths.expm1(-exposure) / exposure


def _last_test(maths: Maths, interval: Value, first_test: Value, time: Value) -> tuple[Value, Value]:
    """The whole intervals between the first test and the last one before t, and the time since that one."""
    elapsed = maths.maximum(time - first_test, 0.0)
    # Rounding must not put t just after a test that it coincides with, where the unavailability is 0.
    intervals = maths.maximum(maths.ceil(elapsed / interval * (1 - _ROUNDING)) - 1, 0)
    return intervals, elapsed - intervals * interval


def _overlap(maths: Maths, rate: Value, repair_rate: Value, time: Value) -> Value:
    """D(s) = (exp(−λs) − exp(−μs))/(μ − λ), also for μ = λ. Its derivative is c(s) = exp(−μs) − λ·D(s)."""
    slower = maths.minimum(rate, repair_rate)
    return time * maths.exp(-slower * time) * _mean_survival(maths, abs(repair_rate - rate) * time)


def _in_repair(
    maths: Maths, rate: Value, repair_rate: Value, interval: Value, first_test: Value, intervals: Value
) -> Value:
    """qₙ, where q₀ = 1 − exp(−λθ) and qₙ = 1 − exp(−λτ) + c(τ)·qₙ₋₁, summed as a geometric series."""
    gap = exponential(maths, repair_rate, interval) + rate * _overlap(maths, rate, repair_rate, interval)  # 1 − c(τ)
    gap = maths.maximum(gap, 1e-300)
    near_one = -maths.expm1(intervals * maths.log1p(-maths.minimum(gap, 0.5)))
    faded = maths.where(gap < 0.5, near_one, 1 - maths.pow(1 - gap, intervals))  # 1 − c(τ)ⁿ
    return exponential(maths, rate, first_test) * (1 - faded) + exponential(maths, rate, interval) * faded / gap
