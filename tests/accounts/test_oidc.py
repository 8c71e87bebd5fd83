from dataclasses import replace

import pytest
import requests
from django.test import Client

from tests.accounts.conftest import logged
from tests.accounts.provider import CLIENT_ID, CLIENT_SECRET, OTHER_KEY, LocalProvider
from tests.accounts.serving import serving
from tests.conftest import api_for, pages_for
from topaas.accounts.environment import Provider
from topaas.accounts.models import User
from topaas.accounts.oidc.errors import BadAnswerError
from topaas.accounts.services import users
from topaas.accounts.views.provider import SESSION_KEY


@pytest.fixture
def provider(db, settings, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with serving(LocalProvider()) as server:
        settings.OIDC_PROVIDER = Provider(server.issuer, "Works", CLIENT_ID, CLIENT_SECRET)
        yield server


def way_back(client, destination=""):
    there = client.post("/oidc/start/", {"next": destination})["Refresh"].removeprefix("0; url=")
    return requests.get(there, allow_redirects=False).headers["Location"]


def signed_in(client):
    return User.objects.filter(pk=client.session.get("_auth_user_id")).first()


def sign_in():
    client = Client()
    client.get(way_back(client))
    return signed_in(client)


def refusal(status=403):
    client = Client()
    response = client.get(way_back(client))
    assert (response.status_code, signed_in(client)) == (status, None)
    return response.context["message"]


def test_it_is_off_by_default(db, client):
    assert "/oidc/" not in client.get("/sign-in/").text
    assert (client.post("/oidc/start/").status_code, client.get("/oidc/callback/").status_code) == (404, 404)


def test_a_first_sign_in_connects_the_invited_user_and_grants_nothing(provider, client):
    user = users.add_user(actor=None, username="anna", email="Anna@example.org")
    invitation = users.issue_password_link(actor=None, user=user)
    provider.claims |= {"is_admin": True, "groups": ["admin"]}
    assert "Sign in with Works" in client.get("/sign-in/").text
    assert client.get(way_back(client, "/profile/"))["Location"] == "/profile/"
    user = signed_in(client)
    assert (user.username, user.oidc_issuer, user.oidc_subject) == ("anna", provider.issuer, "s-1")
    assert client.get("/users/").status_code == 403
    assert Client().get(invitation).status_code == 404
    assert logged("user.provider_connected") == [("anna", "anna")]


def test_from_then_on_issuer_and_subject_count_and_not_the_address(provider, anna, make_user, settings):
    make_user("bert", email="bert@example.org")
    assert sign_in() == anna
    provider.claims["email"] = "bert@example.org"
    assert sign_in() == anna
    provider.claims |= {"sub": "s-2", "email": "anna@example.org"}
    assert "connected to another identity" in refusal()
    with serving(LocalProvider()) as other:
        settings.OIDC_PROVIDER = replace(settings.OIDC_PROVIDER, issuer=other.issuer)
        assert "connected to another identity" in refusal()


def test_an_administrator_disconnects_in_page_and_api(provider, anna, admin):
    path = f"users/{anna.pk}/disconnect/"
    sign_in()
    assert (api_for(anna).post(path).status_code, pages_for(anna).post(f"/{path}").status_code) == (403, 403)
    assert pages_for(admin).post(f"/{path}").status_code == 302
    provider.claims["sub"] = "s-2"
    assert sign_in() == anna
    assert [api_for(admin).post(path).status_code for _ in range(2)] == [200, 409]
    assert logged("user.provider_disconnected") == [("admin", "anna")] * 2


def test_wrong_passwords_do_not_keep_somebody_from_using_the_provider(provider, anna, client):
    for _ in range(5):
        client.post("/sign-in/", {"username": "anna", "password": "wrong"})
    assert sign_in() == anna
    assert logged("user.unlocked") == [("anna", "anna")]


def test_an_unknown_person_gets_no_account(provider):
    assert "Ask an administrator to invite you" in refusal()
    assert not User.objects.exists()


@pytest.mark.parametrize(
    "claims", [{"email_verified": False}, {"email_verified": "false"}, {"email_verified": None}, {"email": "a\x00@b.c"}]
)
def test_an_unverified_address_matches_nobody(provider, anna, claims):
    provider.claims |= claims
    assert "no verified email address" in refusal()


def test_taking_a_colleagues_address_neither_catches_nor_blocks_them(provider, make_user):
    other = make_user("other", email="other@example.org")
    pages_for(other).post("/profile/", {"email": "anna@example.org"})
    assert User.objects.get().email == "anna@example.org"
    assert "No active account" in refusal()
    anna = make_user("anna", email="anna@example.org")
    assert sign_in() == anna


def test_a_shared_address_matches_nobody(provider, anna, make_user):
    make_user("twin", email="anna@example.org")
    assert "Several accounts" in refusal()


def test_an_administrator_is_never_matched_by_address(provider, make_user):
    make_user("anna", email="anna@example.org", is_admin=True)
    assert "Sign in with your password" in refusal()


def test_a_deactivated_user_stays_out(provider, anna, admin, client):
    users.update_user(actor=admin, user=anna, is_active=False)
    assert "No active account" in refusal()
    users.update_user(actor=admin, user=anna, is_active=True)
    client.get(way_back(client))
    assert client.get("/profile/").status_code == 200
    users.update_user(actor=admin, user=anna, is_active=False)
    assert client.get("/profile/").status_code == 302
    assert "deactivated" in refusal()


@pytest.mark.parametrize(
    ("claims", "cause"),
    [
        ({"iss": "https://other.example"}, "InvalidIssuer"),
        ({"aud": "other"}, "InvalidAudience"),
        ({"aud": [CLIENT_ID, "other"]}, "another client"),
        ({"azp": "other"}, "another client"),
        ({"exp": 1_000_000_000}, "Expired"),
        ({"nonce": "other"}, "nonce"),
        ({"sub": ""}, "subject"),
        ({"sub": "s-1 "}, "subject"),
        *(({name: None}, "MissingRequiredClaim") for name in ("iss", "aud", "exp", "nonce", "sub")),
    ],
)
def test_a_token_with_a_wrong_claim_is_refused(provider, anna, claims, cause, caplog):
    provider.claims |= claims
    assert "did not pass our checks" in refusal()
    assert cause in caplog.text


@pytest.mark.parametrize(
    ("key", "algorithm", "cause"),
    [
        (OTHER_KEY, "RS256", "InvalidSignature"),
        (None, "none", "not accepted"),
        (CLIENT_SECRET, "HS256", "not accepted"),
    ],
    ids=["other key", "unsigned", "shared secret"],
)
def test_a_token_with_a_wrong_signature_is_refused(provider, anna, key, algorithm, cause, caplog):
    provider.key, provider.algorithm = key, algorithm
    assert "did not pass our checks" in refusal()
    assert cause in caplog.text


def test_the_address_may_come_from_the_same_subjects_user_info(provider, anna):
    provider.userinfo, provider.claims = provider.claims | {"sub": "s-2"}, {"sub": "s-1"}
    assert "did not pass our checks" in refusal()
    provider.userinfo["sub"] = "s-1"
    assert sign_in() == anna


def test_the_secret_goes_in_the_body_if_the_provider_wants_it_there(provider, anna):
    provider.metadata["token_endpoint_auth_methods_supported"] = ["client_secret_post"]
    assert sign_in() == anna


def test_the_way_back_works_once_in_the_browser_that_left(provider, anna, client):
    back, other = way_back(client), Client()
    way_back(other)
    assert [browser.get(back).status_code for browser in (Client(), other, client, client)] == [400, 400, 302, 400]


def test_a_sign_in_that_took_too_long_is_refused(provider, anna, client):
    back, session = way_back(client), client.session
    session[SESSION_KEY] |= {"until": 0}
    session.save()
    assert "has expired" in client.get(back).text


def test_the_log_has_the_providers_error_but_not_what_it_quotes(provider, caplog):
    provider.broken = {"/token": (400, '{"error": "invalid_grant", "error_description": "Bad code: s3cret"}')}
    assert "did not pass" in refusal(BadAnswerError.http_status)
    assert ("400 invalid_grant" in caplog.text, "s3cret" in caplog.text) == (True, False)


def test_a_cancelled_sign_in_says_so(provider, client):
    assert "cancelled" in client.get(way_back(client).replace("code=", "error=")).text


@pytest.mark.parametrize("destination", ["https://other.example/", "//other.example/", "/\\other.example"])
def test_it_leads_to_no_other_site(provider, anna, client, destination):
    assert client.get(way_back(client, destination))["Location"] == "/"


def test_a_provider_that_is_down_gives_a_clear_page(provider, client, settings, dead_port):
    settings.OIDC_PROVIDER = replace(settings.OIDC_PROVIDER, issuer=f"http://127.0.0.1:{dead_port}")
    assert client.get("/sign-in/").status_code == 200
    response = client.post("/oidc/start/")
    assert (response.status_code, "provider is not available" in response.text) == (503, True)


@pytest.mark.parametrize(
    "broken", [{"/token": (502, "")}, {"/token": (200, "<html>")}, {"/keys": (200, "[]")}, {"/keys": (200, "{}")}]
)
def test_so_does_one_that_fails_halfway(provider, anna, broken):
    provider.broken = broken
    assert "provider is not available" in refusal(503)


@pytest.mark.parametrize(
    "metadata", [{"issuer": "https://other.example"}, {"authorization_endpoint": "http://plain.example/"}]
)
def test_discovery_must_name_this_issuer_and_protected_addresses(provider, client, metadata):
    provider.metadata |= metadata
    assert client.post("/oidc/start/").status_code == 503
