"""Schemathesis against the application, as an administrator. CONTRACT_SEED and CONTRACT_EFFORT ask for other and more.

Of its other checks, these are off:

- negative_data_rejection takes "0.1" for a number as a fault. `acceptance` does its work and allows such spellings.
- positive_data_acceptance: a schema cannot say that a gate's inputs must exist, or that a name must be free.
- use_after_free and ensure_resource_availability: DELETE archives, and what is archived can still be read.
- ignored_auth, object_level_authorization, missing_required_header: tests/permissions tries every role on every route,
  and the test below a wrong token and a missing or stale If-Match.
- unsupported_method and allow_header_conformance would test the framework.
"""

import os
from copy import deepcopy
from dataclasses import replace

import pytest
import schemathesis
from axes.models import AccessAttempt
from django.conf import settings
from django.core import signals
from django.db import close_old_connections, transaction
from django.test import override_settings
from schemathesis.checks import not_a_server_error
from schemathesis.core import NOT_SET
from schemathesis.core.failures import FailureGroup
from schemathesis.specs.openapi import checks

from tests.contract.acceptance import faults_in
from tests.contract.description import operations_of, present_schema
from tests.contract.examples import example_for
from tests.contract.variants import Request, variants
from tests.every_kind import EveryKind
from topaas.accounts.services import locks, tokens
from topaas.wsgi import application

SEED, EFFORT = (int(os.environ.get(name, "1")) for name in ("CONTRACT_SEED", "CONTRACT_EFFORT"))
CHECKS = [
    not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_headers_conformance,
    checks.response_schema_conformance,
]
OPERATIONS = [f"{method} {path}" for method, path, _operation in operations_of(present_schema())]


def undone():
    """A transaction in which a service that insists on its own commit may run."""
    block = transaction.atomic()
    block._from_testcase = True
    return block


@pytest.fixture(autouse=True, scope="module")
def _own_evidence_folder(tmp_path_factory):
    evidence = {**settings.STORAGES["default"], "OPTIONS": {"location": tmp_path_factory.mktemp("evidence")}}
    with override_settings(STORAGES={**settings.STORAGES, "default": evidence}):
        yield


@pytest.fixture(scope="module")
def records(django_db_setup, django_db_blocker, _own_evidence_folder):
    """Made once, and never committed."""
    for signal in (signals.request_started, signals.request_finished):
        signal.disconnect(close_old_connections)
    with django_db_blocker.unblock(), undone():
        made = EveryKind()
        made.admin_secret = tokens.create_token(actor=made.admin, user=made.admin, name="Contract")[1]
        AccessAttempt.objects.create(username=locks.lock_key("viewer"), failures_since_start=1000)
        AccessAttempt.objects.update(attempt_time=made.token.expires_at)  # the lock must outlast a slow run
        yield made
        transaction.set_rollback(True)
    for signal in (signals.request_started, signals.request_finished):
        signal.connect(close_old_connections)


def refuse_other_fields(node):
    """The schema cannot say so, because a request may send back the read-only fields of an answer."""
    for inner in node.values():
        if isinstance(inner, dict):
            refuse_other_fields(inner)
    if node.get("type") == "object" and "properties" in node:
        node["additionalProperties"] = False


@pytest.fixture(scope="module")
def schema():
    described = deepcopy(present_schema())
    for _method, _path, operation in operations_of(described):
        del operation["security"]  # or it would make up tokens
    for name, component in described["components"]["schemas"].items():
        if name.endswith("Request"):
            refuse_other_fields(component)
    return schemathesis.openapi.from_dict(described)


def send(operation, request, secret):
    """Checks the answer, and keeps nothing of what the request did."""
    case = operation.Case(**deepcopy(vars(request), {id(NOT_SET): NOT_SET}))
    with undone():
        response = case.call(
            app=application, base_url="http://localhost", headers={"Authorization": f"Bearer {secret}"}
        )
        transaction.set_rollback(True)
    try:
        case.validate_response(response, checks=CHECKS)
    except FailureGroup as failures:
        faults = [f"{failure.title}: {failure.message}" for failure in failures.exceptions]
    else:
        faults = faults_in(case, response) if response.status_code < 300 else []
    if faults:
        pytest.fail("\n".join([*faults, f"{request} gave {response.status_code} {response.content[:300]}"]), False)
    return response.status_code


@pytest.mark.django_db
@pytest.mark.parametrize("label", OPERATIONS)
def test_an_operation_keeps_to_the_schema(schema, records, label):
    method, path = label.split()
    operation, example = schema[path][method], example_for(method, path, records)
    media_type = next((body.media_type for body in operation.body), None)
    headers = example.headers if "If-Match" in operation.headers else {}
    valid = Request(example.path, headers, example.query, example.body if media_type else NOT_SET, media_type)

    succeeded = send(operation, valid, records.admin_secret)
    assert succeeded in range(200, 300), "Give it an example that succeeds, in tests/contract/examples.py."
    assert send(operation, valid, "unknown") == 401
    for request in variants(operation, valid, chosen_seed=SEED, effort=EFFORT):
        send(operation, request, records.admin_secret)
    if headers:
        assert send(operation, replace(valid, headers={"If-Match": '"999"'}), records.admin_secret) == 412
        without = send(operation, replace(valid, headers={}), records.admin_secret)
        assert without == (428 if operation.headers.get("If-Match").is_required else succeeded)
