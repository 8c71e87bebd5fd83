import json

import pytest

from faulttree.services import runs, studies
from tests.conftest import api_for, pages_for
from tests.trees.building import add_tree, fixed, gate, run_now
from topaas.accounts.models import Role
from topaas.audit.models import LogEntry

JSON = {"Accept": "application/json"}
OTHER = {"nodes": [gate("top", "or", "valve"), fixed("valve", 0.25)]}


def svg(client, path, **query):
    response = client.get(path, query)
    assert (response.status_code, response["Content-Type"]) == (200, "image/svg+xml")
    return response.getvalue().decode()


def test_the_download_of_a_run_has_its_figures_and_links_and_is_logged(api, assessor, tree, inwin):
    run = run_now(assessor, tree)
    content = svg(api, f"/api/v1/trees/{tree.pk}/diagram.svg", run=run.pk)
    assert ">2.0e-5<" in content  # the report's 1.99999e-5
    assert f'href="http://testserver/assessments/{inwin.assessments.get().pk}/"' in content
    assert "Stale" not in content
    assert "Provisional" not in content
    assert LogEntry.objects.filter(action="export.study").get().note == "SVG, run 1"


def test_old_versions_and_runs_stay_drawable_and_say_what_they_are(pages, assessor, tree):
    run, path = run_now(assessor, tree, drafts=True), f"/models/{tree.pk}/diagram.svg"
    studies.update_study(actor=assessor, study=tree, content=OTHER)
    now, first, of_run = svg(pages, path), svg(pages, path, version=1), svg(pages, path, run=run.pk)
    assert ["INWIN-A" in one for one in (now, first, of_run)] == [False, True, True]
    assert ["2.0e-5" in one for one in (now, first, of_run)] == [False, False, True]
    page = pages.get(f"/models/{tree.pk}/diagram/", {"run": run.pk}).text
    for text in (of_run, page):
        assert "Stale: " in text
        assert "Provisional: " in text


def test_what_cannot_be_drawn_is_refused_and_not_logged(api, assessor, outsider, project, tree):
    path, waiting = f"/api/v1/trees/{tree.pk}/diagram.svg", runs.start_run(actor=assessor, study=tree)
    foreign = run_now(assessor, add_tree(assessor, project, OTHER["nodes"], name="Another"))
    queries = [{"version": 9}, {"run": "x"}, {"run": foreign.pk}, {"run": waiting.pk}, {"run": 1, "version": 1}]
    assert [api.get(path, query).status_code for query in queries] == [404, 404, 404, 409, 400]
    assert api_for(outsider).get(path).status_code == 404
    assert not LogEntry.objects.filter(action="export.study").exists()


def test_a_preview_draws_what_is_sent_and_stores_nothing(pages, tree, make_user, project):
    path, body = f"/models/{tree.pk}/diagram/preview/", {"content": json.dumps(OTHER)}
    viewer = make_user("looker", project, Role.VIEWER)
    entries = LogEntry.objects.count()
    assert 'data-node="valve"' in pages.post(path, body, headers=JSON).json()["svg"]
    assert LogEntry.objects.count() == entries
    assert pages_for(viewer).post(path, body, headers=JSON).status_code == 403


@pytest.mark.parametrize("content", ["", "{", "[]", json.dumps({"nodes": [gate("top", "or", "top")]})])
def test_a_preview_of_bad_content_says_why(pages, tree, content):
    response = pages.post(f"/models/{tree.pk}/diagram/preview/", {"content": content}, headers=JSON)
    assert response.status_code == 400
    assert response.json()["detail"]
