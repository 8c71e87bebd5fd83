from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.db import connection
from django.db.models import F
from django.test import Client

from tests.accounts.conftest import NEW, logged
from tests.conftest import PASSWORD, api_for, pages_for
from topaas import cli
from topaas.accounts.services import users

LOCKING = [200, 200, 200, 200, 429]


def sign_in(name="anna", password=PASSWORD, query="", **options):
    return Client().post(f"/sign-in/{query}", {"username": name, "password": password}, **options)


def fail(name="anna", times=5):
    return [sign_in(name, "wrong").status_code for _ in range(times)]


def let_pass(minutes):
    AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=minutes))


def test_five_failures_lock_that_account_alone_and_are_logged_once(anna, outsider):
    assert fail(times=7) == [*LOCKING, 429, 429]
    page = sign_in()
    assert page.status_code == 429
    assert "locked after 5 wrong passwords" in page.text
    assert "within 15 minutes" in page.text
    assert sign_in("outsider").status_code == 302
    assert logged("user.locked") == [("", "anna")]


def test_another_spelling_browser_or_address_gives_no_more_tries(anna):
    for number, name in enumerate(["anna", "ANNA", " Anna ", "ａｎｎａ", "annA"]):
        sign_in(name, "wrong", REMOTE_ADDR=f"192.0.2.{number}", HTTP_USER_AGENT=str(number))
    assert sign_in().status_code == 429


def test_the_lock_ends_in_time_however_often_it_is_tried(anna):
    fail()
    let_pass(10)
    assert fail(times=1) == [429]
    let_pass(6)
    assert sign_in().status_code == 302


def test_signing_in_starts_the_count_again(anna):
    fail(times=4)
    assert sign_in().status_code == 302
    assert fail() == LOCKING


@pytest.mark.parametrize("name", ["nobody", "x" * 100_000, "a\tb\x1b"], ids=["unknown", "long", "control"])
def test_a_name_without_an_account_locks_alike_but_is_not_logged(db, name):
    assert fail(name) == LOCKING
    assert logged("user.locked") == []


def test_a_nul_gets_the_form_back(anna):
    assert list(sign_in("an\x00na").context["form"].errors) == ["username"]
    assert sign_in(password="wrong", HTTP_USER_AGENT="\x00", HTTP_ACCEPT="\x00").status_code == 200


def test_nothing_typed_is_stored(db, caplog):
    sign_in("hunter-one", "hunter-two", "?next=/hunter-three/")
    (attempt,) = AccessAttempt.objects.values()
    assert "hunter" not in f"{attempt}{caplog.text}"


def test_the_change_password_page_counts_and_obeys(anna):
    pages = pages_for(anna)
    guesses = [pages.post("/profile/password/", {"current_password": guess, **NEW}) for guess in [*"abcde", PASSWORD]]
    assert [guess.status_code for guess in guesses] == [*LOCKING, 429]
    anna.refresh_from_db()
    assert anna.check_password(PASSWORD)
    assert sign_in().status_code == 429


def test_a_password_link_lifts_the_lock_once_it_is_used(anna):
    fail()
    link = users.issue_password_link(actor=None, user=anna)
    assert sign_in().status_code == 429
    Client().post(link, NEW)
    assert sign_in(password=NEW["password"]).status_code == 302
    assert logged("user.unlocked") == [("anna", "anna")]


def test_an_administrator_unlocks_on_the_page(anna, admin):
    own, pages, path = pages_for(anna), pages_for(admin), f"/users/{anna.pk}/unlock/"
    fail()
    assert own.post(path).status_code == 403
    assert pages.get("/users/").context["locked"] == [anna]
    assert path in pages.get(f"/users/{anna.pk}/").text
    assert [pages.post(path).status_code for _ in range(2)] == [302, 409]
    assert sign_in().status_code == 302
    assert logged("user.unlocked") == [("admin", "anna")]


def test_an_administrator_unlocks_in_the_api(anna, admin):
    fail()
    api = api_for(admin)
    assert api_for(anna).post(f"users/{anna.pk}/unlock/").status_code == 403
    assert [row["username"] for row in api.get("users/").json()["results"] if row["locked"]] == ["anna"]
    assert api.change(f"users/{anna.pk}/", {"locked": False}).status_code == 400
    assert api.post(f"users/{anna.pk}/unlock/").json()["locked"] is False
    assert logged("user.unlocked") == [("admin", "anna")]


def test_the_command_unlocks_the_only_administrator(admin, monkeypatch):
    monkeypatch.setattr("topaas.commands.user.open_database", lambda: None)
    fail("admin")
    assert cli.main(["user", "unlock", "admin"]) == 0
    assert sign_in("admin").status_code == 302


def test_simultaneous_failures_log_one_lock(transactional_db, anna):
    def fail_thrice(_number):
        try:
            return fail(times=3)
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as pool:
        answers = [status for statuses in pool.map(fail_thrice, range(4)) for status in statuses]
    assert sorted(answers) == [200] * 4 + [429] * 8
    assert logged("user.locked") == [("", "anna")]
