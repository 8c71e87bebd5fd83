from itertools import product

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from assessments.method import score
from assessments.method.rescoring import Rescorer
from assessments.method.scheme_file import SchemeError, scheme_from_data
from assessments.method.scheme_writing import scheme_data
from assessments.services import drafts
from tests.examples import SIL4, with_evidence
from tests.schemes.building import SMALL, matrix
from topaas.accounts.services import archiving
from topaas.errors import InvalidInputError

ROWS = st.lists(st.sampled_from(["0", "-1/3", "1/7", "2", "NVT"]), min_size=3, max_size=3)
GRIDS = st.lists(ROWS, min_size=3, max_size=3)


@given(GRIDS, GRIDS)
def test_rescoring_agrees_with_scoring(one, other):
    try:
        new = scheme_from_data(
            scheme_data(SMALL) | {"matrices": [matrix("replace", 3, 1, one), matrix("add", 1, 2, other)]}
        )
    except SchemeError:
        assume(False)
    rescorer = Rescorer(SMALL, new)
    for options in product(range(4), repeat=3):
        answers = {factor: option for factor, option in enumerate(options, 1) if option}
        try:
            result = score(new, answers)
        except InvalidInputError:
            assert (rescorer.rescore(answers), bool(rescorer.faults(answers))) == (None, True)
        else:
            assert rescorer.rescore(answers) == (result.exponent, result.complete)


def test_who_moves_and_by_how_much(admin_api, admin_pages, assessor, task, approved, copy):
    def start(options):
        return drafts.start_assessment(actor=assessor, task=task, answers=with_evidence(options))

    floored, better, ruled_out, skipping = start(SIL4), start({1: 4}), start({3: 2, 9: 2}), start({3: 3})
    start({6: 2})
    archiving.archive(actor=assessor, record=start({1: 4}))
    path = f"scheme-drafts/{copy.pk}/"
    factors = copy.content["factors"]
    factors[0]["options"][3]["score"] = "-4/3"  # was −1
    factors[0]["options"][5]["score"] = "-17/6"  # was −3
    cells = [["0"] * len(factors[8]["options"]) for _ in factors[2]["options"]]
    cells[1][1] = cells[2][0] = "NVT"
    copy.content["matrices"].append(matrix("add", 3, 9, cells))
    admin_api.change(path, {"content": copy.content})
    admin_api.delete(path + "factors/13/")  # the valve controller had −⅓ here

    preview = admin_api.get(path + "preview/").json()
    assert preview["counts"] == {"total": 6, "worse": 2, "better": 1, "unchanged": 1, "unscorable": 2}
    assert [(row["assessment"], row["shift"], row["exponent_after"]) for row in preview["results"]] == [
        (approved.pk, "1/3", "-4"),
        (better.pk, "-1/3", "-4/3"),
        (floored.pk, "1/6", "-11/2"),
    ]
    assert [row["claimed_probability_after"] for row in preview["results"]] == pytest.approx(
        [1e-4, 10 ** (-4 / 3), 1e-5]
    )
    assert {"place": "Factor 1, option 4", "before": "−1", "after": "−1⅓"} in preview["differences"]

    first = admin_api.get(path + "preview/?unscorable=true&page_size=1").json()
    second = admin_api.get(path + "preview/?" + first["next"].partition("?")[2]).json()
    (nvt,), (missing,) = first["results"], second["results"]
    assert (nvt["assessment"], missing["assessment"], second["next"]) == (ruled_out.pk, skipping.pk, None)
    assert ("NVT" in nvt["faults"][0], missing["faults"]) == (
        True,
        ["Factor 9: It is skipped, and would need an answer."],
    )

    assert "→ 1.0e-4" in admin_pages.get(f"/{path}publish/").text
    admin_pages.post(f"/{path}publish/", {"edition": 3})
    approved.refresh_from_db()
    assert (admin_api.get(path).json()["published_as"] > 0, approved.scheme.name) == (True, "topaas-2011")
