import csv
import io
import json

import pytest

from assessments.method.scheme_file import BUILTIN_FILE
from assessments.models import SchemeChoice
from assessments.services import drafts, schemes
from tests.observations.conftest import observe  # noqa: F401
from topaas.audit.writing import create_record, write_transaction


def content(client, path):
    response = client.get(path)
    assert response.status_code == 200, response.content
    return response.getvalue()


def rows(api, path="assessments.csv"):
    return list(csv.DictReader(io.StringIO(content(api, f"exports/{path}").decode(), newline="")))


@pytest.fixture
def custom(manager, project, assessor, task, assessment):
    """A second revision, in an invented scheme: factor 15 is now 20, and a matrix adds ¼ to 4:4 with 5:5."""
    data = json.loads(BUILTIN_FILE.read_text("utf-8"))
    data["name"], data["factors"][-1]["number"] = "acme-secret", 20
    cells = [["0"] * len(data["factors"][4]["options"]) for _ in data["factors"][3]["options"]]
    cells[3][4] = "1/4"
    data["matrices"].append({**data["matrices"][0], "kind": "add", "row_factor": 4, "column_factor": 5, "cells": cells})
    with write_transaction():
        scheme = schemes.store_scheme(manager, "scheme.published", json.dumps(data))
        create_record(manager, "scheme.chosen", SchemeChoice(project=project, scheme=scheme))
    options = {1: 5, 2: 3, 4: 4, 5: 5, 20: 3}
    answers = {factor: {"option": option, "evidence": f'Audit; "{factor}"'} for factor, option in options.items()}
    return drafts.start_assessment(actor=assessor, task=task, answers=answers)
