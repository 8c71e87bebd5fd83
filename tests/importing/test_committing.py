import random
from contextlib import contextmanager
from unittest import mock

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from assessments.models import Assessment, Module
from assessments.services import drafts, software
from tests.importing.conftest import VALVE, as_file, faults, outcomes
from tests.tables.files import zipped
from topaas.accounts.services import projects
from topaas.audit.models import LogEntry
from topaas.audit.writing import write_transaction
from topaas.errors import WrongStateError
from topaas.importing.upload import MOST_PACKED_BYTES, MOST_ROWS, MOST_WRITES, Upload, make_ticket


def test_a_preview_only_reads(send):
    with CaptureQueriesContext(connection) as queries:
        assert outcomes(send(VALVE, preview=True)) == ["new"]
    others = [query["sql"] for query in queries if not query["sql"].startswith("SELECT") or "lock" in query["sql"]]
    assert [sql for sql in others if "token" not in sql] == []


def test_the_ticket_commits_once(send):
    ticket = send(VALVE, preview=True).data["ticket"]
    assert [send(ticket=ticket).status_code for _time in "12"] == [201, 409]
    assert Assessment.objects.count() == 1


def test_a_ticket_is_for_one_file_and_project(send, assessor):
    ticket = send(VALVE, preview=True).data["ticket"]
    other = send(VALVE.replace(",4,", ",3,"), preview=True).data["ticket"]
    swapped = ticket.rpartition(".")[0] + "." + other.rpartition(".")[2]
    elsewhere = projects.create_project(actor=assessor, name="Lock")
    for response in (send(ticket=ticket[:-9]), send(ticket=swapped), send(ticket=ticket, into=elsewhere)):
        assert (response.status_code, list(response.data)) == (400, ["ticket"])


def test_the_outcome_is_checked_again_under_the_lock(send, assessor, project):
    @contextmanager
    def after_a_colleague():
        software.create_module(actor=assessor, project=project, name="Valve controller")
        with write_transaction():
            yield

    with mock.patch("topaas.importing.service.write_transaction", after_a_colleague):
        assert send(VALVE).status_code == 409
    assert not Assessment.objects.exists()


def test_a_late_refusal_undoes_the_earlier_rows(send):
    entries = LogEntry.objects.count()
    with mock.patch.object(drafts, "start_assessment", side_effect=WrongStateError("No.")):
        assert faults(send(VALVE)) == [(2, None, "No.")]
    assert (Module.objects.count(), LogEntry.objects.count()) == (0, entries)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda: b"x" * 5_000_001, "larger than 5 MB"),
        (lambda: zipped({"content.xml": b" " * 50_000_001}), "unpacks to more than 50 MB"),
        (lambda: "module\n" + "A\n" * (MOST_ROWS + 1), "more than 5000 rows"),
        (lambda: "module\n" + "".join(f"M{n}\n" for n in range(MOST_WRITES + 1)), f"at most {MOST_WRITES}"),
    ],
)
def test_limits(send, content, cause):
    assert cause in faults(send(content(), preview=True))[0][2]


def test_the_largest_ticket_fits_in_a_form(pages, project):
    content = random.Random(1).randbytes(MOST_PACKED_BYTES - 1000)
    assert make_ticket(project, Upload("x", content + content[::-1]), "") is None
    response = pages.post(f"/projects/{project.pk}/import/", {"ticket": make_ticket(project, Upload("x", content), "")})
    assert response.context["form"].errors["file"][0].startswith("x")


def test_the_page_shows_the_new_outcome_if_it_changed(pages, assessor, project):
    path = f"/projects/{project.pk}/import/"
    ticket = pages.post(path, {"file": as_file(VALVE)}).context["ticket"]
    software.create_module(actor=assessor, project=project, name="Valve controller")
    refused = pages.post(path, {"ticket": ticket})
    assert (refused.status_code, "has changed since the preview" in refused.text) == (409, True)
    assert not Assessment.objects.exists()
    assert pages.post(path, {"ticket": refused.context["ticket"]}).status_code == 302
    assert Assessment.objects.count() == 1
