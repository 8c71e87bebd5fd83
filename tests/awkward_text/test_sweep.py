"""Awkward text in every field stays text, and whole, in all that the server gives out."""

import re
from collections import defaultdict, deque
from email import message_from_bytes, policy
from urllib.parse import parse_qsl, quote, urljoin, urlsplit

import lxml.html
import pytest
from django.apps import apps
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import models, transaction
from django.urls import Resolver404, resolve

from faulttree.kinds import all_kinds
from faulttree.models import Version
from faulttree.studies import fields
from faulttree.studies.kinds import read_study
from tests.awkward_text.formats import PARSERS, saved_as
from tests.awkward_text.marks import MARK
from tests.awkward_text.world import World
from tests.conftest import api_for, pages_for
from tests.permissions.table import ANYBODY
from tests.permissions.test_routes import CASES
from topaas.accounts.mail import send_password_link
from topaas.audit.models import Record
from topaas.web.interrupted import SESSION_KEY

NOT_FREE_TEXT = {
    "User": {"password", "username", "email"},  # the last two are as awkward as their validators allow
    "ApiToken": {"digest"},
    "StoredScheme": {"digest"},
    "Assessment": {"authors", "stored_result"},
    "Attachment": {"sha256"},
    "LibraryComponent": {"time_units"},
    "FailureRecord": {"time_units"},
    "Version": {"content_digest", "task_ids", "component_ids", "study_ids"},
    "Run": {"formulas", "inputs_digest", "basis", "product_version", "result_digest", "failure", "progress"},
}
SAFE_FILE_NAME = re.compile(r'[^\\/:*?"<>|]{1,200}(?<![. ])')


@pytest.fixture
def world(make_user):
    return World(make_user)


class Sweep:
    def __init__(self, world):
        self.marks, self.pages, self.api = world.marks, pages_for(world.admin), api_for(world.admin)
        self.faults, self.routes, self.whole = [], set(), defaultdict(set)

    def get(self, path):
        response = (self.api if path.startswith("/api/") else self.pages).get(path)
        if response.status_code not in (200, 302):
            self.faults.append((path, response.status_code, response.getvalue()[:300]))
        return self.check(path, response)

    def check(self, path, response):
        kind, content = response["Content-Type"].partition(";")[0], response.getvalue()
        if response.status_code == 200:
            self.routes.add(resolve(urlsplit(path).path).view_name)
        elif response.status_code == 302:
            return kind, content
        try:
            for text in PARSERS[kind](content):
                for label, fate, seen in self.marks.found_in(text, may_break=kind == "application/pdf"):
                    if fate == "whole":
                        self.whole[kind].add(label)
                    elif fate == "mangled":
                        self.faults.append((path, label, seen))
            if "Content-Disposition" in response:
                name = saved_as(response["Content-Disposition"])
                assert name.isprintable(), name
                assert SAFE_FILE_NAME.fullmatch(name), name
        except AssertionError as error:
            self.faults.append((path, str(error)))
        return kind, content

    def crawl(self, paths):
        """Of links that differ only in what they ask for, one is followed."""
        waiting, seen = deque(paths), set()
        while waiting:
            kind, content = self.get(path := waiting.popleft())
            for link in _links(path, content) if kind == "text/html" and content else ():
                if (sort := _sort_of(link)) and sort not in seen:
                    seen.add(sort)
                    waiting += [link] * (link not in paths)


def _links(path, content):
    links = lxml.html.document_fromstring(content).xpath("//a/@href | //img/@src")
    return [urljoin(path, link).partition("#")[0] for link in links]


def _sort_of(link):
    address = urlsplit(link)
    try:
        route = resolve(address.path).view_name
    except Resolver404:
        return None
    query = {key: value if key in ("page", "model", "format") else "" for key, value in parse_qsl(address.query)}
    if address.netloc or query.keys() & {"sort", "language"} or link.startswith("/api/"):
        return None
    by_kind = address.path.startswith(("/models/", "/runs/"))
    return (address.path if by_kind else route, *sorted(query.items()))


def _cases(world, method):
    """Those of tests/permissions whose records are here."""
    ids = {name: record.pk for name, record in world.records.items()}
    for case in CASES:
        if case.method == method and case.needs != ANYBODY and set(re.findall(r"{(\w+)}", case.path)) <= set(ids):
            yield case._replace(path=_adapted(case.path.format(**ids), world))


def _adapted(path, world):
    path = path.replace("Drain", quote(world.marks("maintenance: KPI")))
    path = re.sub(r"(?<=\d)/files/5/", "/files/1/", path)
    path = path.replace("factor=4", f"factor=1&scheme={world.records['small_scheme'].pk}")
    return re.sub(r"\d/export\.(csv|xlsx)$", r"\g<0>?point_values=true", path)


def _more_paths(world):
    yield f"/search/?q={quote(world.marks('first task'))}"
    yield "/search/?q=x-y"
    yield "/export/?table=long&format=excel-nl"
    yield f"/projects/{world.project.pk}/components/export.xlsx"
    for kind, study in world.studies.items():
        yield f"/api/v1/runs/{world.runs[kind].pk}/"
        yield f"/models/{study.pk}/diagram.svg?run={world.runs[kind].pk}"
        yield f"/models/{study.pk}/export/?content=tree&format=csv-nl&point_values=on"


def test_every_page_and_download(world):
    sweep = Sweep(world)
    session = sweep.pages.session
    session[SESSION_KEY] = {"path": "/projects/new/", "fields": [["name", world.marks("interrupted form")]]}
    session.save()
    sweep.crawl(dict.fromkeys([*(case.path for case in _cases(world, "GET")), *_more_paths(world)]))
    assert sweep.faults == []
    listed = (
        case.path.format_map(defaultdict(int)) for case in CASES if case.method == "GET" and case.needs != ANYBODY
    )
    assert sorted({resolve(urlsplit(path).path).view_name for path in listed} - sweep.routes) == []
    assert set(world.marks.texts) - sweep.whole["text/html"] == set()
    assert all(sweep.whole[kind] for kind in PARSERS if kind not in ("image/png", "application/octet-stream"))


def test_what_forms_and_imports_say_back(world):
    sweep, project = Sweep(world), world.project.pk
    for case in _cases(world, "POST"):
        if not case.path.startswith(("/api/", "/history/verify/", "/calibration/refit/")) and not case.as_json:
            body = {key: one for key, one in (case.body or {}).items() if not isinstance(one, bytes)}
            body |= {key: world.marks("first module") for key in ("name", "username") if key in body}
            with transaction.atomic():
                sweep.check(case.path, sweep.pages.post(case.path, body, follow=True))
                transaction.set_rollback(True)
    collections = {kind: f"/api/v1/{all_kinds()[kind].collection}/{one.pk}/" for kind, one in world.studies.items()}
    for page, field, source in [
        ("import", "file", "/api/v1/exports/assessments.xlsx"),
        ("components/import", "file", f"/projects/{project}/components/export.csv"),
        ("trees/import", "files", collections["tree"] + "export.xml"),
        ("trees/import", "files", collections["event_tree"] + "model.xml"),
        *(("trees/import", "files", f"{path}model.xlsx") for path in collections.values()),
    ]:
        file = SimpleUploadedFile("=<x-y a='b'>&amp;%s{0}", sweep.get(source)[1])
        response = sweep.pages.post(path := f"/projects/{project}/{page}/", {field: file}, follow=True)
        assert response.status_code == 200, (source, response.content.decode()[2000:])
        sweep.check(path, response)
    assert sweep.faults == []
    assert {"first module", "component", "tree: task"} <= sweep.whole["text/html"]


def test_a_model_file_comes_back_to_the_letter(world):
    api = api_for(world.admin)
    for kind, study in world.studies.items():
        for extension in ("json", "xlsx"):
            base = f"{all_kinds()[kind].collection}/"
            file = SimpleUploadedFile(f"m.{extension}", api.get(f"{base}{study.pk}/model.{extension}").getvalue())
            body = {"project": world.project.pk, "name": f"{kind} {extension}", "files": file}
            response = api.post(f"{base}import/", body, format="multipart")
            assert response.status_code == 201, response.data
            copy = type(study).objects.get(name=body["name"])
            assert (copy.description, copy.content) == (study.description, study.content)


def test_a_mail_holds_no_free_text(world, mailoutbox):
    send_password_link(world.reviewer, "/link/")
    mail = message_from_bytes(mailoutbox[0].message().as_bytes(), policy=policy.default)
    assert (mail.get_content_type(), mail["To"]) == ("text/plain", world.reviewer.email)
    assert "“-reviewer@x”" in mail.get_content()
    assert not MARK.search(f"{mail.items()} {mail.get_content()}")


def test_no_text_field_is_left_out(world, monkeypatch):
    unmarked = defaultdict(set)
    for model in (model for model in apps.get_models() if issubclass(model, Record)):
        for field in model._meta.fields:
            is_text = isinstance(field, models.CharField | models.TextField | models.JSONField) and not field.choices
            if is_text and not MARK.search(str(list(model.objects.values_list(field.name)))):
                unmarked[model.__name__].add(field.name)
    assert unmarked == NOT_FREE_TEXT

    asked, given, optional = set(), set(), fields.Fields.optional

    def noting(self, key, convert):
        value = optional(self, key, convert)
        if convert in (fields.as_name, fields.as_text):
            asked.add(place := (re.sub(r".*?(\w+)\.\d+$", r"\1", self.path), key))
            given.update([place] if MARK.search(value or "") else [])
        return value

    monkeypatch.setattr(fields.Fields, "optional", noting)
    assert world.studies.keys() == all_kinds().keys()
    for version in Version.objects.all():
        read_study(version.study.kind, version.data)
    assert asked - given == set()
