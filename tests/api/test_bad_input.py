"""Bad input gets a message at its field, and stores nothing."""

import pytest

from topaas.audit.models import LogEntry


def refused(api, path, body):
    entries = LogEntry.objects.count()
    response = api.post(path, body, content_type="application/json")
    assert response.status_code == 400, response.content
    assert LogEntry.objects.count() == entries
    return response.json()


@pytest.mark.parametrize(
    ("answers", "factor"),
    [
        ('{"16": 2}', "16"),
        ('{"16": null}', "16"),
        ('{"0": 2}', "0"),
        ('{"04": 2}', "04"),
        ('{"four": 2}', "four"),
        ('{"\\ud800": 2}', "\ud800"),
        ('{"4": 5}', "4"),
        ('{"4": 0}', "4"),
        ('{"4": -1}', "4"),
        ('{"4": 2.5}', "4"),
        ('{"4": true}', "4"),
        ('{"4": false}', "4"),
        ('{"4": ""}', "4"),
        ('{"4": NaN}', "4"),
        ('{"4": [4]}', "4"),
        ('{"4": 1e400}', "4"),
        ('{"4": {"optoin": 4}}', "4"),
        ('{"4": {"option": 4, "evidence": 7}}', "4"),
        ('{"4": {"option": 4, "evidence": "a\\u0000b"}}', "4"),
        ('{"4": {"option": 4, "evidence": "%s"}}' % ("x" * 10_001), "4"),
        ('{"1": 6, "12": 3}', "12"),
        ('{"1": 5, "14": 1}', "14"),
    ],
    ids=lambda value: ascii(value)[:40],
)
def test_bad_answers(api, task, answers, factor):
    assert list(refused(api, "score/", f'{{"answers": {answers}}}')["answers"]) == [factor]
    assert list(refused(api, "assessments/", f'{{"task": {task.pk}, "answers": {answers}}}')["answers"]) == [factor]


@pytest.mark.parametrize(
    "name",
    ['""', '"  "', '"\\u200b"', "null", '"a\\u0000"', '"a\\nb"', '"a\\u001b"', '"\\udc00"', f'"{"x" * 201}"', "[]"],
    ids=lambda value: value[:12],
)
def test_bad_names(api, module, name):
    for path, parent in [("projects/", ""), ("modules/", "project"), ("tasks/", "module")]:
        link = f', "{parent}": {module.project_id if parent == "project" else module.pk}' if parent else ""
        assert list(refused(api, path, f'{{"name": {name}{link}}}')) == ["name"]


def test_duplicates_differ_only_in_case_or_spacing(api, task):
    assert "name" in refused(api, "projects/", '{"name": "BARRIER"}')
    assert "name" in refused(api, "modules/", f'{{"project": {task.project_id}, "name": "valve  Controller"}}')
    assert "name" in refused(api, "tasks/", f'{{"module": {task.module_id}, "name": " close valve"}}')


@pytest.mark.parametrize("value", ["NaN", "Infinity", '"nan"', "-0.1", "1.5", "true", '"1_0"', "1e-999", '"1e-999"'])
def test_bad_probabilities(api, module, value):
    body = f'{{"module": {module.pk}, "name": "t", "unexpected_input_rationale": "r", '
    assert list(refused(api, "tasks/", body + f'"unexpected_input_probability": {value}}}')) == [
        "unexpected_input_probability"
    ]


def test_a_probability_needs_its_rationale(api, module):
    body = f'{{"module": {module.pk}, "name": "t", "unexpected_input_probability": 0}}'
    assert list(refused(api, "tasks/", body)) == ["unexpected_input_rationale"]


def test_a_misspelt_field_is_not_ignored(api, task):
    assert list(refused(api, "assessments/", f'{{"task": {task.pk}, "answer": {{"4": 2}}}}')) == ["answer"]


@pytest.mark.parametrize(
    "body", ["{", "[]", "null", "[" * 100_000, b"\xff\xfe\xfd", '{"answers": {"4": 2, "4": 4}}'], ids=range(6)
)
def test_bodies_that_cannot_be_read(api, body):
    assert refused(api, "score/", body)


def test_a_body_past_the_limit(api):
    assert api.post("projects/", {"name": "x" * 3_000_000}).status_code == 413


@pytest.mark.parametrize(
    "query",
    ["project=x", f"project={10**30}", "complete=maybe", "status=nope", "search=%00", "task_id=1", "task=", "page=2"],
)
def test_a_filter_that_is_not_understood_is_not_ignored(api, query):
    assert api.get(f"assessments/?{query}").status_code == 400
    assert api.get(f"calibration/export.csv?{query}").status_code == 400


def test_a_missing_slash_keeps_the_method(api):
    assert api.post("projects", {"name": "x"}).status_code == 308


def test_a_read_only_field_does_not_seem_to_change(api, assessment):
    assert list(api.change(f"assessments/{assessment.pk}/", {"status": "approved"}).json()) == ["status"]


def test_a_mangled_cursor(api):
    assert api.get("projects/?cursor=cD14").status_code == 404
