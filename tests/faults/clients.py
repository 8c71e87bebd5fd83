"""Programs and browsers that write, and keep a ledger of what the server acknowledged.

`write` returns what was acknowledged, or None if it lost a race. `check` sets the ledgers of all clients of one kind
beside what is stored. A write that got no answer, or a 5xx, may or may not be there.
"""

import hashlib
import os
import time
from collections import Counter

import pytest
import requests

from tests.children import eventually
from tests.faults.scene import PASSWORD, PROBABILITY

_CSRF = "c" * 32
AS_JSON = {"Accept": "application/json"}


class Connection(requests.Session):
    def __init__(self, address):
        super().__init__()
        self.address, self.trust_env = address, False

    def request(self, method, path, **options):
        url = path if path.startswith(self.address) else self.address + path
        return super().request(method, url, **{**options, "timeout": 90, "allow_redirects": False})


class Program(Connection):
    def __init__(self, address, token):
        super().__init__(f"{address}/api/v1/")
        self.headers["Authorization"] = f"Bearer {token}"

    def read(self, path):
        return expect(200, self.get(path)).json()

    def rows(self, path):
        page = self.read(path)
        return page["results"] + (self.rows(page["next"]) if page["next"] else [])


class Browser(Connection):
    def __init__(self, address, session=None):
        super().__init__(address)
        self.headers["X-CSRFToken"] = _CSRF
        self.headers["Cookie"] = f"csrftoken={_CSRF}" + (f"; sessionid={session}" if session else "")


def expect(status, response):
    if response.status_code != status:
        raise requests.HTTPError(
            f"{response.status_code} for {response.url}: {response.text[-600:]}", response=response
        )
    return response


class Client:
    def __init__(self, number, address, scene):
        self.number, self.address, self.scene = number, address, scene
        self.api = Program(address, scene.token)
        self.ledger, self.tries, self.unsure = [], 0, 0

    def mark(self):
        return f"{self.number}.{self.tries}"


class Counting(Client):
    """Reads a module's version and writes it back one higher."""

    def write(self):
        path = f"modules/{self.scene.modules[self.number % 2]}/"
        read = expect(200, self.api.get(path))
        value = int(read.json()["version"]) + 1
        answer = self.api.patch(path, json={"version": str(value)}, headers={"If-Match": read.headers["ETag"]})
        return None if answer.status_code == 412 else expect(200, answer) and (path, value)

    @staticmethod
    def check(ledger, unsure, client):
        assert len(set(ledger)) == len(ledger), "Two clients were told that they wrote the same value."
        stored = {path: int(client.api.read(path)["version"]) for path in {path for path, _value in ledger}}
        assert [(path, value) for path, value in ledger if value > stored[path]] == []
        assert len(ledger) <= sum(stored.values()) <= len(ledger) + unsure


class Autosaving(Client):
    """Adds a word to a text in the questionnaire, posting every field as the page does. Two share each text."""

    def __init__(self, *arguments):
        super().__init__(*arguments)
        self.browser = Browser(self.address, self.scene.sessions[self.number % len(self.scene.sessions)])
        self.factor, self.base = self.number % 6 + 1, None

    def write(self):
        base, self.base = self.base or self._post({})["base"], None
        field = f"evidence_{self.factor}"
        form = base | {f"_base_{name}": value for name, value in base.items()}
        update = self._post(form | {field: f"{base[field]} {self.mark()}"})
        if not update["saved"]:
            return None
        self.base = update["base"]
        return str(self.factor), self.mark()

    def _post(self, form):
        path = f"/assessments/{self.scene.assessment}/questionnaire/"
        return expect(200, self.browser.post(path, data=form, headers=AS_JSON)).json()

    @staticmethod
    def check(ledger, unsure, client):
        answers = client.api.read(f"assessments/{client.scene.assessment}/")["answers"]
        stored = [(factor, word) for factor, answer in answers.items() for word in answer["evidence"].split()]
        _compare(ledger, stored, unsure)


class Uploading(Client):
    def write(self):
        # Django keeps a file of up to 2.5 MB in memory, and a larger one in a temporary file.
        content = os.urandom(3_000_000 if self.tries == 1 and self.number % 2 else 20_000)
        answer = expect(201, upload(self.api, self.scene, content))
        return answer.json()["id"], hashlib.sha256(content).hexdigest()

    @staticmethod
    def check(ledger, unsure, client):
        ids = [row["id"] for row in client.api.rows("attachments/")]
        contents = {pk: expect(200, client.api.get(f"attachments/{pk}/content/")).content for pk in ids}
        _compare(ledger, [(pk, hashlib.sha256(content).hexdigest()) for pk, content in contents.items()], unsure)


def upload(api, scene, content):
    return api.post("attachments/", data={"assessment": scene.assessment, "factor": 1}, files={"file": content})


class Creating(Client):
    def write(self):
        answer = self.api.post("tasks/", json={"module": self.scene.modules[1], "name": self.mark()})
        return expect(201, answer).json()["id"], self.mark()

    @staticmethod
    def check(ledger, unsure, client):
        rows = client.api.rows(f"tasks/?module={client.scene.modules[1]}")
        _compare(ledger, [(row["id"], row["name"]) for row in rows], unsure)


class SigningIn(Client):
    def write(self):
        return expect(302, sign_in(self.address)).cookies["sessionid"]

    @staticmethod
    def check(ledger, unsure, client):
        assert {Browser(client.address, session).get("/profile/").status_code for session in ledger} == {200}


def sign_in(address):
    return Browser(address).post("/sign-in/", data={"username": "writer", "password": PASSWORD})


class Running(Client):
    """Asks for a run every two seconds at most, as each costs a process."""

    def write(self):
        time.sleep(2 if self.ledger else 0)
        return expect(201, self.api.post(f"trees/{self.scene.tree}/runs/", json={})).json()["id"]

    @staticmethod
    def check(ledger, unsure, client):
        histories = ended_runs(client.api)
        _compare(ledger, list(histories), unsure)
        for pk, history in histories.items():
            steps = Counter(history)
            assert (steps["done"] + steps["failed"], steps["started"]) == (1, steps["requeued"] + 1), history
            run = client.api.read(f"runs/{pk}/")
            if steps["failed"]:
                # Only a run that lost two workers may fail, or one without room for its files.
                assert steps["started"] > 1 or "folder is full" in str(run), run
            else:
                assert run["probability"] == pytest.approx(PROBABILITY)


def ended_runs(api):
    """Waits until every run has ended, and gives the steps of each by its id."""

    for run in api.rows("runs/"):
        eventually(lambda run=run: api.read(f"runs/{run['id']}/")["status"] in ("done", "failed") or time.sleep(0.2))
    histories = {}
    for entry in api.rows("history/?record_type=faulttree.run"):
        histories.setdefault(entry["record_id"], []).append(entry["action"].removeprefix("run."))
    return histories


def _compare(ledger, stored, unsure):
    assert set(ledger) - set(stored) == set(), "These were acknowledged, and are lost."
    assert len(ledger) <= len(stored) <= len(ledger) + unsure
