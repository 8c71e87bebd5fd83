from io import BytesIO

import pytest
from openpyxl import load_workbook

from faulttree.services import components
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
from tests.trees.building import AT_FLOOR, add_task, approve, run_now
from topaas.audit.models import LogEntry

KINDS_OF_COST = ("unplanned_downtime", "repairs", "planned_downtime", "tasks")


def download(api, run, **query):
    response = api.get(f"runs/{run.pk}/plans.xlsx", query)
    return load_workbook(BytesIO(response.getvalue())), response["Content-Disposition"]


def records(sheet):
    header, *rows = sheet.values
    return [dict(zip(header, row, strict=True)) for row in rows]


@pytest.fixture
def run(assessor, project):
    return run_now(assessor, add_station(assessor, project))


def test_answers_front_ranking_and_conflicts(api, run):
    book, _name = download(api, run)
    today, answer, *_rest = records(book["answers"])
    best = best_within(cost(TODAY))
    assert (today["role"], today["probability"]) == ("current", pytest.approx(probability(TODAY)))
    assert (answer["question"], answer["limit_from"], answer["optimal"]) == ("budget", "current", True)
    assert [answer[kind] for kind in KINDS_OF_COST] == pytest.approx(four_costs(best))
    front = records(book["front 1"])
    assert [{name: row[name] for name in TODAY} for row in front] == FRONT
    assert [row["probability"] for row in front] == pytest.approx(list(map(probability, FRONT)))
    for row in (row for row in records(book["ranking"]) if row["kpi"] == "Drain"):
        changed = TODAY | {row["component"]: row["strategy"]}
        assert row["probability_saved"] == pytest.approx(probability(TODAY) - probability(changed))
    assert list(book["conflicts"].values)[1:] == [
        (GENERATOR, "Drain", best[GENERATOR]),
        (GENERATOR, "Light", "Monitor"),
    ]
    assert not [cell for sheet in book for row in sheet for cell in row if cell.data_type == "f"]
    assert LogEntry.objects.filter(action="export.plans").count() == 1


def test_a_chosen_plan_has_each_components_costs(api, run):
    book, _name = download(api, run, kpi="Drain", plan=len(FRONT))
    rows = records(book["chosen plan"])
    assert {row["component"]: row["strategy"] for row in rows} == FRONT[-1]
    for row in rows:
        name, strategy = row["component"], row["strategy"]
        assert [row[kind] for kind in KINDS_OF_COST] == pytest.approx(four_costs({name: strategy}))
        assert row["changed"] == (strategy != TODAY[name])
    assert sum(row["extra_cost"] for row in rows) == pytest.approx(cost(FRONT[-1]) - cost(TODAY))


def test_large_fronts_have_their_strategies_only_one_kpi_at_a_time(api, run, monkeypatch):
    monkeypatch.setattr("faulttree.reports.maintenance.workbook.MOST_STRATEGY_CELLS", 5)
    both, one = download(api, run)[0], download(api, run, kpi="Drain")[0]
    assert [row["cost"] for row in records(both["front 1"])] == pytest.approx(list(map(cost, FRONT)))
    assert (GENERATOR in records(both["front 1"])[0], GENERATOR in records(one["front 1"])[0]) == (False, True)
    assert "too large" in " ".join(line for (line,) in both.worksheets[0].values)
    assert "front 2" not in one


def test_a_refused_download_is_not_logged(api, run):
    assert api.get(f"runs/{run.pk}/plans.xlsx?kpi=Drain&plan=999").status_code == 400
    assert not LogEntry.objects.filter(action="export.plans").exists()


@pytest.mark.parametrize(
    ("make", "mark", "expected"),
    [
        (runs.stale, "-stale-", "STALE"),
        (runs.provisional, "-provisional-", "not for a safety case"),
        (runs.doubtful, "-in-doubt-", "too optimistic"),
        (runs.in_thesis_form, "-thesis-costs-", "365 times cheaper"),
    ],
)
def test_the_name_and_the_first_sheet_warn(api, assessor, reviewer, project, make, mark, expected):
    book, name = download(api, make(assessor, project))
    assert name.count(mark) == 1
    assert expected in " ".join(line for (line,) in book.worksheets[0].values)


def test_an_incomplete_front_comes_with_its_bounds(api, assessor, project):
    book, _name = download(api, runs.altered_run(assessor, add_station(assessor, project), runs.unproved(0.5)))
    assert records(book["bounds"])[0]["cost"] == pytest.approx(cost(FRONT[0]) / 2)
    assert not any(row["optimal"] for row in records(book["answers"]))
    assert "not complete" in " ".join(line for (line,) in book.worksheets[0].values)


@pytest.fixture
def with_software(assessor, reviewer, project):
    task = add_task(assessor, project, "PLC", "Start")
    approve(assessor, reviewer, task, AT_FLOOR)
    host = components.create_component(actor=assessor, project=project, name="Rack", kind="fixed", probability=1e-4)
    return add_station(assessor, project, with_task(station(), task.pk, host=host.pk))


def test_software_events_are_per_day_and_say_so(api, with_software):
    events = api.get(f"maintenance-plans/{with_software.pk}/software-events/").json()["events"]
    found = {event["role"]: event["probability"] for event in events}
    assert found == pytest.approx({"unexpected_input": 0, "decision_logic": 1 - 0.99999**24, "host": 1 - 0.9999**24})
    assert all("per day" in event["source"] for event in events)


@pytest.mark.parametrize("extension", ["xml", "csv"])
def test_the_equivalent_tree_is_per_day_and_links_to_no_figure_per_demand(api, with_software, extension):
    text = api.get(f"maintenance-plans/{with_software.pk}/export.{extension}").getvalue().decode()
    assert "Every probability is per day" in text
    assert "per day, with 24 demands" in text
    assert "error_factor" in text
