"""The scoring against n = Σ vᵢ·Rⁱʲ·vⱼ, worked out with full vectors and a block for every pair of factors."""

import json
from dataclasses import replace
from fractions import Fraction
from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings

from assessments.method import builtin_scheme, matrix_lines, read_scheme, score
from assessments.method.contributions import own_score
from assessments.method.illustration import ILLUSTRATION_FILE
from assessments.method.scheme_file import BUILTIN_FILE
from assessments.waterfall import waterfall
from tests.method.schemes import cases, load
from topaas.errors import InvalidInputError


def quadratic_form(data, answers):
    """The sum, and how many NVT cells it meets. A factor 0 with one option carries the plain scores, so Rⁱⁱ = 0."""
    sizes = {0: 1} | {item["number"]: len(item["options"]) for item in data["factors"]}
    v = {i: np.eye(size, dtype=int)[answers.get(i, 1) - 1] for i, size in sizes.items()}
    scores = {(i, j): np.full((sizes[i], sizes[j]), Fraction(0)) for i, j in product(sizes, repeat=2)}
    nvt = {pair: np.zeros(block.shape, dtype=int) for pair, block in scores.items()}
    for item in data["factors"]:
        scores[0, item["number"]][0] = [Fraction(option["score"]) for option in item["options"]]
    for item in data["matrices"]:
        pair = item["row_factor"], item["column_factor"]
        scores[pair] = np.array([[Fraction(cell.replace("NVT", "0")) for cell in row] for row in item["cells"]])
        nvt[pair] = (np.array(item["cells"]) == "NVT").astype(int)
        if item["kind"] == "replace":
            scores[0, pair[1]] *= 0
    return tuple(sum(v[i] @ blocks[i, j] @ v[j] for i, j in blocks) for blocks in (scores, nvt))


def check(data, scheme, answers):
    total, nvt_cells = quadratic_form(data, answers)
    try:
        result = score(scheme, answers)
    except InvalidInputError:
        assert nvt_cells
        return
    assert (result.exponent, result.complete) == (total, not nvt_cells)
    own = sum(own_score(scheme, answers, number) for number in scheme.by_number)
    assert own + sum(line.contribution for line in matrix_lines(scheme, answers)) == total
    assert len(waterfall(scheme, result).bars) == len(scheme.factors) + 1 + sum(
        line.contribution != 0 for line in matrix_lines(scheme, answers)
    )


@settings(max_examples=200)
@given(cases(scorable=False))
def test_random_schemes(case):
    data, answers = case
    check(data, load(data), answers)


@pytest.mark.parametrize("file", [BUILTIN_FILE, ILLUSTRATION_FILE], ids=lambda file: file.stem)
def test_the_shipped_schemes_on_random_answers(file):
    data, scheme, random = json.loads(file.read_bytes()), read_scheme(file.read_bytes()), np.random.default_rng(1)
    for _ in range(40):
        drawn = {item.number: int(random.integers(len(item.options) + 1)) for item in scheme.factors}
        check(data, scheme, {number: option for number, option in drawn.items() if option})


def test_the_illustration_is_the_2011_scheme_with_the_matrix_of_the_appendix():
    scheme, builtin = read_scheme(ILLUSTRATION_FILE.read_bytes()), builtin_scheme()
    rows = ["0 0 -1/2 -1"] * 3 + ["0 1/2 0 -1/2", "None None 1 0", "None None None 0"]
    assert [" ".join(map(str, row)) for row in scheme.replacing[2].cells] == rows
    others = {"name": builtin.name, "title": builtin.title, "matrices": (builtin.replacing[2], *scheme.matrices[1:])}
    assert replace(scheme, **others) == builtin
