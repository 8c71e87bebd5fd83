"""The sample backups, restored into the tests' own database: they hold everything, and all of it opens."""

import json
from collections import defaultdict
from datetime import datetime
from unittest import mock

import pytest
from django.apps import apps
from django.conf import global_settings
from django.db.models import JSONField
from django.test import Client

from faulttree.kinds import all_kinds
from faulttree.models import Run, RunStatus
from tests.backup.make_sample import SAMPLES
from tests.backup.steps import AWKWARD, EVIDENCE, back_up, entries_of, lose_everything, restore_from
from tests.conftest import PASSWORD, Api, api_for, pages_for
from tests.contract.description import present_schema
from tests.contract.examples import PREFIX
from tests.maintenance.station import TODAY, probability
from topaas import __version__
from topaas.accounts.models import User
from topaas.audit.contributions import our_apps
from topaas.audit.models import ArchivableRecord

RELEASES = sorted(path.stem for path in SAMPLES.glob("*.zip"))
OF_EVERY_KIND = sorted(path.stem for path in SAMPLES.glob("*.json"))


def our_models():
    return [model for app in our_apps() for model in app.get_models(include_auto_created=True)]


def manifest_of(backup):
    return json.loads(entries_of(backup)["manifest.json"])


def rows_of(backup):
    entries = entries_of(backup)
    return {
        label: [
            dict(zip(table["columns"], json.loads(line), strict=True))
            for line in entries[f"tables/{label}.jsonl"].splitlines()
        ]
        for label, table in manifest_of(backup)["tables"].items()
    }


def kinds_missing_from(backup):
    tables, missing = defaultdict(list, rows_of(backup)), []
    for model in our_models():
        label = model._meta.label_lower
        rows = tables[label]
        missing += [] if rows else [label]
        for field in model._meta.concrete_fields:
            held = [row.get(field.attname) for row in rows]
            missing += [f"{label} with {field.name} {value}" for value, _ in field.choices or () if value not in held]
        if issubclass(model, ArchivableRecord) and {bool(row["archived_at"]) for row in rows} != {True, False}:
            missing.append(f"{label} both in use and archived")
    kind_of = {study["id"]: study["kind"] for study in tables["faulttree.study"]}
    finished = {kind_of[run["study_id"]] for run in tables["faulttree.run"] if run["status"] == RunStatus.DONE}
    missing += [f"a finished run of a {kind}" for kind in all_kinds() if kind not in finished]
    missing += [] if any(user.get("oidc_subject") for user in tables["accounts.user"]) else ["an identity"]
    return missing + ([] if manifest_of(backup)["evidence"] else ["an evidence file"])


def test_this_releases_sample_has_every_kind_of_record():
    assert kinds_missing_from(SAMPLES / f"{__version__}.zip") == [], "Add it to tests/every_kind.py; `make release`."


def test_what_a_sample_lacks_is_noticed():
    assert set(kinds_missing_from(SAMPLES / "0.3.0.zip")) >= {
        "accounts.apitoken",
        "accounts.project both in use and archived",
        "assessments.assessment with status withdrawn",
        "an identity",
        "an evidence file",
    }
    assert "a finished run of a maintenance" in kinds_missing_from(SAMPLES / "0.2.0.zip")


def restore_sample(release):
    lose_everything()
    verdict = restore_from(SAMPLES / f"{release}.zip")
    assert verdict.problems == []
    return verdict


def with_json_read(label, rows):
    """PostgreSQL keeps the keys of a JSON column in an order of its own."""
    columns = {field.attname for field in apps.get_model(label)._meta.concrete_fields if isinstance(field, JSONField)}
    return [
        {name: json.loads(value) if name in columns and value else value for name, value in row.items()} for row in rows
    ]


@pytest.mark.parametrize("release", RELEASES)
def test_every_stored_value_is_kept_and_every_record_opens(transactional_db, tmp_path, release):
    restore_sample(release)
    now = rows_of(back_up(tmp_path / "again.zip"))
    for label, rows in rows_of(SAMPLES / f"{release}.zip").items():
        kept = [{name: new[name] for name in old} for old, new in zip(rows, now[label], strict=True)]
        assert with_json_read(label, kept) == with_json_read(label, rows)

    admin = User.objects.filter(is_admin=True).first()
    pages, api = pages_for(admin), api_for(admin)
    for address in page_addresses():
        assert pages.get(address).status_code == 200, address
    for address in api_addresses(api):
        assert api.get(address).status_code == 200, address


def page_addresses():
    without_page = [apps.get_model(label) for label in ("accounts.membership", "assessments.attachment")]
    models = [model for model in our_models() if hasattr(model, "get_absolute_url") and model not in without_page]
    records = [record for model in models for record in model.objects.all()]
    return ["/", "/history/", "/missions/", "/work/", "/users/", *{record.get_absolute_url() for record in records}]


def api_addresses(api):
    """Every record of every collection."""
    paths = present_schema()["paths"]
    for path, methods in paths.items():
        if "{" not in path and "get" in methods and path + "{id}/" in paths:
            has_archive = any(parameter["name"] == "archived" for parameter in methods["get"]["parameters"])
            for query in ("", "?archived=true") if has_archive else ("",):
                yield from (f"{path}{row['id']}/" for row in api.get(path + query).json()["results"])


@pytest.mark.parametrize("release", OF_EVERY_KIND)
def test_the_figures_files_and_credentials_still_hold(transactional_db, settings, release):
    kept = json.loads((SAMPLES / f"{release}.json").read_bytes())
    assert restore_sample(release).head == kept["head"]
    ids, api = kept["ids"], api_for(User.objects.get(username="assessor"))

    def read(path):
        response = api.get(PREFIX + path.format(**ids))
        assert response.status_code == 200, path
        return response

    assert read("projects/{project}/").json()["description"] == AWKWARD
    assert read("assessments/{approved}/").json()["result"]["exponent"] == "-13/3"
    assert read("assessments/{on_own_scheme}/").json()["result"]["exponent"] == "-5/3"
    assert read("attachments/{attachment}/content/").getvalue() == EVIDENCE
    for path in ("assessments/{approved}/dossier.pdf", "projects/{project}/dossier.pdf"):
        assert read(path).getvalue().startswith(b"%PDF")

    # The task, its library's decision logic and unexpected input, and its host.
    control = 1 - (1 - 10 ** (-13 / 3)) ** 2 * (1 - 1e-3) * (1 - 0.01)
    expected = {
        "tree": 1 - (1 - control) * 0.9,
        "block_diagram": control * 0.1,
        "event_tree": 0.5 * control,
        "bowtie": 0.2 * control,
        "maintenance": probability(TODAY),
    }
    for kind, figure in expected.items():
        run = read(f"runs/{{{kind}_run}}/").json()
        assert (run["probability"], run["stale"]) == (pytest.approx(figure, rel=1e-9), False), kind
        assert b"<svg" in read(f"{all_kinds()[kind].collection}/{{{kind}}}/diagram.svg?run={run['id']}").getvalue()
    assert Run.objects.get(pk=ids["failed_run"]).failure_text

    made_at = datetime.fromisoformat(manifest_of(SAMPLES / f"{release}.zip")["made_at"])
    with mock.patch("django.utils.timezone.now", return_value=made_at):  # a token expires
        assert Api(kept["token"]).get("users/").json()["results"][0]["username"] == "assessor"
    settings.PASSWORD_HASHERS = global_settings.PASSWORD_HASHERS
    assert Client().post("/sign-in/", {"username": "assessor", "password": PASSWORD}).status_code == 302
