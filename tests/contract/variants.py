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
_DRAWN, _WHOLE, _ADDRESSES, _INPUTS, _EXTREMES = 3, 1, 1, 8, 4
_ABSENT = object()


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

    def some(choices, count):
        different = list({repr(choice): choice for choice in choices}.values())
        return chance.sample(different, min(len(different), effort * count))

    inputs = [change for case in generated for change in _changes_of_input(valid, case)]
    changes = [
        *some((change for case in generated for change in _changes_of_address(case)), _ADDRESSES),
        *some(inputs, _INPUTS),
        *some(_extremes(inputs, valid.media_type), _EXTREMES),
    ]
    whole = (replace(valid, query=case.query, body=case.body, media_type=case.media_type) for case in generated)
    return [*some(whole, _WHOLE), *(Request(**_changed(vars(valid), place, value)) for place, value in changes)]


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


def _changes_of_address(case):
    yield from ((("path_parameters", name), value) for name, value in case.path_parameters.items())
    if "If-Match" in case.headers:
        yield ("headers", "If-Match"), case.headers["If-Match"]


def _changes_of_input(valid, case):
    yield from _differences(("query",), valid.query, case.query)
    if not isinstance(case.body, NotSet):
        yield from _differences(("body",), valid.body, case.body)


def _differences(place, valid, other):
    """Each place, at any depth, where `valid` can take a value from `other`."""
    if isinstance(valid, dict) and isinstance(other, dict):
        for key, value in other.items():
            yield from _differences((*place, key), valid.get(key), value)
        yield from (((*place, key), _ABSENT) for key in valid if key not in other)
    elif isinstance(valid, list) and isinstance(other, list) and valid and other:
        for at, item in enumerate(valid):
            yield from _differences((*place, at), item, other[0])
    elif other != valid:
        yield place, other


def _extremes(changes, media_type):
    """What breaks a float or a column. The schema has few bounds, so schemathesis seldom comes to these."""
    for place in dict.fromkeys(place for place, value in changes if len(place) > 1 and value in (0, "0", "")):
        in_json = place[0] == "body" and media_type == "application/json"
        for value in (-1, 2**31, 2**63, 1e308, 5e-324, "\x00", "x" * 20_000, *(["\ud800"] if in_json else [])):
            yield place, value


def _changed(node, place, value):
    key, *deeper = place
    copy = node.copy()
    if deeper:
        copy[key] = _changed(node[key], deeper, value)
    elif value is _ABSENT:
        del copy[key]
    else:
        copy[key] = value
    return copy
