"""A program that was written against a release keeps working."""

import argparse

import pytest

from tests.contract.command_line import broken_commands, lines_of, present_commands
from tests.contract.description import present_schema
from tests.contract.promises import broken_promises
from tests.contract.released import released_commands, released_schema, releases
from topaas import __version__

# Where a release's schema promised what its code did not do. Nothing else belongs here.
MISDESCRIBED = {
    "0.3.0": [
        "POST /api/v1/assessments/{}/revise/ 200: is gone",
        "POST /api/v1/scheme-drafts/{}/publish/ header If-Match: is newly required",
        *(
            f"GET /api/v1/{path} 200 application/octet-stream: is gone"
            for path in (
                "components/{}/plots/{}.{}",
                "projects/{}/components/{}.{}",
                "projects/{}/import/assessments.csv",
                "projects/{}/import/observations.csv",
                "projects/{}/import/template.xlsx",
            )
        ),
        *(
            f"GET /api/v1/{models}/{{}}/model.json 200 application/json: may now be object"
            for models in ("trees", "block-diagrams", "event-trees", "bowties", "maintenance-plans")
        ),
        *(
            f"{operation} header If-Match: is gone"
            for operation in (
                "DELETE /api/v1/attachments/{}/",
                "DELETE /api/v1/tokens/{}/",
                "POST /api/v1/projects/{}/components/import/",
                "POST /api/v1/projects/{}/import/",
                "POST /api/v1/runs/{}/cancel/",
                "POST /api/v1/users/{}/disconnect/",
                "POST /api/v1/users/{}/password-link/",
                "POST /api/v1/users/{}/unlock/",
            )
        ),
    ]
}


def test_no_release_is_missing():
    assert {"0.3.0", __version__} <= set(releases()), "Run `make release`."


@pytest.mark.parametrize("release", releases())
def test_the_api_keeps_what_was_released(release):
    assert sorted(broken_promises(released_schema(release), present_schema())) == sorted(MISDESCRIBED.get(release, []))


@pytest.mark.parametrize("release", releases())
def test_the_command_line_keeps_what_was_released(release):
    assert broken_commands(released_commands(release), present_commands()) == []


GONE = object()
TASKS, SCHEMAS = "paths|/api/v1/tasks/", "components|schemas"
LIST, ADD, SCORE = "GET /api/v1/tasks/", "POST /api/v1/tasks/", "POST /api/v1/score/"
BODY, ANSWER = "body application/json", "200 application/json"


def changed(place, value):
    schema = released_schema("0.3.0")
    *parents, last = (int(key) if key.isdigit() and len(key) == 1 else key for key in place.split("|"))
    node = schema
    for key in parents:
        node = node[key]
    if value is GONE:
        del node[last]
    else:
        node[last] = value
    return schema


@pytest.mark.parametrize(
    ("place", "value", "fault"),
    [
        (TASKS, GONE, f"{LIST}: is gone"),
        (f"{TASKS}|post", GONE, f"{ADD}: is gone"),
        (f"{TASKS}|get|operationId", "other", f"{LIST} operationId tasks_list: is gone"),
        (f"{TASKS}|get|parameters|0", GONE, f"{LIST} query archived: is gone"),
        (f"{TASKS}|get|parameters|0|required", True, f"{LIST} query archived: is newly required"),
        (f"{TASKS}|post|responses|201", GONE, f"{ADD} 201: is gone"),
        (f"{TASKS}|post|requestBody|content|application/json", GONE, f"{ADD} {BODY}: is gone"),
        (f"{TASKS}|get|responses|200|content|application/json", GONE, f"{LIST} {ANSWER}: is gone"),
        (f"{SCHEMAS}|TaskRequest|properties|description", GONE, f"{ADD} {BODY} description: is gone"),
        (f"{SCHEMAS}|TaskRequest|required", ["description"], f"{ADD} {BODY} description: is newly required"),
        (f"{SCHEMAS}|TaskRequest|properties|name|type", "integer", f"{ADD} {BODY} name: no longer takes string"),
        (f"{SCHEMAS}|TaskRequest|properties|name|enum", ["a"], f"{ADD} {BODY} name: now takes only some values"),
        (
            f"{SCHEMAS}|TaskRequest|properties|unexpected_input_probability|nullable",
            GONE,
            f"{ADD} {BODY} unexpected_input_probability: no longer takes null",
        ),
        (
            f"{SCHEMAS}|TreeRequest|properties|nodes|items|properties|mtbf",
            GONE,
            f"POST /api/v1/trees/ {BODY} nodes [] mtbf: is gone",
        ),
        (
            f"{SCHEMAS}|ScoreRequest|properties|answers|additionalProperties|oneOf|1|properties|evidence",
            GONE,
            f"{SCORE} {BODY} answers {{}} evidence: is gone",
        ),
        (f"{SCHEMAS}|OriginEnum|enum|0", GONE, f"POST /api/v1/modules/ {BODY} origin: lost the values custom"),
        (
            f"{SCHEMAS}|OriginEnum|enum|0",
            GONE,
            f"GET /api/v1/modules/{{}}/ {ANSWER} origin: lost the values custom",
        ),
        (f"{SCHEMAS}|Task|properties|name", GONE, f"{LIST} {ANSWER} results [] name: is gone"),
        (f"{SCHEMAS}|Task|required", [], f"{LIST} {ANSWER} results [] name: may now be absent"),
        (f"{SCHEMAS}|Task|properties|id|type", "string", f"{LIST} {ANSWER} results [] id: may now be string"),
        (f"{SCHEMAS}|Task|properties|id|nullable", True, f"{LIST} {ANSWER} results [] id: may now be null"),
        (
            f"{SCHEMAS}|FactorScore|properties|score",
            GONE,
            f"GET /api/v1/assessments/{{}}/ {ANSWER} result factors [] score: is gone",
        ),
    ],
)
def test_each_kind_of_loss_is_noticed(place, value, fault):
    assert fault in broken_promises(released_schema("0.3.0"), changed(place, value))


def test_a_new_field_is_a_loss_only_if_a_request_must_have_it():
    released = released_schema("0.3.0")
    group = {"type": "object", "required": ["name"], "properties": {"name": {"type": "string"}}}
    assert broken_promises(released, changed(f"{SCHEMAS}|Task|properties|group", group)) == []
    later = changed(f"{SCHEMAS}|ScoreRequest|properties|group", group)
    assert broken_promises(released, later) == []
    later["components"]["schemas"]["ScoreRequest"]["required"].append("group")
    assert broken_promises(released, later) == [f"{SCORE} {BODY} group: is newly required"]


def command(action="add", flags=("-f", "--format"), **options):
    parser = argparse.ArgumentParser()
    inner = parser.add_subparsers().add_parser(action)
    inner.add_argument(*flags, **{"choices": ["csv", "json"]} | options)
    return list(lines_of(parser, "topaas x"))


@pytest.mark.parametrize(
    ("later", "fault"),
    [
        (command(action="new"), "topaas x add is gone"),
        (command(flags=["--format"]), "topaas x add: -f VALUE is gone"),
        (command(choices=["csv"]), "topaas x add: --format json is gone"),
        (command(required=True), "topaas x add: --format is required"),
        (command(flags=["file"]), "topaas x add: #1 is required"),
    ],
)
def test_each_kind_of_loss_on_the_command_line_is_noticed(later, fault):
    assert fault in broken_commands(command(), later)
    assert broken_commands(command(), command(choices=["csv", "json", "xml"])) == []
