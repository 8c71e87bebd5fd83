import json
import re
import sqlite3
from contextlib import closing
from urllib.parse import urlencode

import pytest

from topaas.home import fixtures_folder


def post_form(topaas, path, **fields):
    token = re.search(r'name="csrfmiddlewaretoken" value="(\w+)"', topaas.fetch(path)[1])[1]
    return topaas.fetch(path, urlencode({"csrfmiddlewaretoken": token, **fields}).encode())


def test_the_demo_serves_both_worked_examples(topaas):
    with topaas.serving("demo") as printed:
        password = re.search(r"assessor +(\w+)", printed)[1]
        status, page = post_form(topaas, "/sign-in/?next=/assessments/", username="assessor", password=password)
        assert (status, "4.6e-5" in page, "3.2e-5" in page) == (200, True, True)
        assert "Beoordelingen" in topaas.fetch("/", Accept_Language="nl")[1]
        for page in ("/assessments/3/questionnaire/", "/api/v1/docs/"):
            files = re.findall(r'"(/static/[^"]+)"', topaas.fetch(page)[1])
            assert {topaas.fetch(path)[0] for path in files} == {200}
    assert [path.name for path in topaas.home.glob("*.sqlite3")] == []
    assert " INFO " not in (topaas.folder / "demo.log").read_text(encoding="utf-8")


def test_a_first_start_and_the_day_after(topaas):
    with topaas.serving("serve") as printed:
        setup = re.search(r"(/setup/\S+)", printed)[1]
        secret = "a phrase of my own"
        assert "New project" in post_form(topaas, setup, username="boss", password=secret, password_again=secret)[1]
        token = topaas.run("token", "add", "boss").stdout
        assert re.fullmatch(r"\S+\n", token)
        headers = {"Authorization": f"Bearer {token.strip()}", "Content_Type": "application/json"}
        assert topaas.fetch("/api/v1/projects/", b'{"name": "Lock"}', **headers)[0] == 201
        status, page = topaas.fetch("/no-such-page/")
        assert (status, "URLconf" in page) == (404, False)
        second = topaas.run("serve", "--port", topaas.port)
        assert (second.returncode, "--port" in second.stderr) == (1, True)
    with topaas.serving("serve") as printed:
        assert "/setup/" not in printed
        assert json.loads(topaas.fetch("/api/v1/projects/", **headers)[1])["results"][0]["name"] == "Lock"
    assert (topaas.home / "secret_key").stat().st_mode & 0o077 == 0


def test_adding_a_user_to_a_new_folder(topaas):
    assert re.fullmatch(r"http://127.0.0.1:8000/password/\S+\n", topaas.run("user", "add", "first").stdout)
    again = topaas.run("user", "add", "First", TOPAAS_LANGUAGE="nl")
    assert (again.returncode, again.stdout, again.stderr) == (1, "", "Er is al een gebruiker “first”.\n")


@pytest.mark.parametrize(
    ("words", "environment", "expected"),
    [
        (["token", "add", "nobody"], {}, "no active user"),
        (["user", "add", "x"], {"DATABASE_URL": "mysql://host/name"}, "DATABASE_URL must look like"),
        (["user", "add", "x"], {"DATABASE_URL": "postgresql:///x?host=/no/such/folder"}, "Cannot open the database"),
        (["audit", "verify"], {}, "has no audit log"),
        (["worker", "--at-once", "0"], {}, "--at-once must be"),
        (["worker"], {"TOPAAS_RUN_MB": "2 GB"}, "TOPAAS_RUN_MB must be"),
        (["createsuperuser"], {}, "topaas user"),
    ],
)
def test_a_refusal_names_its_cause_without_a_traceback(topaas, words, environment, expected):
    result = topaas.run(*words, **environment)
    assert (result.returncode, expected in result.stderr, "Traceback" in result.stderr) == (1, True, False)


def test_audit_verify_on_the_demo(topaas):
    with topaas.serving("demo"):
        pass
    demo = {"TOPAAS_HOME": str(topaas.home / "demo")}
    head = topaas.run("audit", "verify", **demo).stdout.strip()
    assert topaas.run("audit", "verify", "--expect", head, **demo).returncode == 0
    assert topaas.run("audit", "verify", "--expect", "f" * 64, **demo).returncode == 1
    with closing(sqlite3.connect(topaas.home / "demo" / "topaas.sqlite3")) as database:
        database.execute("DROP TRIGGER topaas_audit_logentry_delete")
    faulty = topaas.run("audit", "verify", **demo)
    assert (faulty.returncode, faulty.stdout, "topaas_audit_logentry_delete" in faulty.stderr) == (1, "", True)
    topaas.run("audit", "protect", **demo)
    assert topaas.run("audit", "verify", "--expect", head, **demo).stdout.strip() not in ("", head)


def test_the_commands_that_need_no_database(topaas):
    scores = json.loads(topaas.run("score", fixtures_folder() / "examples.csv", "--format", "json").stdout)
    assert [row["exponent"] for row in scores] == ["-13/3", "-9/2"]
    topaas.run("tree", fixtures_folder() / "pumping-station.csv", "--export", "station.xml")
    (top,) = json.loads(topaas.run("tree", "station.xml", "--format", "json", "--cut-sets", 0).stdout)["tops"]
    assert top["cut_set_count"] == 5
