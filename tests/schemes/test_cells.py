from dataclasses import replace
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from assessments.method import builtin_scheme, read_scheme
from assessments.method.scheme_cautions import cautions
from assessments.method.scheme_cells import cell_text, read_cell, split_block
from assessments.method.scheme_editing import add_matrix
from assessments.method.scheme_writing import write_scheme
from tests.schemes.building import SMALL, text


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        *((typed, "-1/3") for typed in ("-1/3", "-⅓", "−⅓", "- 1/3", "–1/3", " -2/6\xa0")),
        *((typed, "-4/3") for typed in ("-1 1/3", "-1⅓", "−1 ⅓", "-1\xa01/3")),
        *((typed, "1/2") for typed in ("½", "+0,5", "0.50", "0 1/2")),
        ("-11/3", "-11/3"),
        ("0,3", "3/10"),
        ("0,35", "7/20"),
        ("-0,125", "-1/8"),
    ],
)
def test_spellings(typed, meant):
    assert read_cell(typed, "replace") == Fraction(meant)


@pytest.mark.parametrize("typed", ["NVT", "nvt", "n.v.t.", " N.v.t "])
def test_nvt(typed):
    assert read_cell(typed, "add") is None


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        *((typed, "date") for typed in ("1-mrt", "03-Jan", "jan-03", "1-3-2026", "2026-03-01", "01/03", "46082")),
        *((typed, "rounded 1/3") for typed in ("0,33", "0,333", "0.3330", "0,333333333333333")),
        ("-0,667", "rounded -2/3"),
        ("-1,66", "rounded -5/3"),
        ("11", "between -10 and 10"),
        ("0,1234567", "six decimals"),
        *((typed, "a fraction") for typed in ("1 4/3", "1 -1/3", "-", "#N/B", "1e1", "½½", "²")),
        ("", "empty cell"),
    ],
)
def test_what_could_be_misread_is_refused(typed, message):
    with pytest.raises(ValueError, match=message):
        read_cell(typed, "replace")


@given(st.fractions(-10, 10, max_denominator=10**6))
def test_a_shown_cell_reads_back(cell):
    assert read_cell(cell_text(cell), "replace") == cell


def test_a_block_keeps_its_empty_cells():
    assert split_block("\t-0,5\r\n\t\r\n") == [["", "-0,5"], ["", ""]]


def added(cells):
    return add_matrix(SMALL, "add", 1, 3, {"cells": cells, "reason": text("Why")})


def test_the_finest_score_survives_the_file():
    scheme = added([["", "", "0,000001"]] * 3)
    assert read_scheme("\ufeff" + write_scheme(scheme)) == scheme


def test_skipping_is_pointed_out():
    # 1:2 earns −1, and beside 3:3 costs 3/2: leaving out either factor is better than answering both.
    dodging = added([["", "", ""], ["", "", "3/2"], ["", "", ""]])
    assert ["1:2 + 3:3" in one or "3:3 + 1:2" in one for one in cautions(dodging, dodging.matrices[1])] == [True, True]
    earning = added([["", "", "-1/3"]] * 3)
    assert [one[:42] for one in cautions(earning, earning.matrices[1])] == [
        "Skipping factor 1 earns credit beside 3:3."
    ]
    diminishing = added([["", "", ""], ["", "", "1/2"], ["", "", "1/2"]])
    assert cautions(diminishing, diminishing.matrices[1]) == []
    assert [cautions(builtin_scheme(), one) for one in builtin_scheme().matrices] == [[]] * 5


def test_own_scores_without_effect_are_pointed_out():
    scheme = replace(SMALL, matrices=(replace(SMALL.matrices[0], cells=SMALL.matrices[0].cells[2:] * 3),))
    assert "no effect" in cautions(scheme, scheme.matrices[0])[-1]
