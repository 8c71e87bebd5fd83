"""Try every route as each role, as an outsider and as nobody."""

from collections import defaultdict
from importlib import import_module
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from django.core.files.base import ContentFile
from django.db import transaction
from django.test import Client
from django.urls import URLResolver, get_resolver, resolve

from assessments.services import attachments, drafts, review, software
from tests.conftest import Api, api_for, pages_for
from tests.permissions.table import ADMIN, ANYBODY, OWNER, SIGNED_IN
from topaas.accounts.services import archiving, members, projects, tokens
from topaas.audit.models import LogEntry
from topaas.audit.wording import action_labels, differences

ROLES = ["viewer", "assessor", "reviewer", "manager"]
SECRET = "Confidential"
FILES = sorted(Path(__file__).parent.glob("[!_]*.py"))
TABLES = [import_module(f"tests.permissions.{file.stem}") for file in FILES if not file.name.startswith("test_")]
CASES = [case for table in TABLES for case in table.CASES]
MIXED_CASES = [case for table in TABLES for case in table.MIXED_CASES]


@pytest.fixture
def world(make_user):
    """The people, and the ids of their records. The owner made all of the project, and so may approve none of it."""
    people = {
        name: make_user(name, is_admin=name == "admin") for name in [*ROLES, "owner", "outsider", "admin", "newcomer"]
    }
    owner, outsider = people["owner"], people["outsider"]

    def project_with_draft(actor, name):
        project = projects.create_project(actor=actor, name=name)
        module = software.create_module(actor=actor, project=project, name=name)
        task = software.create_task(actor=actor, module=module, name=name)
        draft = drafts.start_assessment(actor=actor, task=task, answers={4: {"option": 4, "evidence": name}})
        return {"project": project, "module": module, "task": task, "draft": draft}

    records = project_with_draft(owner, SECRET)
    project, module, task, draft = records.values()
    spares = {
        "project": projects.create_project(actor=owner, name=f"{SECRET} 2"),
        "module": software.create_module(actor=owner, project=project, name=f"{SECRET} 2"),
        "task": software.create_task(actor=owner, module=module, name=f"{SECRET} 2"),
        "draft": drafts.start_assessment(actor=owner, task=task),
    }
    for role in ROLES:
        members.set_member(actor=owner, project=spares["project"], username=role, role=role)
        members.set_member(actor=owner, project=project, username=role, role=role)
    first, second = (
        review.submit(actor=owner, assessment=drafts.start_assessment(actor=owner, task=task)) for _ in "12"
    )
    records |= {f"archived_{kind}": archiving.archive(actor=owner, record=spare) for kind, spare in spares.items()}
    records |= {f"own_{kind}": record for kind, record in project_with_draft(outsider, "Own").items()}
    records |= {
        "approved": review.approve(actor=people["reviewer"], assessment=first),
        "submitted": second,
        "file": attachments.attach(actor=owner, assessment=draft, factor=4, file=ContentFile(b"x", SECRET)),
        "member": project.memberships.get(user=owner),
        "token": tokens.create_token(actor=owner, user=owner, name=SECRET)[0],
        "owner": owner,
        "newcomer": people["newcomer"],
    }
    for table in TABLES:
        records |= table.records(people, records, SECRET) if hasattr(table, "records") else {}
    return people, {name: record.pk for name, record in records.items()}


def attempt(case, user, ids, client=None):
    """The response, its text, and the log entries that it made. Nothing that it did is kept."""
    path, in_api = case.path.format(**ids), case.path.startswith("/api/")
    body = {
        name: ContentFile(value, "new.txt")
        if isinstance(value, bytes)
        else value.format(**ids)
        if isinstance(value, str)
        else value
        for name, value in (case.body or {}).items()
    }
    undone = transaction.atomic()
    undone._from_testcase = True  # lets a service that insists on its own commit run inside it
    with undone:
        if client is None:
            client = (api_for(user) if user else Api()) if in_api else (pages_for(user) if user else Client())
        entries = LogEntry.objects.count()
        with_file = any(isinstance(value, ContentFile) for value in body.values())
        options = {"format": "multipart"} if in_api and with_file else {}
        options |= {"content_type": "application/json"} if case.as_json else {}
        send = getattr(client, case.method.lower())
        response = send(path) if case.method == "GET" else send(path, body, headers={"If-Match": "*"}, **options)
        outcome = response, response.getvalue().decode(errors="replace"), LogEntry.objects.count() - entries
        for entry in LogEntry.objects.filter(sequence__gt=entries):
            assert entry.action in action_labels()
            assert all(change.before != change.after for change in differences(entry))
        transaction.set_rollback(True)
    return outcome


def refusals(case, name):
    """The statuses with which this person may be refused; none if they are allowed."""
    if case.needs == ANYBODY:
        return set()
    if name == "nobody":
        return {401} if case.path.startswith("/api/") else {302}
    if case.needs == OWNER:
        return set() if name == "owner" else {404}
    if case.needs == SIGNED_IN or name == "admin":
        return set()
    if case.needs == ADMIN:
        return {404} if case.path.startswith("/api/v1/users/{") else {403}
    if name == "outsider":
        return {404}
    return {403} if ROLES.index(name) < ROLES.index(case.needs) else set()


@pytest.mark.parametrize("name", ["nobody", "outsider", *ROLES, "admin", "owner"])
def test_every_route(world, name):
    people, ids = world
    for case in [case for case in CASES if name != "owner" or case.needs == OWNER]:
        response, text, entries = attempt(case, people.get(name), ids)
        to_sign_in = response.status_code == 302 and response.url.startswith("/sign-in/?")
        if expected := refusals(case, name):
            assert (response.status_code in expected, entries, to_sign_in) == (True, 0, expected == {302}), (
                case,
                response,
            )
        else:
            assert response.status_code in ([case.allowed_status] if case.allowed_status else range(200, 303)), (
                case,
                text,
            )
            assert not to_sign_in, case
            stores_nothing = case.method == "GET" or case.needs == ANYBODY or case.allowed_status or case.stores_nothing
            assert entries > 0 or stores_nothing, case
        if name in ("nobody", "outsider"):
            assert SECRET not in text, case


def test_another_projects_id_in_ones_own_request(world):
    people, ids = world
    for case in MIXED_CASES:
        response, text, entries = attempt(case, people["outsider"], ids)
        assert (response.status_code in (400, 404), entries, SECRET in text) == (True, 0, False), case


def routes(patterns, namespace=""):
    """Each route's name, and for the API each of its methods."""
    for pattern in patterns:
        if isinstance(pattern, URLResolver):
            yield from routes(pattern.url_patterns, f"{pattern.namespace}:" if pattern.namespace else namespace)
            continue
        view = getattr(pattern.callback, "cls", None)
        handled = getattr(pattern.callback, "actions", None) or (
            view and [m for m in view.http_method_names if hasattr(view, m)]
        )
        for method in set(handled or ["any"]) - {"head", "options"}:
            yield f"{namespace}{pattern.name}", method.upper()


def test_no_route_is_missing_from_the_table():
    tried = set()
    for case in CASES:
        name = resolve(urlsplit(case.path.format_map(defaultdict(int))).path).view_name
        tried |= {(name, case.method), (name, "ANY")}
    assert set(routes(get_resolver().url_patterns)) - tried == set()
