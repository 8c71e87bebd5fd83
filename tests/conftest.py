from unittest import mock

import pytest
from django.db.backends.base.operations import BaseDatabaseOperations
from django.test import Client
from django.utils import translation
from hypothesis import HealthCheck, settings
from rest_framework.test import APIClient

from assessments.services import drafts, review, software
from tests.examples import VALVE, with_evidence
from topaas.accounts.services import members, projects, tokens, users
from topaas.audit import triggers

PASSWORD = "a long enough phrase"

# How busy the machine is must not decide a test.
settings.register_profile(
    "untimed", deadline=None, suppress_health_check=[HealthCheck.too_slow, HealthCheck.filter_too_much]
)
settings.load_profile("untimed")


@pytest.fixture(autouse=True)
def _english():
    """A request in Dutch leaves its language active on the thread."""
    with translation.override("en"):
        yield


@pytest.fixture
def make_user(db):
    def make(name, project=None, role=None, **fields):
        user = users.add_user(actor=None, username=name, **fields)
        if project:
            manager = project.memberships.filter(role="manager").first().user
            members.set_member(actor=manager, project=project, username=name, role=role)
        return users.set_password(actor=None, user=user, password=PASSWORD)

    return make


@pytest.fixture
def manager(make_user):
    return make_user("manager")


@pytest.fixture
def project(manager):
    return projects.create_project(actor=manager, name="Barrier")


@pytest.fixture
def assessor(make_user, project):
    return make_user("assessor", project, "assessor")


@pytest.fixture
def reviewer(make_user, project):
    return make_user("reviewer", project, "reviewer", organisation="Review Bureau")


@pytest.fixture
def outsider(make_user):
    return make_user("outsider")


@pytest.fixture
def admin(make_user):
    return make_user("admin", is_admin=True)


@pytest.fixture
def module(assessor, project):
    return software.create_module(actor=assessor, project=project, name="Valve controller", version="1.0")


@pytest.fixture
def task(assessor, module):
    return software.create_task(actor=assessor, module=module, name="Close valve")


@pytest.fixture
def assessment(assessor, task):
    return drafts.start_assessment(actor=assessor, task=task, answers=with_evidence(VALVE))


class Api(APIClient):
    """Sends JSON, to paths under /api/v1/."""

    def __init__(self, secret=None):
        super().__init__()
        self.default_format = "json"
        if secret:
            self.credentials(HTTP_AUTHORIZATION=f"Bearer {secret}")

    def request(self, **kwargs):
        if not kwargs["PATH_INFO"].startswith("/api/"):
            kwargs["PATH_INFO"] = "/api/v1/" + kwargs["PATH_INFO"]
        return super().request(**kwargs)

    def change(self, path, body, method="patch"):
        return getattr(self, method)(path, body, headers={"If-Match": self.get(path)["ETag"]})


def api_for(user, **options):
    return Api(tokens.create_token(actor=user, user=user, name="test", **options)[1])


def pages_for(user):
    client = Client()
    client.force_login(user, backend="django.contrib.auth.backends.ModelBackend")
    return client


@pytest.fixture
def api(assessor):
    return api_for(assessor)


@pytest.fixture
def pages(assessor):
    return pages_for(assessor)


@pytest.fixture
def submitted(assessor, assessment):
    return review.submit(actor=assessor, assessment=assessment)


@pytest.fixture
def approved(reviewer, submitted):
    return review.approve(actor=reviewer, assessment=submitted, independent=True)


@pytest.fixture(autouse=True)
def _own_evidence_folder(settings, tmp_path):
    evidence = {**settings.STORAGES["default"], "OPTIONS": {"location": tmp_path / "evidence"}}
    settings.STORAGES = {**settings.STORAGES, "default": evidence}


@pytest.fixture(autouse=True, scope="session")
def _flush_past_the_triggers():
    """Django empties the tables after a test that commits, which the triggers would refuse."""
    flush = BaseDatabaseOperations.execute_sql_flush

    def flush_without_triggers(self, statements):
        with triggers.lifted():
            flush(self, statements)

    with mock.patch.object(BaseDatabaseOperations, "execute_sql_flush", flush_without_triggers):
        yield
