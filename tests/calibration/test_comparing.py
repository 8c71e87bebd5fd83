import math
from dataclasses import replace

import pytest
from scipy import stats

from assessments.calibration.comparing import Pair, compare, trend_of
from assessments.calibration.reference import reference_pairs
from assessments.calibration.wording import agreement_text
from assessments.method import builtin_scheme
from assessments.method.scheme_writing import write_scheme
from assessments.services import calibration, drafts, review, schemes, software
from tests.calibration.building import observe
from tests.conftest import api_for
from tests.examples import SIL4, VALVE
from tests.trees.building import approve
from topaas.accounts.services import archiving
from topaas.audit.writing import write_transaction


def test_the_reports_cases():
    found = compare(reference_pairs())
    assert (found.points, found.bias) == (20, pytest.approx(-1 / 20))
    assert (found.trend.r, found.trend.slope, found.trend.intercept) == pytest.approx(
        (0.9687, 1.0396, -0.1569), abs=5e-5
    )


@pytest.mark.parametrize(
    ("points", "obstacle"),
    [
        ([], "too_few_points"),
        ([(1, 2), (2, 3)], "too_few_points"),
        ([(0.3, 1), (0.1 + 0.2, 2), (0.3, 3)], "no_spread"),
        ([(1, 4), (2, 4), (3, 4)], "no_spread"),
    ],
)
def test_no_trend(points, obstacle):
    assert (trend_of(points).obstacle, trend_of(points).r) == (obstacle, None)


@pytest.mark.parametrize(("model", "words"), [(1e-5, "too optimistic"), (1e-1, "cautious side")])
def test_the_direction_of_the_bias(model, words):
    text = agreement_text(compare([Pair("a", "expert", model, 1e-3)]))[0]
    assert words in text
    assert "factor 100 " in text


def test_bounds_are_no_points_and_the_floor_plays_no_part(api, add_case):
    add_case(VALVE, field=(1000, 2), expert=1e-3)
    add_case(SIL4, monte_carlo=(10**6, 1))
    add_case({}, reliability_growth=0.1)
    add_case(VALVE, field=(50_000, 0))
    body = api.get("calibration/").json()
    found, expected = body["observed"], stats.linregress([-math.log10(0.002), 6, 1], [13 / 3, 17 / 3, 0])
    assert (found["points"], found["bounds"], body["expert"]["points"], body["reference"]["points"]) == (3, 1, 1, 20)
    assert (found["r"], found["slope"], found["intercept"]) == pytest.approx(
        (expected.rvalue, expected.slope, expected.intercept)
    )
    first, *_others, bound = found["pairs"]
    assert (first["low"], first["high"]) == pytest.approx(tuple(stats.binomtest(2, 1000).proportion_ci()))
    assert first["contradiction"] == "too_optimistic"
    assert (bound["observed"], bound["high"], bound["contradiction"]) == (None, pytest.approx(5.99e-5, rel=1e-3), None)


def test_each_version_has_its_own_latest_assessment(api, assessor, reviewer, add_case):
    task = add_case({}, expert=1e-2).task
    observe(assessor, task, "expert", 1e-4)
    superseded = approve(assessor, reviewer, task, VALVE)
    software.update_module(actor=assessor, module=task.module, version="2")
    observe(assessor, task, "expert", 1e-5)
    current = approve(assessor, reviewer, task, SIL4)
    drafts.start_assessment(actor=assessor, task=task)
    pairs = api.get("calibration/").json()["expert"]["pairs"]
    assert [(pair["assessment"], pair["observed"]) for pair in pairs] == [
        (superseded.pk, pytest.approx(1e-3)),
        (current.pk, 1e-5),
    ]


def test_what_is_left_out_and_why(api, pages, assessor, reviewer, manager, project, add_case):
    task = add_case(VALVE, expert=0.1).task
    observe(assessor, task, "expert", 0.1, module_version="0")
    archiving.archive(actor=assessor, record=observe(assessor, task, "expert", 0.5))
    review.withdraw(actor=reviewer, assessment=add_case(VALVE, expert=0.1, field=(9, 1)), comment="Wrong")
    with write_transaction():
        other = schemes.store_scheme(None, "scheme.installed", write_scheme(replace(builtin_scheme(), name="other")))
    schemes.choose_scheme(actor=manager, project=project, scheme=other)
    add_case(VALVE, expert=0.1, field=(9, 1), monte_carlo=(9, 0))
    left_out = {"not_assessed": 1, "withdrawn": 2, "other_scheme": 3}
    assert api.get("calibration/").json()["sample"] == {"cases": 1, "observations": 1, "left_out": left_out}
    assert api.get(f"calibration/?scheme={other.pk}").json()["sample"]["observations"] == 3
    assert "the approval was withdrawn: 2." in pages.get("/calibration/").text


def test_others_projects_are_not_counted(outsider, add_case):
    add_case(VALVE, expert=0.1)
    body = api_for(outsider).get("calibration/factors/").json()
    assert (body["sample"]["cases"], sum(body["factors"][3]["answers"].values())) == (0, 0)


@pytest.mark.parametrize(("test", "counts"), [((10**7, 0), (1000, 3)), ((2000, 4), (3000, 7))])
def test_a_long_test_cannot_drown_field_failures(assessor, add_case, test, counts):
    add_case(VALVE, field=(1000, 3), monte_carlo=test)
    assert calibration.scope_of(actor=assessor).sample.cases[0].counts == counts


def test_per_factor(api, assessor, reviewer, add_case):
    approve(assessor, reviewer, add_case({14: 2}, expert=1e-3).task, {14: 5})
    add_case(SIL4, field=(10**5, 10), expert=0.5)
    add_case({}, expert=1.0)
    drafts.start_assessment(actor=assessor, task=add_case({14: 1}, field=(50_000, 0)).task)
    found = api.get("calibration/factors/").json()["factors"][13]
    assert (found["answers"], found["skipped"]) == ({"1": 1, "2": 0, "3": 0, "4": 0, "5": 2}, 1)
    # At SIL 4 the same answer scores −½.
    assert found["outcome"]["points"] == [pytest.approx(point) for point in ([-2, 3], [-0.5, 4], [0, 0])]
    assert found["outcome"]["bounds"] == [pytest.approx([0, -math.log10(5.99e-5)], abs=1e-3)]
    assert found["outcome"]["r"] == pytest.approx(stats.pearsonr([-2, -0.5, 0], [3, 4, 0])[0])


@pytest.mark.parametrize(
    ("path", "field"),
    [("?scheme=999", "scheme"), ("?project=x", "project"), ("?projekt=1", "projekt"), ("plots/spread.svg", "factor")],
)
def test_bad_filters(api, path, field):
    response = api.get(f"calibration/{path}")
    assert (response.status_code, list(response.json())) == (400, [field])
