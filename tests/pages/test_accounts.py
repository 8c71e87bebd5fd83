from django.test import Client

from tests.conftest import PASSWORD, Api, pages_for
from topaas.accounts import links
from topaas.accounts.models import User
from topaas.accounts.services import users

NEW = {"password": "another long phrase", "password_again": "another long phrase"}


def test_the_setup_link_works_once(db, client):
    path = links.setup_path()
    assert client.get(path[:-3] + "xx/").status_code == 404
    assert "Your password is set" in client.post(path, {"username": "first", **NEW}, follow=True).text
    assert Client().post(path, {"username": "second", **NEW}).status_code == 404
    assert list(User.objects.values_list("username", "is_admin")) == [("first", True)]
    assert links.setup_path() is None


def test_a_weak_password_leaves_no_administrator_behind(db, client):
    response = client.post(links.setup_path(), {"username": "first", "password": "123", "password_again": "123"})
    assert list(response.context["form"].errors) == ["password"]
    assert not User.objects.exists()


def test_a_password_link_works_once_and_a_newer_one_ends_it(outsider):
    older, newer = (users.issue_password_link(actor=None, user=outsider) for _ in range(2))
    assert Client().get(older).status_code == 404
    mistyped = Client().post(newer, NEW | {"password_again": "x"})
    assert list(mistyped.context["form"].errors) == ["password_again"]
    assert [Client().post(newer, NEW).status_code for _ in range(2)] == [302, 404]


def test_changing_the_password_ends_other_sign_ins(pages, assessor):
    elsewhere = pages_for(assessor)
    refused = pages.post("/profile/password/", {"current_password": "wrong", **NEW})
    assert list(refused.context["form"].errors) == ["current_password"]
    pages.post("/profile/password/", {"current_password": PASSWORD, **NEW})
    assert (pages.get("/").status_code, elsewhere.get("/").status_code) == (200, 302)


def test_tokens_are_managed_on_the_profile_page(pages, assessor):
    secret = pages.post("/profile/tokens/new/", {"name": "Script", "days": "30,0", "read_only": "on"}).context["secret"]
    assert Api(secret).post("projects/", {"name": "x"}).status_code == 403
    profile = pages.get("/profile/").text
    assert "Script" in profile
    assert secret not in profile
    pages.post(f"/profile/tokens/{assessor.tokens.get().pk}/revoke/")
    assert Api(secret).get("projects/").status_code == 401


def test_deactivation_ends_a_sign_in(pages, assessor, admin):
    pages_for(admin).post(f"/users/{assessor.pk}/", {"full_name": "Left"})
    assert pages.get("/").status_code == 302
    assert Client().post("/sign-in/", {"username": "assessor", "password": PASSWORD}).status_code == 200


def test_the_language_can_be_chosen_before_signing_in(db, client):
    assert "Inloggen" in client.post("/language/", {"language": "nl", "next": "/sign-in/"}, follow=True).text
