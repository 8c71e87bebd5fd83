import pytest

from assessments.services import software
from tests.conftest import api_for
from tests.examples import SIL4, VALVE


def test_from_nothing_to_a_stored_result(outsider):
    api = api_for(outsider)
    project = api.post("projects/", {"name": "Lock"}).json()
    module = api.post("modules/", {"project": project["id"], "name": "PLC", "external_interface": True}).json()
    figures = {"unexpected_input_probability": "1,5e-4", "unexpected_input_rationale": "Sensor study"}
    task = api.post("tasks/", {"module": module["id"], "name": "Close", **figures}).json()
    created = api.post("assessments/", {"task": task["id"], "answers": VALVE | {4: {"option": 4, "evidence": "Audit"}}})
    assert (created.status_code, project["role"], task["unexpected_input_probability"]) == (201, "manager", 1.5e-4)
    stored = api.get(f"assessments/{created.json()['id']}/").json()
    assert (stored["status"], stored["scheme"], stored["revision"]) == ("draft", "topaas-2011 v1", 1)
    assert stored["answers"]["4"] == {"option": 4, "evidence": "Audit"}
    assert stored["result"]["exponent"] == "-13/3"
    assert stored["result"]["claimed_probability"] == pytest.approx(4.6416e-5, rel=1e-4)


def test_the_claim_follows_the_floor_and_the_probability_does_not(api, manager, task):
    created = api.post("assessments/", {"task": task.pk, "answers": SIL4}).json()
    assert (created["result"]["exponent"], created["result"]["claimed_probability"]) == ("-17/3", 1e-5)
    assert [warning["code"] for warning in created["result"]["warnings"]] == ["below_calibration"]
    api_for(manager).change(f"projects/{task.project_id}/", {"floor": "0,001", "floor_reason": "Contract"})
    result = api.get(f"assessments/{created['id']}/").json()["result"]
    assert (result["claimed_probability"], result["probability"]) == (0.001, pytest.approx(2.1544e-6, rel=1e-4))


def test_patch_changes_only_what_it_names_and_put_replaces(api, assessment):
    path = f"assessments/{assessment.pk}/"
    patched = api.change(path, {"answers": {4: 2, 14: None}}).json()
    assert patched["answers"]["4"] == {"option": 2, "evidence": "Report 4"}
    assert patched["result"]["exponent"] == "-3/2"  # ⅓ − ½ − ½ − ½ − ⅓
    assert list(api.change(path, {"task": assessment.task_id, "answers": {3: 2}}, "put").json()["answers"]) == ["3"]


def test_raising_the_sil_cannot_slip_past_a_stored_answer(api, task):
    path = f"assessments/{api.post('assessments/', {'task': task.pk, 'answers': {2: 2}}).json()['id']}/"
    assert "NVT" in api.change(path, {"answers": {1: 6}}).json()["answers"]["2"][0]
    assert api.get(path).json()["result"]["exponent"] == "1/3"


def test_start_from_a_sibling(api, assessor, assessment):
    sibling = software.create_task(actor=assessor, module=assessment.task.module, name="Open valve")
    copy = api.post("assessments/", {"task": sibling.pk, "copy_from": assessment.pk, "answers": {14: 3}}).json()
    assert (copy["copied_from"], copy["result"]["exponent"]) == (assessment.pk, "-7/3")


def test_filters(api, assessment):
    incomplete = api.post("assessments/", {"task": assessment.task_id, "answers": {1: 5}}).json()["id"]

    def ids(query):
        return [row["id"] for row in api.get(f"assessments/?{query}").json()["results"]]

    assert ids("complete=false") == [incomplete]
    assert ids(f"module={assessment.task.module_id}&complete=true&status=draft&search=valve") == [assessment.pk]
    assert ids(f"project={assessment.project_id + 1}") == []


def test_advice(api, assessment):
    advice = api.get(f"assessments/{assessment.pk}/advice/?target=0,000001").json()
    # Worst: ½ + ⅓ + ⅔ + ½ + ½ + ⅓ + ⅓ + 0 + ⅓ on top of −4⅓. Best: SIL 2 and every best option.
    assert advice["foundation"] == {
        "factors": 15,
        "answered": 6,
        "with_evidence": 6,
        "best_exponent": "-35/3",
        "worst_exponent": "-5/6",
    }
    assert advice["best_changes"][0]["exponent"] == advice["fewest_changes"]["exponent"] == "-19/3"
    assert [(change["factor"], change["to_option"]) for change in advice["fewest_changes"]["changes"]] == [(11, 7)]
    assert api.get(f"assessments/{assessment.pk}/advice/?target=1e-30").json()["fewest_changes"] is None
    assert list(api.get(f"assessments/{assessment.pk}/advice/?target=0").json()) == ["target"]
