import json
from itertools import count

import pytest
from django.core.files.base import ContentFile
from django.test import Client

from faulttree.studies import expressions
from tests.conftest import PASSWORD, Api, api_for, pages_for
from topaas import strict_json
from topaas.web import rate_limit
from topaas.web.rate_limit import Allowances


@pytest.fixture
def clock(monkeypatch):
    """Stands still, so that a busy machine earns no requests."""
    now = [0.0]
    monkeypatch.setattr(rate_limit, "Allowances", lambda per_minute: Allowances(per_minute, lambda: now[0]))
    return now


@pytest.fixture
def _twenty_a_minute(db, settings, clock):
    """So two for a stranger. A test client keeps its own counts, as a server process does."""
    settings.REQUESTS_PER_MINUTE = 20


def admitted(ask):
    return next(number for number in range(100) if ask().status_code == 429)


@pytest.mark.usefixtures("_twenty_a_minute")
class TestRate:
    def test_a_token_waits_as_long_as_it_is_told(self, api, clock, django_assert_num_queries):
        assert admitted(lambda: api.get("projects/")) == 20
        with django_assert_num_queries(0):
            refusal = api.post("projects/", {"name": "New"})
        assert (refusal["Retry-After"], refusal.json()) == ("3", {"detail": "Too many requests. Try again in 3 s."})
        clock[0] = 2.9
        assert api.get("projects/")["Retry-After"] == "1"
        clock[0] = 3.1
        assert admitted(lambda: api.get("projects/")) == 1
        clock[0] = 3600
        assert admitted(lambda: api.get("projects/")) == 20

    def test_a_sign_in_gets_a_page(self, pages):
        assert admitted(lambda: pages.get("/profile/")) == 20
        refusal = pages.get("/profile/")
        assert ("<h1>" in refusal.text, "Try again in 3 s" in refusal.text) == (True, True)
        assert (refusal["Retry-After"], "Content-Security-Policy" in refusal) == ("3", True)

    def test_users_at_one_address_do_not_hinder_each_other(self, assessor, manager):
        client = Api()
        for user in (assessor, manager):
            headers = api_for(user)._credentials
            assert admitted(lambda headers=headers: client.get("projects/", **headers)) == 20

    def test_strangers_do_not_hinder_a_user_or_a_monitor(self, assessor):
        client, headers = Api(), api_for(assessor)._credentials
        client.get("projects/", **headers)
        assert admitted(lambda: client.get("projects/")) == 1
        assert client.get("projects/", **headers).status_code == 200
        monitor = Client()
        assert {monitor.get("/health/").status_code for _ in range(5)} == {200}

    @pytest.mark.parametrize(
        "invented",
        [{"Authorization": "Bearer %s"}, {"Cookie": "sessionid=invented%s"}, {"X-Forwarded-For": "192.0.2.%s"}],
    )
    def test_invented_headers_gain_nothing(self, client, invented):
        ((name, value),), numbers = invented.items(), count()
        assert admitted(lambda: client.get("/api/v1/projects/", headers={name: value % next(numbers)})) == 2

    def test_signing_in_gives_strangers_no_larger_allowance(self, client, assessor):
        client.post("/sign-in/", {"username": "assessor", "password": PASSWORD})
        client.cookies.clear()
        assert admitted(lambda: client.get("/sign-in/")) == 1

    def test_behind_a_proxy_it_counts_the_address_that_the_proxy_saw(self, client, settings):
        def from_(address):
            return admitted(lambda: client.get("/sign-in/", headers={"X-Forwarded-For": address}))

        settings.BEHIND_PROXY = True
        assert [from_(one) for one in ("192.0.2.1", "192.0.2.2", "192.0.2.3, 192.0.2.1")] == [2, 2, 0]
        assert [from_(one) for one in ("2001:db8::1", "2001:db8::2", "2001:db8:0:1::1")] == [2, 0, 2]
        assert [from_(one) for one in ("::ffff:192.0.2.1", "::ffff:192.0.2.4", "nonsense", "more")] == [0, 2, 2, 0]


def test_the_longest_unheard_client_is_forgotten():
    allowances = Allowances(5)
    for client in ["first", "second", "first", *range(rate_limit.MOST_CLIENTS - 1)]:
        allowances.spend(client)
    assert ("first" in allowances, "second" in allowances) == (True, False)


def nested(depth, opening="[", closing="]"):
    return f"{opening * depth}1{closing * depth}"


@pytest.mark.parametrize("brackets", [("[", "]"), ('{"a": 1, "b": ', "}")])
def test_json_nests_250_deep(brackets):
    assert strict_json.loads(nested(250, *brackets)) == json.loads(nested(250, *brackets))
    for depth in (251, 900, 100_000):
        with pytest.raises(ValueError, match="at most 250 deep"):
            strict_json.loads(nested(depth, *brackets))


def test_brackets_in_a_text_do_not_count():
    assert strict_json.loads(json.dumps(nested(300))) == nested(300)


def test_the_deepest_expression_can_be_stored_and_read_back(api, project):
    expression = json.loads(nested(expressions.DEEPEST, '{"operator": "mul", "arguments": [0.99, ', "]}"))
    nodes = [{"name": "top", "kind": "or", "inputs": ["a"]}, {"name": "a", "kind": "expression"}]
    nodes[1]["expression"] = expression
    tree = api.post("trees/", {"project": project.pk, "name": "Deep", "top": "top", "nodes": nodes})
    assert tree.status_code == 201, tree.json()
    assert strict_json.loads(api.get(f"trees/{tree.json()['id']}/").content)["nodes"][1]["expression"] == expression


@pytest.mark.parametrize(
    ("path", "field"),
    [("scheme-drafts/import/", "file"), ("bowties/import/", "files"), ("projects/{}/components/import/", "file")],
)
def test_a_file_that_nests_deeper_is_refused_by_name(admin, project, path, field):
    body = {field: ContentFile(nested(251, '{"a": ', "}").encode(), "deep.json")}
    body |= {"project": project.pk} if field == "files" else {}
    response = api_for(admin).post(path.format(project.pk), body, format="multipart")
    assert (response.status_code, "at most 250 deep" in response.text) == (400, True), response.text


def test_so_is_a_body(api):
    response = api.post("score/", nested(251), content_type="application/json")
    assert (response.status_code, "at most 250 deep" in response.text) == (400, True)


@pytest.mark.parametrize(
    ("limit", "value", "complaint"),
    [(10_000, lambda: "x", "10000 fields"), (100, lambda: ContentFile(b"x", "x"), "100 files")],
    ids=["fields", "files"],
)
def test_a_form_takes_so_many_parts(assessor, limit, value, complaint):
    pages = pages_for(assessor)
    most, more = (pages.post("/projects/new/", {"x": [value() for _ in range(n)]}) for n in (limit, limit + 1))
    assert (most.status_code, more.status_code, complaint in more.text) == (200, 400, True)
