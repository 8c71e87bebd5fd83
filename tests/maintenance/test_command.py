"""`topaas maintenance`, and the thesis's JSON."""

import json
import subprocess
import sys

import pytest

from faulttree.studies.maintenance.files import read_network
from faulttree.studies.maintenance.schema import FIELDS
from faulttree.studies.portable.layout import Layout
from faulttree.studies.portable.workbook_writing import workbook_bytes
from topaas.cli import main

# Each strategy's cost per year, from (365 / MTBF)·(1·100 + 46) + n·(1·10 + d).
RUN, PLANNED = 365 / 73 * 146, 365 / 365 * 146 + 4 * 250


def relation(owner, number, variable, amount):
    ends = {"component_type": owner, "component_id": number, "variable_type": variable, "variable_id": 1}
    return ends | {"amount": amount}


def ship():
    strategies = [
        {"name": "Run to failure", "MTBF": 73, "expected_repair_costs": 0, "number_of_tasks": 0},
        {"name": "Geplánd", "MTBF": 365, "expected_repair_costs": 240, "number_of_tasks": 4},
    ]
    common = {"make": "Acme", "type": 300, "unexpected_repair_costs": 46, "downtime": 1}
    common |= {"current_strategy": "Run to failure", "maintenance_strategy": strategies}
    parts = [("pump", 1), ("pump", 2), ("generator", "G1"), ("radar", 1)]
    data = {
        "components": [{"ctype": ctype, "id": number, **common} for ctype, number in parts],
        "variables": [{"type": name, "id": 1} for name in ("water", "power", "picture")],
        "KPIs": [{"type": "fight fire", "id": 1, "costs_unplanned_downtime": 100, "costs_planned_downtime": 10}],
        "relation_provides": [
            *(relation("pump", number, "water", 34) for number in (1, 2)),
            relation("generator", "G1", "power", 10),
            relation("radar", 1, "picture", 1),
        ],
        "relation_requires": [
            relation("fight fire", 1, "water", 30),
            *(relation("pump", number, "power", 5) for number in (1, "2")),
            relation("radar", 1, "power", 8),
        ],
    }
    return json.loads(json.dumps({"ship": data}))


@pytest.fixture
def command(tmp_path, capsys):
    def run(*words, data=None, kpi="fight fire"):
        file = tmp_path / "ship.json"
        file.write_bytes(data if isinstance(data, bytes) else json.dumps(data or ship()).encode())
        status = main(["maintenance", str(file), "--kpi", kpi, *map(str, words)])
        return status, *capsys.readouterr()

    return run


def fails(generator, first, second):
    return 1 - (1 - 1 / generator) * (1 - 1 / first / second)


@pytest.mark.parametrize("limit", [("--budget", 2 * RUN + PLANNED), ("--max-probability", "0,003")])
def test_both_questions_as_json(command, limit):
    status, output, errors = command(*limit, "--format", "json")
    answer = json.loads(output)

    assert (status, errors, answer["optimal"], answer["gap"]) == (0, "", True, 0)
    assert (answer["probability"], answer["cost"]) == pytest.approx((fails(365, 73, 73), 2 * RUN + PLANNED))
    assert answer["plan"] == [
        {"ctype": "pump", "id": 1, "strategy": "Run to failure"},
        {"ctype": "pump", "id": 2, "strategy": "Run to failure"},
        {"ctype": "generator", "id": "G1", "strategy": "Geplánd"},
    ]


def test_the_table_shows_the_costs_apart_and_what_changes(command):
    lines = [" ".join(line.split()) for line in command("--budget", 2700, kpi="Fight Fire 1")[1].splitlines()]

    assert lines[2:9] == [
        "Cost per year 2 606 2 190",
        "Unplanned downtime 1 100 1 500",
        "Unexpected repairs 506 690",
        "Downtime for tasks 40 0",
        "Maintenance tasks 960 0",
        "",
        "Proved optimal.",
    ]
    assert lines[-2:] == ["pump 2 Run to failure = 730", "generator G1 Geplánd Run to failure 1 146"]


@pytest.mark.parametrize(
    ("limit", "nearest", "words"),
    [
        (("--budget", 2000), (fails(73, 73, 73), 3 * RUN), "The cheapest costs 2190,"),
        (("--max-probability", 0.001), (fails(365, 365, 365), 3 * PLANNED), "The lowest is 2.74722e-3,"),
    ],
)
def test_out_of_reach_fails_and_gives_the_nearest(command, limit, nearest, words):
    status, output, errors = command(*limit, "--format", "json")
    answer = json.loads(output)

    assert (status, answer["reachable"], answer["optimal"]) == (1, False, False)
    assert (answer["probability"], answer["cost"]) == pytest.approx(nearest)
    assert words in errors


def test_the_thesis_form_is_an_option_with_a_warning(command):
    _, output, errors = command("--budget", 10, "--cost-form", "thesis", "--format", "json")

    assert json.loads(output)["cost"] == pytest.approx(3 * RUN / 365)
    assert "365 times cheaper" in errors


def changed(path, value):
    data = part = ship()
    *steps, last = (int(step) if step.isdecimal() else step for step in path.split("."))
    for step in steps:
        part = part[step]
    part[last] = value
    return data


@pytest.mark.parametrize(
    ("path", "value", "place", "cause"),
    [
        ("ship.components.1.maintenance_strategy.1.MTBF", 0.9, "", "“pump 2, Geplánd”: The MTBF is in days"),
        ("ship.components.1.maintenance_strategy.1.MTBF", None, "", "“MTBF” is needed"),
        ("ship.components.1.unexpected_repair_costs", float("nan"), "", "Enter a number"),
        ("ship.components.1.downtime", True, "", "Enter a number"),
        ("ship.components.1.current_strategy", "Hope", "", "“Run to failure”, “Geplánd”"),
        ("ship.components.1.maintenance_strategy", [], "", "at least one strategy"),
        ("ship.components.1.id", 1.0, "", "stand twice"),
        ("ship.components.1.id", [2], "", "Give a text"),
        ("ship.KPIs.0.costs_planned_downtime", -1, "", "from 0 to 1e15"),
        ("ship.relation_requires.1.component_id", 7, "", "of type “pump” with id 7"),
        ("ship.relation_requires.1.variable_type", "steam", "", "no variable of type “steam”"),
        ("ship.relation_requires.1.amount", 6, "ship.variables.1", "require 11 of “power 1” together"),
        ("ship.relation_provides.2.variable_type", "picture", "ship.relation_requires.1", "no component provides"),
        ("ship.relation_provides.1.component_id", 1, "ship.relation_provides.1", "twice"),
        ("ship.relation_provides.0.component_type", "fight fire", "", "is a KPI"),
        ("ship.relation_provides.0.amount", "many", "", "Enter a number"),
        ("ship.components", {"pump": 1}, "", "Give a list"),
        ("ship", 3, "", "Give an object"),
    ],
)
def test_bad_input_is_named_with_its_place_in_the_file(command, path, value, place, cause):
    status, output, errors = command("--budget", 5000, data=changed(path, value))

    assert (status, output) == (1, "")
    assert f"ship.json, {place or path}: " in errors
    assert cause in errors


def test_a_field_that_the_format_lacks_is_noted(command):
    status, _, errors = command("--budget", 5000, data=changed("ship.components.2.colour", "grey"))

    assert status == 0
    assert "ship.components.2.colour: The format has no field “colour”" in errors


def test_a_kpi_is_chosen_by_type_or_with_its_id(command):
    data = ship()
    data["ship"]["KPIs"].append(data["ship"]["KPIs"][0] | {"id": 2})
    data["ship"]["relation_requires"].append(relation("fight fire", 2, "power", 1))

    assert "Give one with its id: “fight fire 1”, “fight fire 2”" in command("--budget", 5000, data=data)[2]
    assert "There is no KPI “sail”" in command("--budget", 5000, data=data, kpi="sail")[2]
    output = command("--budget", 5000, "--format", "json", data=data, kpi="fight fire 2")[1]
    assert json.loads(output)["probability"] == pytest.approx(1 / 365)


def own_content():
    return read_network(json.dumps(ship()).encode(), "ship.json").network.as_data()


ENVELOPE = {"format": 1, "kind": "maintenance", "name": "Ship"}


def test_a_models_own_json_and_workbook_give_the_same_plan(command, tmp_path, capsys):
    expected = json.loads(command("--budget", 2700, "--format", "json")[1])
    expected["plan"][2] |= {"ctype": "generator G1", "id": None}
    as_json = json.dumps(ENVELOPE | {"content": own_content()}, ensure_ascii=False).encode("utf-16")
    content = {key: value for key, value in own_content().items() if key != "diverse"}
    (workbook := tmp_path / "ship.xlsx").write_bytes(workbook_bytes(ENVELOPE, content, Layout.of(FIELDS), {}))

    assert json.loads(command("--budget", 2700, "--format", "json", data=as_json)[1]) == expected
    assert main(["maintenance", str(workbook), "--kpi", "fight fire", "--budget", "2700", "--format", "json"]) == 0
    assert json.loads(capsys.readouterr().out) == expected


def test_a_task_needs_its_project(command):
    content = own_content()
    content["components"][1] |= {"task": "PLC / Start pump", "demands_per_day": 2}

    status, _, errors = command("--budget", 5000, data=ENVELOPE | {"content": content})

    assert status == 1
    assert "content.components.1.task: A software task's figure is kept in its project" in errors


def test_a_task_that_the_kpi_does_not_rely_on_is_no_obstacle(command):
    content = own_content()
    content["components"][3] |= {"task": "Radar / Track", "demands_per_day": 2, "host": "Rack"}

    output = command("--budget", 5000, "--format", "json", data=ENVELOPE | {"content": content})[1]

    assert json.loads(output)["probability"] == pytest.approx(fails(365, 365, 365))


def test_a_key_that_stands_twice_has_its_path(command):
    text = json.dumps(changed("ship.components.2.maintenance_strategy.1.again", 5)).replace("again", "MTBF")

    errors = command("--budget", 5000, data=text.encode())[2]

    assert "ship.json, ship.components.2.maintenance_strategy.1.MTBF: This key stands twice" in errors


def test_it_starts_no_django(tmp_path):
    (file := tmp_path / "ship.json").write_text(json.dumps(ship()))
    words = ["maintenance", str(file), "--kpi", "fight fire", "--budget", "5000"]
    code = f"import sys, topaas.cli; sys.exit(topaas.cli.main({words}) or 'django' in sys.modules)"

    assert subprocess.run([sys.executable, "-c", code], capture_output=True, check=False).returncode == 0
