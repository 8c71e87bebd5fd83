"""Scheme files to test with, and a literal reading of the method to check the scoring against."""

import json
from fractions import Fraction
from itertools import combinations, product

from hypothesis import assume
from hypothesis import strategies as st

from assessments.method import read_scheme

TEXT = {"en": "Text", "nl": "Tekst"}
SOBEK = dict(enumerate([3, 3, 4, 3, 5, 4, 4, 3, 4, 3, 4, 5, 3, 5, 3], start=1))
_SCORES = st.sampled_from(["-2", "-1", "-1/2", "-1/3", "0", "1/3", "1"])


def factor(number, *scores):
    options = [{"number": n, "score": score, "label": TEXT} for n, score in enumerate(scores, start=1)]
    return {"number": number, "dimension": TEXT, "title": TEXT, "guidance": TEXT, "options": options}


def matrix(kind, row, column, cells):
    return {"kind": kind, "row_factor": row, "column_factor": column, "reason": TEXT, "cells": cells}


def scheme_data(factors, matrices=()):
    return {
        "format": 1,
        "name": "test",
        "version": 1,
        "title": TEXT,
        "factors": factors,
        "matrices": [*matrices],
    }


def load(data):
    return read_scheme(json.dumps(data))


def literal_sum(data, answers):
    """n = Σ vᵢ·Rⁱʲ·vⱼ with one-hot v, and the pairs of factors that meet an NVT cell (counted as 0)."""
    one_hot = {
        item["number"]: [option["number"] == answers.get(item["number"], 1) for option in item["options"]]
        for item in data["factors"]
    }
    replaced = {item["column_factor"] for item in data["matrices"] if item["kind"] == "replace"}
    total = sum(
        Fraction(option["score"])
        for item in data["factors"]
        for option, chosen in zip(item["options"], one_hot[item["number"]], strict=True)
        if chosen and item["number"] not in replaced
    )
    clashes = []
    for item in data["matrices"]:
        pair = (item["row_factor"], item["column_factor"])
        for (down, left), (across, right) in product(*(enumerate(one_hot[number]) for number in pair)):
            if left and right and item["cells"][down][across] == "NVT":
                clashes.append(pair)
            elif left and right:
                total += Fraction(item["cells"][down][across])
    return total, clashes


def full_answer_sets(data):
    """Every set of answers without an NVT cell, with its sum."""
    numbers = [item["number"] for item in data["factors"]]
    for options in product(*(range(1, len(item["options"]) + 1) for item in data["factors"])):
        answers = dict(zip(numbers, options, strict=True))
        total, clashes = literal_sum(data, answers)
        if not clashes:
            yield answers, total


def is_refused(data, answers):
    return any(set(pair) <= answers.keys() for pair in literal_sum(data, answers)[1])


def missing(data, answers):
    return {number for pair in literal_sum(data, answers)[1] for number in pair} - answers.keys()


@st.composite
def cases(draw, *, scorable=True):
    """A small scheme with both kinds of matrix and NVT cells, and some answers."""
    numbers = draw(st.permutations([1, 2, 7, 20]))[: draw(st.integers(2, 4))]
    sizes = {number: draw(st.integers(2, 3)) for number in numbers}
    factors = [factor(n, "0", *(draw(_SCORES) for _ in range(size - 1))) for n, size in sizes.items()]
    matrices, replaced = [], set()
    for pair in combinations(numbers, 2):
        row, column = draw(st.permutations(pair))
        kind = draw(st.sampled_from([None, "add"] if column in replaced else ["replace", None, "add"]))
        if kind == "replace":
            replaced.add(column)
        if kind:
            cell = st.sampled_from(["-1", "NVT", "-1/2", "0", "1/3", "1"])
            cells = [[draw(cell) for _ in range(sizes[column])] for _ in range(sizes[row])]
            matrices.append(matrix(kind, row, column, cells))
    data = scheme_data(factors, matrices)
    assume(any(full_answer_sets(data)))
    answers = {n: option for n, size in sizes.items() if (option := draw(st.integers(0, size)))}
    while scorable and is_refused(data, answers):
        answers.popitem()
    return data, answers
