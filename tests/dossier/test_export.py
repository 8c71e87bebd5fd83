import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection

from assessments.dossier import export
from assessments.services import review
from tests.dossier.reading import Pdf
from topaas import __version__
from topaas.audit.models import LogEntry
from topaas.audit.verification import verify
from topaas.errors import NotFoundError


@pytest.fixture(params=["assessment", "project"])
def subject(request, approved):
    return approved if request.param == "assessment" else approved.project


def export_as(actor, subject):
    name = subject._meta.model_name
    return Pdf(getattr(export, f"{name}_dossier")(actor=actor, **{name: subject}))


def test_a_viewer_exports_and_every_page_names_the_logged_entry(make_user, project, subject):
    pdf = export_as(make_user("viewer", project, "viewer"), subject)
    entry = LogEntry.objects.latest("sequence")
    assert (entry.action, entry.actor_name, entry.project_id) == ("export.dossier", "viewer", project.pk)
    assert (entry.record_type, entry.record_id) == (subject._meta.label_lower, subject.pk)
    for number, page in enumerate(pdf.pages, start=1):
        assert f"Page {number} of {len(pdf.pages)}" in page
        assert f"Head hash at log entry {entry.sequence}: {entry.hash}" in page
        assert re.search(rf"TOPAAS {__version__} · \d+ \w+ \d{{4}}, \d\d:\d\d CES?T", page)
    assert verify(re.search(r"topaas audit verify --expect (\w+)", pdf.text)[1]).intact
    assert [round(side) for side in pdf.reader.pages[0].mediabox[2:]] == [595, 842]


def test_an_outsider_gets_nothing_and_nothing_is_logged(outsider, subject):
    with pytest.raises(NotFoundError):
        export_as(outsider, subject)
    assert not LogEntry.objects.filter(action="export.dossier").exists()


@pytest.mark.django_db(transaction=True)
def test_a_write_during_the_export_is_in_neither_hash_nor_content(monkeypatch, reviewer, approved, subject):
    read_head = export.Provenance.now

    def withdraw():
        try:
            review.withdraw(actor=reviewer, assessment=approved, comment="Meanwhile")
        finally:
            connection.close()

    def read_head_then_withdraw(actor):
        provenance = read_head(actor)
        with ThreadPoolExecutor() as elsewhere:
            elsewhere.submit(withdraw).result()
        return provenance

    monkeypatch.setattr(export.Provenance, "now", read_head_then_withdraw)
    text = export_as(reviewer, subject).text
    assert LogEntry.objects.latest("sequence").action == "assessment.withdrawn"
    assert LogEntry.objects.get(action="export.dossier").hash in text
    assert "Approved by reviewer" in text
    assert "withdrawn" not in text.lower()


def test_reportlab_loads_only_to_render_and_matplotlib_never():
    script = """
import sys, django, tests.settings
django.setup()
from assessments.dossier import export
from topaas.pdf.content import Document, Section
print("reportlab" in sys.modules)
export._render(Document("", "", "", "", [Section("a", "b", "c", [])]))
print("reportlab" in sys.modules, "matplotlib" in sys.modules)
"""
    output = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    assert output.split() == ["False", "True", "False"]
