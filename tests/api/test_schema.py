from pathlib import Path

import yaml
from django.core.management import call_command

from tests.conftest import Api
from tests.contract.description import present_schema

COMMITTED = Path(__file__).parents[2] / "docs" / "openapi.yaml"


def test_the_schema_is_valid_and_public(db, tmp_path):
    call_command("spectacular", validate=True, fail_on_warn=True, file=tmp_path / "schema.yaml")
    schema = Api().get("schema/?format=json").json()
    assert {"/api/v1/score/", "/api/v1/calibration/export.csv", "/api/v1/tasks/{id}/"} <= schema["paths"].keys()
    assert "project" in [parameter["name"] for parameter in schema["paths"]["/api/v1/tasks/"]["get"]["parameters"]]
    assert schema["components"]["securitySchemes"]["token"]["scheme"] == "bearer"


def test_the_committed_schema_is_current():
    committed = yaml.load(COMMITTED.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    is_current = committed == present_schema()  # apart, or pytest would take minutes to show the difference
    assert is_current, "Run `make openapi`."
