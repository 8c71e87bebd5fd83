from django.test import Client

from tests.conftest import PASSWORD, api_for


def test_an_administrator_invites_a_user(admin):
    api = api_for(admin)
    user = api.post("users/", {"username": "New.User", "organisation": "Works"}).json()
    link = api.post(f"users/{user['id']}/password-link/").json()["link"]
    Client().post(link, {"password": PASSWORD, "password_again": PASSWORD})
    assert Client().post("/sign-in/", {"username": "new.user", "password": PASSWORD}).status_code == 302
    assert list(api.post("users/", {"username": "NEW.USER"}).json()) == ["username"]


def test_a_user_edits_their_profile_but_not_their_rights(api, assessor, manager):
    assert [row["username"] for row in api.get("users/").json()["results"]] == ["assessor"]
    assert api.change(f"users/{assessor.pk}/", {"organisation": "Works"}).json()["organisation"] == "Works"
    assert api.change(f"users/{assessor.pk}/", {"is_admin": True}).status_code == 403


def test_an_administrator_cannot_lock_themselves_out(admin):
    assert list(api_for(admin).change(f"users/{admin.pk}/", {"is_active": False}).json()) == ["is_active"]
