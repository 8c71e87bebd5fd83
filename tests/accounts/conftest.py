import socket

import pytest

from topaas.accounts.environment import MailServer
from topaas.audit.models import LogEntry

SITE = "https://topaas.example"
NEW = {"password": "another long phrase", "password_again": "another long phrase"}


@pytest.fixture
def mailing(settings, monkeypatch):
    """Mail is configured. Under test, Django keeps it in memory."""
    monkeypatch.setenv("TOPAAS_URL", SITE)
    settings.MAIL_SERVER = MailServer("smtp", "127.0.0.1", 25, "topaas@example.org", "", "")
    settings.DEFAULT_FROM_EMAIL = "topaas@example.org"


@pytest.fixture
def anna(make_user):
    return make_user("anna", email="Anna@example.org")


@pytest.fixture
def dead_port():
    """Ours for the length of the test, with nothing listening."""
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield held.getsockname()[1]


def link_in(text):
    return next(word for word in text.split() if word.startswith(f"{SITE}/password/")).removeprefix(SITE)


def logged(action):
    """Who did it, and to whom."""
    return list(LogEntry.objects.filter(action=action).order_by("sequence").values_list("actor_name", "record_label"))
