"""Requests around an example.

What schemathesis generates names records that do not exist and is refused at the first field. So each of its values is
also put, alone, into a request that otherwise succeeds.
"""

import random
from dataclasses import dataclass, field, replace
from unittest import mock

from hypothesis import HealthCheck, Phase, given, seed, settings
from hypothesis.internal.conjecture import providers
from schemathesis import GenerationMode
from schemathesis.core import NOT_SET, NotSet

# For each operation, at an effort of 1.
_DRAWN, _WHOLE, _ADDRESSED, _GRAFTED = 3, 1, 2, 14


@dataclass(frozen=True)
class Request:
    path_parameters: dict
    headers: dict
    query: dict = field(default_factory=dict)
    body: object = NOT_SET
    media_type: str | None = None


def variants(operation, valid, *, chosen_seed, effort):
    generated = [*_boundaries(operation), *_drawn(operation, chosen_seed, effort * _DRAWN)]
    chance = random.Random(f"{chosen_seed} {operation.label}")

    def some(requests, count):
        different = list({repr(request): request for request in requests if request != valid}.values())
        return chance.sample(different, min(len(different), effort * count))

    whole = (replace(valid, query=case.query, body=case.body, media_type=case.media_type) for case in generated)
    return [
        *some(whole, _WHOLE),
        *some((one for case in generated for one in _addresses(valid, case)), _ADDRESSED),
        *some((one for case in generated for one in _grafts(valid, case)), _GRAFTED),
    ]


def _boundaries(operation):
    """Schemathesis's coverage phase: for each keyword of the schema, values on both sides of it."""
    schema = operation.schema
    cases = schema.iter_coverage_cases(
        operation, generation_modes=list(GenerationMode), generation_config=schema.config.generation
    )
    return [case for case in cases if case.method == operation.method.upper()]


def _drawn(operation, chosen_seed, count):
    """Its fuzzing phase."""
    cases = []
    for mode in GenerationMode if operation.query or operation.body else ():

        @seed(f"{chosen_seed} {operation.label}")
        @settings(max_examples=count, database=None, phases=[Phase.generate], suppress_health_check=list(HealthCheck))
        @given(operation.as_strategy(mode))
        def draw(case):
            cases.append(case)

        # Hypothesis also draws the constants of whichever modules are loaded, which differs with the tests that ran.
        with mock.patch.object(providers, "_get_local_constants", providers.Constants):
            providers.CONSTANTS_CACHE.cache.clear()
            draw()
    return cases


def _addresses(valid, case):
    for name, value in case.path_parameters.items():
        yield replace(valid, path_parameters=valid.path_parameters | {name: value})
    if "If-Match" in case.headers:
        yield replace(valid, headers={"If-Match": case.headers["If-Match"]})


def _grafts(valid, case):
    for query in _one_change(valid.query, case.query):
        yield replace(valid, query=query)
    if not isinstance(case.body, NotSet):
        for body in _one_change(valid.body, case.body):
            yield replace(valid, body=body)


def _one_change(valid, other):
    """Copies of `valid` that each take one thing from `other`, at any depth."""
    if isinstance(valid, dict) and isinstance(other, dict):
        for key, value in other.items():
            yield from ({**valid, key: changed} for changed in _one_change(valid.get(key), value))
        for absent in [key for key in valid if key not in other]:
            yield {key: value for key, value in valid.items() if key != absent}
    elif isinstance(valid, list) and isinstance(other, list) and valid and other:
        for at, item in enumerate(valid):
            yield from ([*valid[:at], changed, *valid[at + 1 :]] for changed in _one_change(item, other[0]))
    else:
        yield other
