"""What every kind of record in a project does."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from assessments.services import drafts, software
from tests.conftest import api_for
from topaas.accounts.services import projects


@pytest.fixture(params=["projects", "modules", "tasks", "assessments"])
def kind(request):
    return request.param


@pytest.fixture
def path(kind, assessment):
    record = {"projects": assessment.project, "modules": assessment.task.module, "tasks": assessment.task}
    return f"{kind}/{record.get(kind, assessment).pk}/"


@pytest.fixture
def change(kind):
    return {"answers": {"3": 2}} if kind == "assessments" else {"name": "Renamed"}


@pytest.fixture
def api(manager):
    return api_for(manager)


def add_more(manager, count):
    for number in range(count):
        project = projects.create_project(actor=manager, name=f"More {count}.{number}")
        module = software.create_module(actor=manager, project=project, name="m")
        drafts.start_assessment(actor=manager, task=software.create_task(actor=manager, module=module, name="t"))


def test_a_change_needs_the_etag_that_was_read(api, path, change):
    etag = api.get(path)["ETag"]
    assert api.patch(path, change).status_code == 428
    changed = api.patch(path, change, headers={"If-Match": f"W/{etag}"})
    assert changed.status_code == 200
    assert etag != changed["ETag"] == api.get(path)["ETag"]
    assert api.patch(path, change, headers={"If-Match": etag}).status_code == 412
    assert api.delete(path, headers={"If-Match": etag}).status_code == 412


def test_what_was_read_can_be_put_back_unchanged(api, path):
    read = api.get(path)
    written = api.put(path, read.json(), headers={"If-Match": read["ETag"]})
    assert (written.json(), written["ETag"]) == (read.json(), read["ETag"])


def test_delete_archives_and_restore_undoes_it(api, kind, path, change):
    assert api.delete(path).status_code == 204
    assert api.get(path).json()["archived"] is True
    assert api.get(f"{kind}/").json()["results"] == []
    assert len(api.get(f"{kind}/?archived=true").json()["results"]) == 1
    assert api.change(path, change).status_code == 409
    assert api.post(f"{path}restore/").json()["archived"] is False
    assert api.change(path, change).status_code == 200


def test_an_archived_project_closes_everything_in_it(api, project, kind, path, change):
    api.delete(f"projects/{project.pk}/")
    assert api.get(f"{kind}/").json()["results"] == []
    assert api.change(path, change).status_code == 409


def test_an_outsider_sees_nothing(outsider, kind, path):
    api = api_for(outsider)
    assert api.get(f"{kind}/").json()["results"] == []
    assert api.get(f"{kind}/?search=a").json()["results"] == []
    assert api.get(path).json() == api.get(f"{kind}/999999/").json()
    assert api.get(path).status_code == 404


def test_pages_follow_each_other_without_gaps(api, manager, kind):
    add_more(manager, 5)
    page, ids = api.get(f"{kind}/?page_size=2").json(), []
    assert list(page) == ["next", "previous", "results"]
    while page:
        ids += [row["id"] for row in page["results"]]
        page = page["next"] and api.get(page["next"]).json()
    assert len(set(ids)) == len(ids) == 5


def test_queries_do_not_grow_with_the_rows(api, manager, kind):
    counts = []
    for more in (1, 4):
        add_more(manager, more)
        with CaptureQueriesContext(connection) as queries:
            api.get(f"{kind}/")
        counts.append(len(queries))
    # Rows that many assessments share, such as their scheme and authors, are read once each instead of joined.
    assert counts[0] == counts[1] <= (5 if kind == "assessments" else 3)


def test_a_record_cannot_be_moved(api, manager, module):
    other = projects.create_project(actor=manager, name="Other")
    assert list(api.change(f"modules/{module.pk}/", {"project": other.pk}).json()) == ["project"]


def test_an_archived_name_is_free_until_it_is_restored(api, module):
    api.delete(f"modules/{module.pk}/")
    assert api.post("modules/", {"project": module.project_id, "name": module.name}).status_code == 201
    assert api.post(f"modules/{module.pk}/restore/").status_code == 409


def test_records_refuse_to_be_deleted(assessment):
    with pytest.raises(TypeError):
        assessment.delete()


@pytest.mark.parametrize("owner", ["projects", "modules", "tasks", "assessments"])
def test_an_assessment_is_in_the_archive_with_whatever_holds_it(api, manager, assessment, owner):
    add_more(manager, 1)
    pk = {"projects": assessment.project_id, "modules": assessment.task.module_id, "tasks": assessment.task_id}
    api.delete(f"{owner}/{pk.get(owner, assessment.pk)}/")
    archived, in_use = (api.get(f"assessments/?archived={wanted}").json()["results"] for wanted in ("true", "false"))
    assert [row["id"] for row in archived] == [assessment.pk]
    assert [row["archived"] for row in in_use] == [False]
