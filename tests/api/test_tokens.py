import hashlib
from datetime import timedelta
from unittest import mock

import pytest
from django.utils import timezone

from tests.conftest import Api, api_for
from topaas.accounts.models import ApiToken
from topaas.accounts.services import users
from topaas.audit.models import LogEntry


@pytest.mark.parametrize("secret", [None, "wrong", "é"])
def test_no_token_or_a_bad_one(db, secret):
    response = Api(secret).get("projects/")
    assert (response.status_code, response["WWW-Authenticate"]) == (401, "Bearer")


def test_only_the_digest_is_stored(api):
    created = api.post("tokens/", {"name": "script"}).json()
    row = ApiToken.objects.values().get(pk=created["id"])
    assert row["digest"] == hashlib.sha256(created["token"].encode()).hexdigest()
    assert created["token"] not in str([row, *LogEntry.objects.values(), api.get("tokens/").json()])
    assert Api(created["token"]).get("projects/").status_code == 200


def test_a_read_only_token_changes_nothing(assessor):
    api = api_for(assessor, read_only=True)
    assert api.get("projects/").status_code == 200
    assert api.post("projects/", {"name": "x"}).status_code == 403
    assert api.post("tokens/", {"name": "x"}).status_code == 403


def test_a_token_expires_and_so_do_those_made_with_it(assessor):
    first = api_for(assessor, days=1)
    second = Api(first.post("tokens/", {"name": "longer", "days": 100}).json()["token"])
    with mock.patch.object(timezone, "now", return_value=timezone.now() + timedelta(days=1, seconds=1)):
        assert [api.get("projects/").status_code for api in (first, second)] == [401, 401]


def test_a_revoked_token_stops_at_once(api, assessor):
    assert api.delete(f"tokens/{assessor.tokens.get().pk}/").status_code == 204
    assert api.get("projects/").status_code == 401


def test_a_deactivated_users_token_stops(api, assessor, admin):
    users.update_user(actor=admin, user=assessor, is_active=False)
    assert api.get("projects/").status_code == 401
