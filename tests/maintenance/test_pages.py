from urllib.parse import parse_qsl, urlsplit

import pytest
from lxml import html

from assessments.dossier.export import project_dossier
from faulttree.reports.maintenance.axis import Axis
from faulttree.reports.maintenance.words import reach_text
from faulttree.services import runs as run_services
from faulttree.services.impact import mission_impacts
from faulttree.studies.maintenance.front import Front, Plan
from tests.dossier.reading import Pdf
from tests.maintenance import runs
from tests.maintenance.station import (
    FRONT,
    GENERATOR,
    TODAY,
    add_station,
    best_within,
    cost,
    four_costs,
    probability,
    station,
    with_task,
)
from tests.trees.building import AT_FLOOR, add_task, approve, run_now, submit


@pytest.fixture
def run(assessor, project):
    return run_now(assessor, add_station(assessor, project))


def opened(pages, address, **query):
    response = pages.get(address, query or None)
    assert response.status_code == 200
    return html.fromstring(response.text)


def plans_page(pages, run, **query):
    return opened(pages, f"/runs/{run.pk}/plans/", kpi="Drain", **query)


def words(element):
    return " ".join(" ".join(element.itertext()).split())


def rows_of(page, anchor):
    rows = page.xpath(f"//*[@aria-labelledby='{anchor}']//tbody/tr")
    return {words(row[0]): list(map(words, row[1:])) for row in rows}


def euros(amount):
    return f"€ {amount:,.0f}".replace(",", " ")


def three_digits(value):
    return f"{value:.2e}".replace("e-0", "e-")


def test_todays_plan_stands_beside_both_answers(pages, run):
    page = opened(pages, run.study.get_absolute_url())
    rows, best = rows_of(page, "kpi-1"), best_within(cost(TODAY))
    cheapest = next(plan for plan in FRONT if probability(plan) <= probability(TODAY))
    plans = TODAY, best, cheapest
    assert rows["Limit"][1] == f"{euros(cost(TODAY))} today's, as the KPI sets none"
    assert rows["Proof"] == ["–", "Proved optimal", "Proved optimal"]
    assert [one.split()[0] for one in rows["Probability of failure per day"]] == [
        three_digits(probability(plan)) for plan in plans
    ]
    assert rows["– Unplanned downtime"] == [euros(four_costs(plan)[0]) for plan in plans]
    assert rows["– Maintenance tasks"] == [euros(four_costs(plan)[3]) for plan in plans]
    assert rows_of(page, "kpi-2")["Limit"][2] == "5e-4"
    assert rows_of(page, "conflicts") == {GENERATOR: ["Service", f"Drain: {best[GENERATOR]}; Light: Monitor"]}
    assert "Drain: Probability of failure on one day" in words(page)
    assert "below are for “Drain” only" in words(page)
    assert "failure rate" not in words(page)
    assert not page.xpath("//main//b | //main//*[@style]")


def test_the_ranking_is_by_probability_saved_per_euro(pages, run):
    rows = rows_of(opened(pages, run.get_absolute_url()), "kpi-1-ranking")
    better = TODAY | {GENERATOR: "Monitor"}
    saved, extra = probability(TODAY) - probability(better), cost(better) - cost(TODAY)
    assert rows[f"{GENERATOR} Service → Monitor"] == [
        three_digits(saved),
        f"+{euros(extra)}",
        three_digits(saved / extra),
    ]
    worths = [float(row[2].split()[0].replace("–", "inf")) for row in rows.values()]
    assert worths == sorted(worths, reverse=True)


def test_the_table_has_the_whole_front_and_leads_to_each_plan(pages, run):
    page = plans_page(pages, run)
    assert [row[0] for row in rows_of(page, "plans").values()] == [euros(cost(plan)) for plan in FRONT]
    last = opened(pages, page.xpath("//*[@aria-labelledby='plans']//a/@href")[-1])
    changed = {name: row[1].split()[0] for name, row in rows_of(last, "differences").items()}
    assert changed == dict(FRONT[-1].items() - TODAY.items())


@pytest.mark.parametrize("typed", ["40000,5", "€ 40 000", "4e4"])
def test_any_budget_as_people_type_it(pages, run, typed):
    rows = rows_of(plans_page(pages, run, budget=typed), "plan")
    assert rows["Cost per year"][1].startswith(euros(cost(best_within(40_000))))


@pytest.mark.parametrize(
    ("field", "typed", "expected"),
    [
        ("budget", "40.000", "thousands separator"),
        ("budget", "", "Enter a number"),
        ("budget", "-5", "from 0"),
        ("budget", "nan", "Enter a number"),
        ("max_probability", "2", "between 0 and 1"),
        ("max_probability", '"><b>', "Enter a number"),
    ],
)
def test_a_fault_stands_beside_its_field_with_what_was_typed(pages, run, field, typed, expected):
    page = plans_page(pages, run, **{field: typed})
    assert expected in words(page.get_element_by_id(f"{field}-error"))
    assert page.get_element_by_id(f"kpi-{field}").get("value") == typed
    assert not rows_of(page, "plan")


def test_out_of_reach_gives_the_nearest_plan_and_claims_nothing(pages, run):
    page = plans_page(pages, run, max_probability="0,00001")
    assert "A probability of 1e-5 is out of reach" in words(page)
    assert "optimal" not in words(page)
    assert rows_of(page, "plan")["Cost per year"][1].startswith(euros(cost(FRONT[-1])))


@pytest.mark.parametrize(("cheapest", "rounded_up"), [(0.07 * 10_000, 700), (700.01, 701)])
def test_noise_in_a_cost_is_not_rounded_up_to_another_euro(cheapest, rounded_up):
    assert cheapest > 700
    front = Front((Plan(cheapest, 0.1, ()),))
    assert f"€\N{NO-BREAK SPACE}{rounded_up}," in reach_text(front.answer("budget", 500))
    assert front.answer("budget", rounded_up).reachable


@pytest.mark.parametrize(("share", "said"), [(1, False), (0.99, True)])
def test_todays_plan_is_held_against_the_kpis_limits(pages, assessor, project, share, said):
    content = station(budget=share * cost(TODAY), max_probability=share * probability(TODAY))
    del content["kpis"][1]
    text = words(opened(pages, run_now(assessor, add_station(assessor, project, content)).get_absolute_url()))
    assert ["fails more often than the KPI allows" in text, "costs more than the KPI's budget" in text] == [said] * 2


def test_a_plan_that_weakens_another_kpi_says_so(pages, assessor, project):
    content = station()
    content["components"][0]["current_strategy"] = "Monitor"
    run = run_now(assessor, add_station(assessor, project, content))
    assert FRONT[0][GENERATOR] == "Service"
    assert f"“Light” also relies on what this plan lets fail more often than today: “{GENERATOR}”" in words(
        plans_page(pages, run, plan=1)
    )


def test_a_link_to_an_answer_is_never_ambiguous(pages, assessor, project):
    run = run_now(assessor, add_station(assessor, project, station(budget=123.456)))
    links = opened(pages, run.get_absolute_url()).xpath("//a[contains(@href, 'Drain&budget')]/@href")
    assert float(dict(parse_qsl(urlsplit(links[0]).query))["budget"]) == 123.456
    assert "A budget of € 123.456 is out of reach" in words(opened(pages, links[0]))


def test_an_unproved_answer_has_its_gap_and_the_plot_its_bound(pages, assessor, project):
    run = runs.altered_run(assessor, add_station(assessor, project, station(budget=1e6)), runs.unproved(0.01201))
    pdf = Pdf(project_dossier(actor=assessor, project=project)).text
    for text in (words(opened(pages, run.get_absolute_url())), pdf):
        assert all(one in text for one in ("Proven gap 1.3%", "The front is not complete", "Bound: no plan lies below"))
        assert not any(one in text for one in ("optimal", "Lowest"))


def test_a_kpi_without_plans_is_named(pages, assessor, project):
    run = runs.altered_run(assessor, add_station(assessor, project), lambda kpis: kpis.pop(0))
    assert "This run has no plans for “Drain”" in words(opened(pages, run.get_absolute_url()))
    assert pages.get(f"/runs/{run.pk}/plans/?kpi=Drain").status_code == 400


def test_a_front_of_a_thousand_plans_stays_light(pages, assessor, project):
    def thousand(kpis):
        kpis[0]["front"] = [{"cost": 1e4 + 50 * n, "probability": 0.01 / n, "choices": "0000"} for n in range(1, 1001)]

    run = runs.altered_run(assessor, add_station(assessor, project), thousand)
    page = plans_page(pages, run, page=20)
    assert 30 < len(page.xpath("//figure//a")) < 120
    assert list(rows_of(page, "plans"))[::49] == ["Plan 951", "Plan 1000"]
    assert "share a point" in words(page)


@pytest.mark.parametrize(
    ("make", "expected"),
    [
        (runs.stale, "is stale"),
        (runs.provisional, "Provisional: this run"),
        (runs.doubtful, "too optimistic"),
        (runs.in_thesis_form, "365 times cheaper"),
    ],
)
def test_the_plan_page_warns_as_the_run_does(pages, assessor, reviewer, project, make, expected):
    text = words(plans_page(pages, make(assessor, project), plan=1))
    assert expected in text
    assert ("Cost per year" in text) == (make is not runs.in_thesis_form)


def test_an_unfinished_run_has_no_plans(pages, assessor, project):
    run = run_services.start_run(actor=assessor, study=add_station(assessor, project))
    assert pages.get(f"/runs/{run.pk}/plans/?kpi=Drain").status_code == 409


def test_the_pdf_has_the_answers(assessor, project, run):
    pdf, best = Pdf(project_dossier(actor=assessor, project=project)), best_within(cost(TODAY))
    expected = ("Plans for “Drain”", three_digits(probability(best)), euros(cost(best)), "Where the KPIs disagree")
    assert [
        one for one in (*expected, f"{probability(TODAY):.1e} per day".replace("e-0", "e-")) if one not in pdf.text
    ] == []
    assert pdf.layout_faults() == []


def test_a_reviewer_sees_the_kpi_that_has_the_task(assessor, reviewer, project):
    task = add_task(assessor, project, "PLC", "Start")
    add_station(assessor, project, with_task(station(), task.pk) | {"top": "Light"})
    (impact,) = mission_impacts(actor=reviewer, assessment=submit(assessor, task, AT_FLOOR))
    small = 1 - (1 - 1 / 250) * (1 - 1 / 80)
    large = 1 - (1 - 1 / 50) * (1 - 1e-5) ** 24
    assert (impact.kpi, impact.figures[1].endswith("per day")) == ("Drain", True)
    assert impact.before.probability == pytest.approx(0.001 + 0.999 * small)
    assert impact.after.probability == pytest.approx(0.001 + 0.999 * small * large)


def test_another_approval_makes_the_run_stale(pages, assessor, reviewer, project):
    task = add_task(assessor, project, "PLC", "Start")
    run = run_now(assessor, add_station(assessor, project, with_task(station(), task.pk)))
    assert "is stale" not in words(plans_page(pages, run))
    approve(assessor, reviewer, task, AT_FLOOR)
    assert "is stale" in words(plans_page(pages, run))


@pytest.mark.parametrize("values", [[0], [0, 1], [5e4], [1e-3, 1.000001e-3], [1e-300, 1], [0, 1e15], [3e-5, 7e-4]])
def test_an_axis_holds_its_values_and_has_ticks(values):
    axis = Axis.around(values)
    assert 1 <= len(axis.ticks(4)) <= 5
    assert all(0 <= axis.share(value) <= 1 for value in (*values, *axis.ticks(4)))
