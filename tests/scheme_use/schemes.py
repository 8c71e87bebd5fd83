"""Invented schemes of many shapes."""

import json
from itertools import combinations

from assessments.method import builtin_scheme
from assessments.method.scheme_writing import scheme_data as data_of
from assessments.services.schemes import choose_scheme, store_scheme
from tests.method.schemes import factor, matrix, scheme_data
from topaas.audit.writing import write_transaction

SMALL = scheme_data(
    [factor(1, "0", "-1", "1/2"), factor(2, "0", "-2"), factor(3, "0", "-1/3", "-1")],
    [
        matrix("add", 1, 2, [["0", "0"], ["NVT", "1/2"], ["0", "NVT"]]),
        matrix("replace", 2, 3, [["1/3", "-1/3", "-1"], ["1", "0", "-1/2"]]),
    ],
)
NUMBERS = range(3, 103, 5)
GAPS = scheme_data(
    [factor(number, "0", "-1/3", "1/2") for number in NUMBERS],
    [matrix("add", 93, 98, [["1/4"] * 3] * 3), matrix("replace", 98, 3, [["0", "-1", "1"]] * 3)],
)
ENTANGLED = scheme_data(
    [factor(number, "0", "-1/3", "-1/2", "1/3", "-1") for number in range(1, 7)],
    [matrix("add", *pair, [["0"] * 5] + [["0"] + ["1/12"] * 4] * 4) for pair in combinations(range(1, 7), 2)],
)


def text(words):
    return {"en": words, "nl": words}


def reworked():
    """The 2011 scheme with every kind of change that bears on the valve controller's answers."""
    data = data_of(builtin_scheme())
    factors = {item["number"]: item for item in data["factors"]}
    factors[4]["options"][3]["label"] = text("Another culture")
    factors[5]["options"].insert(1, {"score": "1", "label": text("Put in")})
    for number, option in enumerate(factors[5]["options"], start=1):
        option["number"] = number
    factors[7]["guidance"] = text("Count otherwise")
    data["factors"].remove(factors[13])
    data["factors"].append(factor(16, "0", "1"))
    cells = [["0"] * len(factors[8]["options"]) for _ in factors[7]["options"]]
    cells[4][5] = "NVT"
    data["matrices"].append(matrix("add", 7, 8, cells))
    return data | {"name": "reworked"}


def use(manager, project, data):
    with write_transaction():
        stored = store_scheme(None, "scheme.published", json.dumps(data))
    return choose_scheme(actor=manager, project=project, scheme=stored).scheme
