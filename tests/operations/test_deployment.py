"""One installation, made by the commands in docs/deployment.md, through a working day and a restore."""

import os
import re
import ssl
import subprocess
from contextlib import ExitStack
from pathlib import Path
from urllib.parse import parse_qsl, quote, urlsplit

import psycopg
import pytest
import requests

from tests.accounts.provider import CLIENT_ID, CLIENT_SECRET, LocalProvider
from tests.accounts.serving import serving
from tests.accounts.smtp import MailSink
from tests.children import eventually
from tests.installed.conftest import free_port
from tests.operations.machine import Machine, program
from tests.postgresql import find_programs, running_postgresql
from tests.programs import not_installed

PASSWORD, MAIL_PASSWORD, TYPED = "a phrase of my own", "p@ss/word of the mail", "Oosterschelde"
EVIDENCE = os.urandom(2**20) * 25


class Browser(requests.Session):
    def __init__(self, machine):
        super().__init__()
        self.site, self.verify, self.trust_env = machine.site, str(machine.root / "etc/topaas/tls.crt"), False

    def request(self, method, url, **options):
        return super().request(method, self.site + url if url.startswith("/") else url, timeout=120, **options)

    def send_form(self, address, action=None, **fields):
        page = self.get(address)
        fields["csrfmiddlewaretoken"] = self.cookies["csrftoken"]
        return self.post(action or address, data=fields, headers={"Origin": self.site, "Referer": page.url})

    def create(self, kind, **fields):
        response = self.post(f"/api/v1/{kind}/", json=fields)
        assert response.status_code == 201, response.text
        return response.json()


@pytest.fixture
def machine(tmp_path):
    find_programs() or not_installed("PostgreSQL")
    program("openssl")
    with running_postgresql(free_port()) as postgresql:
        # As Debian has it.
        Path(postgresql.folder, "data/pg_hba.conf").write_text(
            "local all postgres trust\nhost all all 127.0.0.1/32 scram-sha-256\n"
        )
        postgresql.run("pg_ctl", "reload")
        yield Machine(tmp_path, postgresql)


def mock_servers(machine, stack):
    """Both borrow the site's certificate, which the settings then name as an authority."""
    certificate = machine.root / "etc/topaas/tls.crt"
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(certificate, certificate.with_suffix(".key"))
    mail, provider = MailSink(tls), LocalProvider()
    provider.socket = tls.wrap_socket(provider.socket, server_side=True)
    plain, provider.issuer = provider.issuer, f"https://localhost:{provider.server_port}"
    provider.metadata = {name: address.replace(plain, provider.issuer) for name, address in provider.metadata.items()}
    machine.instead |= {
        "mail.example.org:587": f"localhost:{mail.server_address[1]}",
        "MAIL-PASSWORD": quote(MAIL_PASSWORD, safe=""),
        "https://login.example.org": provider.issuer,
        "CLIENT-ID": CLIENT_ID,
        "CLIENT-SECRET": CLIENT_SECRET,
    }
    with (machine.root / "etc/topaas/environment").open("a") as settings:
        settings.write(f"SSL_CERT_FILE={certificate}\nREQUESTS_CA_BUNDLE={certificate}\n")
    return stack.enter_context(serving(mail)), stack.enter_context(serving(provider))


@pytest.mark.skipif(bool(os.environ.get("DATABASE_URL")), reason="it has a PostgreSQL of its own, in the run on SQLite")
def test_the_page_leads_to_a_working_installation(machine):
    machine.follow("Database and settings")
    printed = machine.follow("The command and the first administrator")
    assert "no issues (2 silenced)" in printed
    link = printed.split()[-1]
    for heading in ("The service", "TLS and nginx", "Backups"):
        machine.follow(heading)
    check_the_units(machine)

    with ExitStack() as stack:
        mail, _provider = mock_servers(machine, stack)
        machine.follow("Mail")
        machine.follow("Single sign-on")
        stack.enter_context(machine.listening(443, ["nginx", "-g", "daemon off;"]))
        browser = stack.enter_context(Browser(machine))
        assert browser.get(link, headers={"Referer": link}).status_code == 502

        with machine.listening(8000, *machine.unit("topaas.service")):
            token = sign_in(browser, link)
            api = stack.enter_context(Browser(machine))
            api.headers["Authorization"] = f"Bearer {token}"
            check_the_transport(machine, api)
            work(api)
            secrets = [link.split("/")[-2], token, *browser.cookies.values(), *invite_and_sign_on(machine, api, mail)]
            misbehave(machine, browser, link)
            machine.run(*machine.unit("topaas-backup.service"))
        check_the_logs(machine, secrets)
    restore(machine)


def check_the_units(machine):
    units = sorted((machine.root / "etc/systemd/system").iterdir())
    checked = subprocess.run([program("systemd-analyze"), "verify", *units], capture_output=True, text=True)
    assert (len(units), checked.returncode, "topaas" in checked.stderr) == (3, 0, False), checked.stderr
    assert (machine.root / "etc/topaas/environment").stat().st_mode & 0o077 == 0
    database = machine.settings()["DATABASE_URL"]
    with pytest.raises(psycopg.OperationalError, match="password authentication failed"):
        psycopg.connect(database.replace(urlsplit(database).password, "guess"))


def sign_in(browser, link):
    assert "you are signed in" in browser.send_form(link, password=PASSWORD, password_again=PASSWORD).text
    browser.cookies.clear()
    home = browser.send_form("/sign-in/", username="admin", password=PASSWORD)
    assert (home.url, "Sign out" in home.text) == (f"{browser.site}/", True)
    assert home.headers["Strict-Transport-Security"] == "max-age=31536000; includeSubDomains"
    assert {cookie.name: cookie.secure for cookie in browser.cookies} == {"csrftoken": True, "sessionid": True}
    return re.search(r"topaas_[\w-]{43}", browser.send_form("/profile/tokens/new/", name="Script", days=1).text)[0]


def check_the_transport(machine, api):
    for port in (80, 8000):
        plain = api.post(f"http://localhost:{machine.ports[port]}/api/v1/score/?a=b", allow_redirects=False)
        assert (plain.status_code, plain.headers["Location"]) == (308, f"{api.site}/api/v1/score/?a=b")
    for address in (f"http://127.0.0.1:{machine.ports[8000]}/health/", "/health/", "/static/topaas/page.css"):
        assert api.get(address, allow_redirects=False).status_code == 200
    assert api.get("/api/v1/projects").url == f"{api.site}/api/v1/projects/"
    assert api.get("/health/", params={"collapsed": ["gate"] * 3000}).status_code == 200
    in_chunks = api.post(
        "/api/v1/score/", data=iter([b'{"answers": {}}']), headers={"Content-Type": "application/json"}
    )
    assert in_chunks.status_code == 200


def work(api):
    project = api.create("projects", name=TYPED)["id"]
    api.create("projects", name="Another")
    assert api.get("/api/v1/projects/?page_size=1").json()["next"].startswith(f"{api.site}/api/v1/projects/?")
    task = api.create("tasks", name=TYPED, module=api.create("modules", name=TYPED, project=project)["id"])
    place = {"assessment": api.create("assessments", task=task["id"])["id"], "factor": 4}
    stored, refused = (
        api.post("/api/v1/attachments/", data=place, files={"file": (TYPED, content)})
        for content in (EVIDENCE, EVIDENCE + b"x")
    )
    assert (stored.status_code, refused.status_code, "25 MB" in refused.text) == (201, 400, True)
    unread = api.post("/api/v1/attachments/", files={"file": EVIDENCE}, headers={"Authorization": "Bearer expired"})
    assert unread.status_code == 401
    assert api.get(f"/api/v1/attachments/{stored.json()['id']}/content/").content == EVIDENCE
    nodes = [{"name": "top", "kind": "or", "inputs": [TYPED]}, {"name": TYPED, "kind": "fixed", "probability": 0.1}]
    tree = api.create("trees", project=project, name=TYPED, top="top", nodes=nodes)
    run = api.post(f"/api/v1/trees/{tree['id']}/runs/", json={}).json()
    eventually(lambda: api.get(f"/api/v1/runs/{run['id']}/").json()["status"] == "done")


def invite_and_sign_on(machine, api, mail):
    """Gives the secrets that passed."""
    anna = api.create("users", username="anna", email="anna@example.org")
    assert api.post(f"/api/v1/users/{anna['id']}/password-link/").json()["mailed_to"] == "anna@example.org"
    assert (mail.recipients, mail.logins) == (
        ["<you@example.org>", "<anna@example.org>"],
        [("topaas", MAIL_PASSWORD)] * 2,
    )
    link = re.search(rf"{api.site}/password/\S+", mail.messages[-1].get_content())[0]
    with Browser(machine) as browser:
        assert browser.get(link).status_code == 200
        onward = browser.send_form("/sign-in/", action="/oidc/start/").headers["Refresh"].removeprefix("0; url=")
        home = browser.get(onward)
    assert (home.url, ">anna<" in home.text) == (f"{api.site}/", True)
    return [link.split("/")[-2], *dict(parse_qsl(urlsplit(home.history[-1].url).query)).values()]


def misbehave(machine, browser, link):
    assert browser.post(link, headers={"Referer": link.replace("localhost", "other.example")}).status_code == 403
    assert browser.get(link, headers={"Host": "other.example"}).status_code == 400
    assert browser.get(f"{link}mistyped", headers={"X-Forwarded-For": "192.0.2.1"}).status_code == 404
    assert browser.get(f"/search/?q={TYPED}").status_code == 200
    assert browser.get("/x%0AFORGED%0Ax/").status_code == 404
    with Browser(machine) as stranger:
        stranger.send_form("/sign-in/", username=PASSWORD, password=PASSWORD)
        answers = (stranger.post("/sign-in/") for _ in range(400))
        assert next(answer for answer in answers if answer.status_code == 429).headers["Retry-After"] == "60"
        assert stranger.get("/sign-in/").status_code == 200


def check_the_logs(machine, secrets):
    logs, database = machine.logs(), urlsplit(machine.settings()["DATABASE_URL"])
    secrets += [PASSWORD, MAIL_PASSWORD, machine.instead["MAIL-PASSWORD"], CLIENT_SECRET, database.password]
    secrets += [(machine.root / "var/lib/topaas/secret_key").read_text(), TYPED, "FORGED", "192.0.2.1"]
    assert [secret for secret in secrets if secret in logs] == []
    for line in (
        r"INFO topaas.server: TOPAAS \S+ starts on 127.0.0.1, port \d+, with postgresql.",
        r"INFO topaas.request: POST /password/1/\*/ 302 \d+ ms user=admin from=127.0.0.1",
        r"INFO topaas.request: POST /api/v1/attachments/ 201 \d+ ms user=admin from=127.0.0.1",
        r"INFO topaas.request: GET /oidc/callback/ 302 \d+ ms user=anna from=127.0.0.1",
        r"WARNING django.security.csrf: POST /password/1/\*/ 403: Referer checking failed",
        r"INFO faulttree.run: Run 1 done.",
        r"INFO topaas.server: TOPAAS has stopped.",
        r"127.0.0.1 GET 502 upstream=502 [\d.]+ s",
    ):
        assert re.search(rf"^\S+ {line}$", logs, re.MULTILINE), line


def restore(machine):
    head, file = (machine.root / "var/backups/topaas/heads").read_text().split()
    evidence = machine.root / "var/lib/topaas/evidence"
    evidence.rename(machine.root / "lost")
    assert machine.follow("Restoring", head=head, file=file).split()[-1] == head
    assert [path.read_bytes() == EVIDENCE for path in evidence.rglob("*") if path.is_file()] == [True]
