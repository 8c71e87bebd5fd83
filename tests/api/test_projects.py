import pytest

from tests.conftest import api_for
from topaas.audit.models import LogEntry


@pytest.fixture
def api(manager):
    return api_for(manager)


def test_changing_the_floor_takes_a_new_reason_and_is_logged(api, project):
    path = f"projects/{project.pk}/"
    assert list(api.change(path, {"floor": 1e-6}).json()) == ["floor_reason"]
    assert api.change(path, {"floor": 1e-6, "floor_reason": "Agreed"}).json()["floor"] == 1e-6
    entry = LogEntry.objects.get(action="project.floor_changed")
    assert (entry.before["floor"], entry.after) == (1e-5, {"floor": 1e-6, "floor_reason": "Agreed"})
    assert list(api.change(path, {"floor": 1e-7, "floor_reason": "Agreed"}).json()) == ["floor_reason"]


@pytest.mark.parametrize("floor", [0, -1e-5, 1.1])
def test_a_refused_floor_takes_the_rest_of_the_change_with_it(api, project, floor):
    path = f"projects/{project.pk}/"
    assert list(api.change(path, {"name": "New", "floor": floor, "floor_reason": "x"}).json()) == ["floor"]
    assert api.get(path).json()["name"] == "Barrier"


def test_another_teams_project_name_is_no_duplicate(project, outsider):
    assert api_for(outsider).post("projects/", {"name": project.name}).status_code == 201


def test_a_member_is_added_promoted_and_removed(api, project, outsider):
    members, theirs = f"projects/{project.pk}/members/", api_for(outsider)
    added = api.post(members, {"username": "Outsider", "role": "viewer"})
    assert (added.status_code, theirs.get(f"projects/{project.pk}/").json()["role"]) == (201, "viewer")
    assert list(api.post(members, {"username": "outsider", "role": "viewer"}).json()) == ["username"]
    assert api.post(members, {"username": "outsider", "role": "reviewer"}).status_code == 200
    assert [row["role"] for row in api.get(members).json()["results"]] == ["manager", "reviewer"]
    assert api.delete(f"{members}{added.json()['id']}/").status_code == 204
    assert theirs.get(f"projects/{project.pk}/").status_code == 404
    assert api.post(members, {"username": "outsider", "role": "viewer"}).status_code == 201


@pytest.mark.parametrize(
    ("body", "field"),
    [({"username": "nobody", "role": "viewer"}, "username"), ({"username": "manager", "role": "boss"}, "role")],
)
def test_bad_members(api, project, body, field):
    assert list(api.post(f"projects/{project.pk}/members/", body).json()) == [field]


def test_the_last_manager_stays(api, project):
    members = f"projects/{project.pk}/members/"
    assert api.post(members, {"username": "manager", "role": "viewer"}).status_code == 409
    assert api.delete(f"{members}{project.memberships.get().pk}/").status_code == 409
