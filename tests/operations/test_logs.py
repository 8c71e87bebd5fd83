"""What test_deployment.py cannot bring about on a real server."""

import io
import logging
import os
import re
import traceback
from unittest import mock

import pytest
from django.db import connection, transaction
from django.test import Client

from topaas import logs
from topaas.accounts.services import users

SECRET = "Confidential"


@pytest.fixture
def log(caplog):
    caplog.set_level(logging.INFO, "topaas")
    handler = logging.StreamHandler(io.StringIO())
    handler.setFormatter(logs.DiscreetFormatter())
    logging.root.addHandler(handler)
    yield handler.stream.getvalue
    logging.root.removeHandler(handler)


def raised(action):
    try:
        action()
    except Exception as error:
        return error
    raise AssertionError


def test_a_fault_shows_its_place_but_neither_the_link_nor_the_input(log, assessor):
    link = users.issue_password_link(actor=None, user=assessor)

    def fail(*_arguments):
        try:
            float(SECRET)
        except ValueError as error:
            raise KeyError(SECRET) from error

    with mock.patch("topaas.accounts.links.password_token_is_valid", fail):
        assert Client(raise_request_exception=False).get(link).status_code == 500
    assert (SECRET in log(), link.split("/")[-2] in log()) == (False, False)
    assert re.search(
        r"(?s)ERROR django.request: GET /password/\d+/\*/ 500\n.*  ValueError\n.* in fail\n.*  KeyError\n", log()
    )


def test_a_database_error_shows_its_code_but_not_the_value(assessor, manager):
    def duplicate():
        with transaction.atomic():
            type(assessor).objects.update(username=SECRET)

    text = logs.traceback_text(raised(duplicate))
    assert ("23505" if connection.vendor == "postgresql" else "SQLITE_CONSTRAINT_UNIQUE") in text
    assert SECRET not in text


def test_a_disk_error_shows_its_cause_but_not_the_name(tmp_path):
    text = logs.traceback_text(raised((tmp_path / SECRET).read_text))
    assert text.endswith(f"FileNotFoundError: {os.strerror(2)}")


def test_debug_adds_the_message_on_one_line(monkeypatch):
    monkeypatch.setenv("TOPAAS_LOG_LEVEL", "DEBUG")
    assert logs.traceback_text(ValueError("a\nb")).endswith("\n  ValueError: a\\nb")


def test_granians_own_traceback_loses_the_message(log):
    error = raised(lambda: float(f"{SECRET}\n  {SECRET}"))
    logging.getLogger("_granian.utils").error("Raised\n%s", "".join(traceback.format_exception(error)))
    assert (SECRET in log(), log().endswith("\\nValueError\n")) == (False, True)


def test_nothing_forges_a_line(log):
    logging.getLogger("topaas.test").warning("%s", "é\nb\rc\x1b[2K\u2028d\x85")
    assert log().partition(" ")[2] == "WARNING topaas.test: é\\nb\\rc\\x1b[2K\\u2028d\\x85\n"


def test_a_request_is_logged_without_a_query_of_its_own(log, pages, django_assert_num_queries):
    pages.get("/health/")
    pages.get("/static/topaas/page.css")
    pages.get(f"/search/?q={SECRET}")
    with django_assert_num_queries(0):
        pages.generic(SECRET, f"/api/{SECRET}/")
    assert [re.sub(r"^\S+ |\d+ ms ", "", line) for line in log().splitlines()] == [
        "INFO topaas.request: GET /search/ 200 user=assessor from=127.0.0.1",
        "INFO topaas.request: * /api/*/ 404 user=- from=127.0.0.1",
    ]
