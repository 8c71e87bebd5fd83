from django.core.management import call_command

from tests.conftest import Api


def test_the_schema_is_valid_and_public(db, tmp_path):
    call_command("spectacular", validate=True, fail_on_warn=True, file=tmp_path / "schema.yaml")
    schema = Api().get("schema/?format=json").json()
    assert {"/api/v1/score/", "/api/v1/calibration/export.csv", "/api/v1/tasks/{id}/"} <= schema["paths"].keys()
    assert "project" in [parameter["name"] for parameter in schema["paths"]["/api/v1/tasks/"]["get"]["parameters"]]
    assert schema["components"]["securitySchemes"]["token"]["scheme"] == "bearer"
