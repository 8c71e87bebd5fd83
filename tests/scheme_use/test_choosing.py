import pytest

from assessments.method.illustration import ILLUSTRATION_NAME
from assessments.services import drafts
from assessments.services.schemes import choose_scheme, present_scheme, published_schemes
from tests.conftest import api_for, pages_for
from tests.dossier.reading import Pdf
from tests.scheme_use.schemes import reworked, use
from topaas.audit.models import LogEntry

CAUTION = "not the TOPAAS method"


@pytest.fixture
def illustration(db):
    return published_schemes().get(name=ILLUSTRATION_NAME)


def test_the_shipped_schemes_are_stored_once(db):
    for _ in range(2):
        assert [scheme.name for scheme in published_schemes()] == ["topaas-2011", ILLUSTRATION_NAME]
    assert LogEntry.objects.filter(action="scheme.installed").count() == 2


def test_new_assessments_take_the_choice_and_old_ones_keep_theirs(manager, project, approved, illustration):
    api = api_for(manager)
    assert api.change(f"projects/{project.pk}/scheme/", {"scheme": illustration.pk}, "put").status_code == 200
    new = api.post("assessments/", {"task": approved.task_id, "answers": {"2": 4}}).json()
    assert (new["scheme_id"], new["result"]["exponent"]) == (illustration.pk, "-1")
    old = api.get(f"assessments/{approved.pk}/").json()
    assert (old["scheme"], old["result"]["exponent"]) == ("topaas-2011 v1", "-13/3")
    standing = api.get(f"assessments/{approved.pk}/review/").json()
    assert standing["cautions"] == []
    assert f"now use {illustration}" in standing["notes"][0]
    assert standing["notes"][0].replace("'", "&#x27;") in pages_for(manager).get(f"/assessments/{approved.pk}/").text
    assert LogEntry.objects.get(action="scheme.chosen").project_id == project.pk
    assert "Scheme chosen" in pages_for(manager).get(f"/projects/{project.pk}/history/").text


def test_a_choice_needs_the_etag_that_was_read(manager, project, illustration):
    api, path, body = api_for(manager), f"projects/{project.pk}/scheme/", {"scheme": illustration.pk}
    first = api.get(path)
    assert api.put(path, body).status_code == 428
    assert api.put(path, body, headers={"If-Match": '"1"'}).status_code == 412
    assert list(api.change(path, {"scheme": 999999}, "put").json()) == ["scheme"]
    assert api.put(path, body, headers={"If-Match": first["ETag"]}).status_code == 200
    back = {"scheme": first.json()["scheme"]}
    assert api.put(path, back, headers={"If-Match": first["ETag"]}).status_code == 412
    assert api.change(path, back, "put").json()["name"] == "topaas-2011"


def test_the_page_refuses_a_choice_made_unaware_of_a_colleagues(manager, project, illustration):
    pages, path = pages_for(manager), f"/projects/{project.pk}/scheme/?scheme={illustration.pk}"
    posted = {"scheme": illustration.pk, "edition": pages.get(path).context["edition"]}
    use(manager, project, reworked())
    refusal = pages.post(path, posted)
    assert (refusal.status_code, present_scheme(project).name) == (409, "reworked")
    assert pages.post(path, posted | {"edition": refusal.context["edition"]}).status_code == 302
    assert present_scheme(project).name == ILLUSTRATION_NAME
    assert pages.get(f"/projects/{project.pk}/scheme/?scheme=x").status_code == 404


def test_the_preview_tells_how_a_revision_would_start(manager, project, approved, api, pages):
    scheme = use(manager, project, reworked())
    (row,) = api.get(f"projects/{project.pk}/scheme/preview/?scheme={scheme.pk}").json()["approvals"]
    assert (list(row["dropped"]), row["provisional"]) == (["4", "8", "13"], True)
    for path in (f"/projects/{project.pk}/scheme/", f"/assessments/{approved.pk}/revise/"):
        assert "The answer to factor 13 does not carry over" in pages.get(path).text
    assert api.post(f"assessments/{approved.pk}/revise/").json()["result"]["exponent"] == row["new_exponent"]


def test_the_illustration_carries_its_caution(manager, project, task, illustration, api, pages):
    choose_scheme(actor=manager, project=project, scheme=illustration)
    path = f"/assessments/{drafts.start_assessment(actor=manager, task=task).pk}/"
    for page in ("", "questionnaire/", "submit/"):
        assert CAUTION in pages.get(path + page).text
    assert CAUTION in Pdf(pages.get(path + "dossier.pdf").getvalue()).text
    assert CAUTION in api.get("/api/v1" + path).json()["result"]["warnings"][0]["message"]


def test_scoring_with_a_named_scheme(api, illustration):
    result = api.post("score/", {"scheme": illustration.pk, "answers": {"1": 4, "2": 2}}).json()
    line = {"kind": "replace", "row_factor": 1, "column_factor": 2, "cell": "1/2", "contribution": "1/6"}
    assert (result["exponent"], result["matrices"]) == ("-1/2", [line])
    assert list(api.post("score/", {"scheme": 999999, "answers": {}}).json()) == ["scheme"]
