import json
from fractions import Fraction

import pytest

from assessments.method import read_scheme
from tests.method.schemes import factor, load, matrix, scheme_data
from topaas.errors import TopaasError

FACTORS = [factor(number, "0", "-1") for number in (1, 2, 3)]
ZEROS = [["0", "0"], ["0", "0"]]
ONLY_EQUAL = [["0", "NVT"], ["NVT", "0"]]
ONLY_UNEQUAL = [["NVT", "0"], ["0", "NVT"]]
SOUND = scheme_data(FACTORS)


@pytest.mark.parametrize(
    ("matrices", "message"),
    [
        ([matrix("add", 1, 1, ZEROS)], "two different factors"),
        ([matrix("add", 1, 4, ZEROS)], "no such factor"),
        ([matrix("times", 1, 2, ZEROS)], "kind"),
        ([matrix("add", 1, 2, ZEROS[:1])], "2 rows of 2 cells"),
        ([matrix("add", 1, 2, [["0", "0"], ["0"]])], "2 rows of 2 cells"),
        ([matrix("add", 1, 2, [["0", "0"], ["0", ""]])], r"cells\[1\]\[1\]: Expected a score"),
        ([matrix("add", 1, 2, ZEROS), matrix("replace", 2, 1, ZEROS)], "already have a matrix"),
        ([matrix("replace", 1, 3, ZEROS), matrix("replace", 2, 3, ZEROS)], "already replaces"),
        (
            [
                matrix("add", 1, 2, ONLY_EQUAL),
                matrix("add", 2, 3, ONLY_EQUAL),
                matrix("add", 1, 3, ONLY_UNEQUAL),
            ],
            "Every possible set of answers",
        ),
    ],
)
def test_bad_matrices_are_refused(matrices, message):
    with pytest.raises(TopaasError, match=message):
        load(scheme_data(FACTORS, matrices))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"format": 2}, "reads format 1"),
        ({"version": 0}, "whole number"),
        ({"name": " "}, "Expected a text"),
        ({"title": {"en": "Title"}}, "en, nl"),
        ({"matrixes": []}, "exactly these keys"),
        ({"factors": []}, "at least 1"),
        ({"factors": [factor(1, "0")]}, "at least 2"),
        ({"factors": [FACTORS[0], FACTORS[0]]}, "Another factor has this number"),
        ({"factors": [factor(1, "-1", "0")]}, "must score 0"),
        ({"factors": [FACTORS[0] | {"options": FACTORS[0]["options"][::-1]}]}, "Number the options"),
    ],
)
def test_bad_structure_is_refused(change, message):
    with pytest.raises(TopaasError, match=message):
        load(SOUND | change)


@pytest.mark.parametrize("score", ["NVT", "1/0", "-11", "1e9", "", None, True, float("nan"), [1]])
def test_bad_scores_are_refused(score):
    with pytest.raises(TopaasError, match=r"factors\[0\].options\[1\].score"):
        load(scheme_data([factor(1, "0", score)]))


@pytest.mark.parametrize("score", ["-1/2", "−1/2", "-0,5", -0.5])
def test_spellings_of_a_score(score):
    assert load(scheme_data([factor(1, 0, score)])).factors[0].option(2).score == Fraction(-1, 2)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("{\n,", "line 2, column 1"),
        (b'"caf\xe9"', "UTF-8"),
        ('{"name": 1, "name": 2}', "twice"),
        ('{"factors": [{}, {"title": {"en": 1, "en": 2}}]}', r"factors\[1\]\.title\.en: .*twice"),
        ("[]", "Expected an object"),
        pytest.param("[" * 100_000, "JSON", id="deep"),
    ],
)
def test_what_is_not_a_scheme_file_is_refused(content, message):
    with pytest.raises(TopaasError, match=message):
        read_scheme(content)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_by_notepad_reads_the_same(encoding):
    assert read_scheme(json.dumps(SOUND).encode(encoding)) == load(SOUND)
