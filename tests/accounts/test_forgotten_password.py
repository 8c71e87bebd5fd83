import re
from datetime import timedelta
from threading import Event
from unittest import mock

import pytest
from django.test import Client
from django.utils import timezone

from tests.accounts.conftest import NEW, link_in, logged
from tests.conftest import api_for
from topaas.accounts import background, mail
from topaas.accounts.services import identities, password_links, users

PAGE = "/password/forgotten/"
# The work is done on another thread, which sees only what is committed.
threaded = pytest.mark.django_db(transaction=True)


def ask(text, **headers):
    response = Client().post(PAGE, {"name_or_address": text}, headers=headers)
    background.wait_until_done()
    return response.status_code, re.sub('name="csrfmiddlewaretoken" value="[^"]*"', "", response.text)


def test_without_mail_the_page_sends_you_to_an_administrator(anna, client, mailoutbox):
    assert PAGE in client.get("/sign-in/").text
    assert "Ask an administrator" in client.get(PAGE).text
    assert "Ask an administrator" in ask("anna")[1]
    assert mailoutbox == []


@threaded
@pytest.mark.parametrize("typed", [" ANNA ", "anna@EXAMPLE.org"])
def test_the_link_ignores_the_host_header_and_works_once(anna, mailing, mailoutbox, settings, typed):
    settings.ALLOWED_HOSTS = ["testserver", "other.example"]
    ask(typed, Host="other.example")
    (message,) = mailoutbox
    assert "other.example" not in message.body
    assert [Client().post(link_in(message.body), NEW).status_code for _ in range(2)] == [302, 404]
    assert logged("user.reset_requested") == [("", "anna")]


@threaded
def test_the_answer_is_the_same_for_everybody(anna, make_user, mailing, mailoutbox):
    make_user("left", email="left@example.org", is_active=False)
    make_user("no-address")
    answers = {ask(name) for name in ("anna", "anna", "nobody", "left", "no-address", "nobody@example.org")}
    with mock.patch.object(mail.EmailMessage, "send", side_effect=OSError("down")):
        answers.add(ask(make_user("unlucky", email="unlucky@example.org").username))
    assert [status for status, _page in answers] == [200]
    assert [message.to for message in mailoutbox] == [["Anna@example.org"]]
    assert logged("user.reset_requested") == [("", "anna"), ("", "unlucky")]


def test_the_page_waits_for_no_look_up_and_the_queue_is_bounded(db, mailing, client, monkeypatch):
    release = Event()
    monkeypatch.setattr(password_links, "request_reset", lambda **_: release.wait())
    try:
        answers = [client.post(PAGE, {"name_or_address": "x"}).status_code for _ in range(background.MOST_WAITING + 1)]
    finally:
        release.set()
        background.wait_until_done()
    assert answers == [200] * background.MOST_WAITING + [409]


def test_an_account_gets_one_mail_a_quarter_of_an_hour_and_three_a_day(anna, mailing, mailoutbox):
    start, totals = timezone.now(), []
    for minutes in (0, 14, 16, 32, 48, 23 * 60, 24 * 60 + 1):
        with mock.patch.object(timezone, "now", return_value=start + timedelta(minutes=minutes)):
            password_links.request_reset(name_or_address="anna")
        totals.append(len(mailoutbox))
    assert totals == [1, 1, 2, 3, 3, 3, 4]
    assert len(logged("user.reset_requested")) == 4


def test_a_stranger_cannot_end_an_invitation(anna, mailing, client):
    invitation = users.issue_password_link(actor=None, user=anna)
    password_links.request_reset(name_or_address="anna")
    assert client.get(invitation).status_code == 200


def test_a_self_entered_address_waits_for_an_administrator(anna, admin, mailing, mailoutbox):
    own, path = api_for(anna), f"users/{anna.pk}/"
    assert not own.change(path, {"email": "new@example.org", "email_confirmed": True}).json()["email_confirmed"]
    assert own.change(path, {"email_confirmed": True}).status_code == 403
    password_links.request_reset(name_or_address="anna")
    assert mailoutbox == []
    api_for(admin).change(path, {"email_confirmed": True})
    password_links.request_reset(name_or_address="anna")
    assert [message.to for message in mailoutbox] == [["new@example.org"]]


def test_an_address_that_an_administrator_enters_is_confirmed_until_it_is_removed(outsider, admin):
    assert not outsider.email_confirmed
    assert users.update_user(actor=admin, user=outsider, email="new@example.org").email_confirmed
    assert not users.update_user(actor=admin, user=outsider, email="").email_confirmed


def test_somebody_who_only_uses_the_provider_cannot_get_a_password(db, mailing, mailoutbox):
    users.add_user(actor=None, username="bert", email="bert@example.org")
    identities.account_for(identity=identities.Identity("https://id.example", "1", "bert@example.org"))
    password_links.request_reset(name_or_address="bert")
    assert mailoutbox == []
