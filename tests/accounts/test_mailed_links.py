import pytest
from django.db import connection
from django.test import Client

from tests.accounts.conftest import NEW, link_in, logged
from tests.accounts.serving import serving
from tests.accounts.smtp import MailSink
from tests.conftest import api_for, pages_for
from topaas import cli
from topaas.accounts import mail
from topaas.accounts.services import password_links
from topaas.audit.writing import write_transaction

INVITATION = {"username": "bert", "email": "bert@example.org", "full_name": "Bért <x@example.com>, Bcc: y"}


@pytest.fixture
def smtp_at(settings, mailing):
    def point_at(port):
        settings.EMAIL_HOST, settings.EMAIL_PORT = "127.0.0.1", port
        settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"

    return point_at


def test_an_invitation_is_mailed_and_not_shown(admin, mailing, mailoutbox):
    page = pages_for(admin).post("/users/new/", INVITATION, follow=True).text
    (message,) = mailoutbox
    assert "mailed to bert@example.org" in page
    assert link_in(message.body) not in page
    assert (message.subject, message.recipients()) == ("Your account for TOPAAS", ["bert@example.org"])
    assert Client().post(link_in(message.body), NEW).status_code == 302
    assert logged("user.link_issued") == [("admin", "bert")]


def test_without_mail_the_link_is_shown(admin, mailoutbox):
    assert "/password/" in pages_for(admin).post("/users/new/", INVITATION).context["secret"]
    assert mailoutbox == []


def test_the_api_says_where_the_link_went(admin, anna, outsider, mailing, mailoutbox):
    mailed, shown = (api_for(admin).post(f"users/{user.pk}/password-link/").json() for user in (anna, outsider))
    assert mailed == {"link": None, "mailed_to": "Anna@example.org", "mail_error": None}
    assert Client().get(link_in(shown["link"])).status_code == 200
    assert [message.subject for message in mailoutbox] == ["Set a new password for TOPAAS"]


def test_the_command_mails_unless_told_not_to(anna, mailing, mailoutbox, capsys, monkeypatch):
    monkeypatch.setattr("topaas.commands.user.open_database", lambda: None)
    assert cli.main(["user", "link", "anna"]) == 0
    assert capsys.readouterr().out == ""
    cli.main(["user", "link", "anna", "--no-mail"])
    assert Client().get(link_in(capsys.readouterr().out)).status_code == 200
    assert len(mailoutbox) == 1


def test_a_real_server_gets_one_mail_for_one_recipient(admin, smtp_at):
    with serving(MailSink()) as server:
        smtp_at(server.server_address[1])
        pages_for(admin).post("/users/new/", INVITATION | {"username": "bért"})
    (message,) = server.messages
    assert server.recipients == ["<bert@example.org>"]
    assert (message["From"], message["To"], message["Bcc"]) == ("topaas@example.org", "bert@example.org", None)
    assert "“bért”" in message.get_content()
    assert Client().get(link_in(message.get_content())).status_code == 200


def test_when_the_server_is_down_the_user_and_the_link_are_kept(admin, smtp_at, dead_port):
    smtp_at(dead_port)
    response = pages_for(admin).post("/users/new/", INVITATION)
    assert "The mail to bert@example.org could not be sent" in response.text
    assert Client().post(link_in(response.context["secret"]), NEW).status_code == 302


def test_a_refused_recipient_is_reported(admin, anna, smtp_at):
    with serving(MailSink()) as server:
        server.refusing = True
        smtp_at(server.server_address[1])
        answer = api_for(admin).post(f"users/{anna.pk}/password-link/").json()
    assert "(550 no such mailbox)" in answer["mail_error"]
    assert Client().get(link_in(answer["link"])).status_code == 200


def test_an_address_that_would_decode_to_another_gets_no_mail(make_user, mailing, mailoutbox):
    user = make_user("odd", email="=?utf-8?q?other?=@example.org")
    assert "encoded word" in password_links.deliver_link(actor=None, user=user).mail_error
    assert mailoutbox == []


def test_no_mail_goes_out_under_the_write_lock(transactional_db, anna, mailing, monkeypatch):
    in_transaction = []
    monkeypatch.setattr(mail, "send_password_link", lambda *_: in_transaction.append(connection.in_atomic_block))
    password_links.deliver_link(actor=None, user=anna)
    password_links.request_reset(name_or_address="anna")
    with pytest.raises(RuntimeError, match="durable"), write_transaction():
        password_links.deliver_link(actor=None, user=anna)
    assert in_transaction == [False, False]
