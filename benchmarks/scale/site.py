"""One filled database with its server, as a client sees it."""

import json
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import Any
from urllib.parse import urlencode, urlsplit

import psycopg

from benchmarks.serving import own_environment, request, serving

_CSRF_TOKEN = "b" * 32
_clicks = count()


@dataclass(frozen=True)
class Site:
    environment: dict[str, str]
    port: int
    size: str
    secrets: dict[str, dict[str, str]]
    ids: dict[str, Any]

    def fetch(self, user: str, address: str, form: dict[str, str] | None = None) -> bytes:
        own = self.secrets[user]
        headers = {"Cookie": f"sessionid={own['session']}; csrftoken={_CSRF_TOKEN}"}
        if address.startswith("/api/"):
            headers = {"Authorization": f"Bearer {own['token']}"}
        if form:
            headers |= {"Content-Type": "application/x-www-form-urlencoded", "X-CSRFToken": _CSRF_TOKEN}
            headers |= {"Accept": "application/json"}
        return request(self.port, address.format(**self.ids), headers, urlencode(form) if form else None)

    def milliseconds(self, user: str, address: str) -> float:
        started = time.perf_counter()
        self.fetch(user, address)
        return 1000 * (time.perf_counter() - started)

    def click(self) -> float:
        """Change an answer, posting the whole questionnaire as its script does. Returns the milliseconds."""
        answers = json.loads(self.fetch("member", "/api/v1/assessments/{draft}/"))["answers"]
        stored = {f"{key}_{factor}": str(value) for factor, answer in answers.items() for key, value in answer.items()}
        edits = {"option_1": "2" if stored["option_1"] == "3" else "3", "evidence_1": f"Click {next(_clicks)}"}
        form = stored | {f"_base_{name}": value for name, value in stored.items()} | edits
        started = time.perf_counter()
        update = self.fetch("member", "/assessments/{draft}/questionnaire/", form)
        spent = time.perf_counter() - started
        if not json.loads(update)["saved"]:
            raise SystemExit(f"The questionnaire was not saved: {json.loads(update)['status']}")
        return 1000 * spent


@contextmanager
def open_site(server_url: str, folder: Path, projects: int) -> Iterator[Site]:
    """In a database of its own on that server, which is filled unless an earlier run did so."""
    name = f"topaas_scale_{projects}"
    with psycopg.connect(server_url, autocommit=True) as connection:
        if not connection.execute("SELECT 1 FROM pg_database WHERE datname = %s", [name]).fetchone():
            connection.execute(f"CREATE DATABASE {name}")
    environment = own_environment(
        folder / str(projects),
        DATABASE_URL=urlsplit(server_url)._replace(path=f"/{name}").geturl(),
        DJANGO_SETTINGS_MODULE="benchmarks.scale.settings",
        TOPAAS_REQUESTS_PER_MINUTE="1000000",
    )
    words = [sys.executable, "-m", "benchmarks.scale.prepare", str(projects)]
    prepared = json.loads(subprocess.check_output(words, env=environment))
    with serving(environment, "--no-worker") as port:
        yield Site(environment, port, **prepared)
