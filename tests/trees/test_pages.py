import pytest

from assessments.demo import prepare_demo
from assessments.dossier.export import project_dossier
from faulttree.models import Run, Study
from faulttree.services import studies
from tests.conftest import api_for, pages_for
from tests.dossier.reading import Pdf
from tests.examples import VALVE
from tests.trees.building import add_task, add_tree, approve, finish, fixed, gate, run_now, submit, task_node

MARKUP = "<b>x</b>&amp;"


def text(client, path):
    response = client.get(path)
    assert response.status_code == 200
    return response.content.decode()


def test_the_mission_page_gives_the_figure_and_says_why_copies_buy_nothing(assessor, pages, tree, inwin):
    run_now(assessor, tree)
    page = text(pages, tree.get_absolute_url())
    for expected in ("1.99999e-5", "Meets the target", "buys nothing", "At the floor", "error factor 10"):
        assert expected in page
    assert f'href="{inwin.assessments.get().get_absolute_url()}"' in page


def test_a_stale_run_meets_no_target_anywhere(assessor, reviewer, pages, project, tree, inwin):
    run = run_now(assessor, tree)
    approve(assessor, reviewer, inwin, {14: 5})
    paths = [record.get_absolute_url() for record in (tree, run, project, inwin)]
    for path in (*paths, "/missions/", f"/models/{tree.pk}/runs/"):
        page = text(pages, path)
        assert ("Stale" in page, "Meets the target" in page) == (True, False), path
    pdf = Pdf(project_dossier(actor=assessor, project=project)).text
    assert ("Do not use the figures of this result" in pdf, "Meets the target" in pdf) == (True, False)


def test_the_dossier_holds_results_and_diagram(assessor, project, tree):
    run_now(assessor, tree)
    pdf = Pdf(project_dossier(actor=assessor, project=project)).text
    for expected in ("1.99999e-5", "Meets the target", "Minimal cut sets", "Single points", "At the floor", "INWIN-B"):
        assert expected in pdf


def test_a_reviewer_sees_every_mission_move(assessor, reviewer, project, tree, inwin, task):
    add_tree(assessor, project, [gate("top", "and", "t", "a"), task_node("t", inwin), fixed("a", 0.5)], "Backed up")
    add_tree(
        assessor, project, [gate("top", "or", "t", "u"), task_node("t", inwin), task_node("u", task)], "Unfinished"
    )
    add_tree(assessor, project, [fixed("a", 0.5)], "Unrelated")
    revision = submit(assessor, inwin, {14: 5})
    backed_up, closing, unfinished = api_for(reviewer).get(f"assessments/{revision.pk}/impact/").json()
    assert (backed_up["before"], backed_up["after"]) == pytest.approx((5e-6, 5e-3), rel=1e-9)
    assert (closing["after"], closing["verdict"]) == (pytest.approx(0.0100099, rel=1e-9), "missed")
    assert (unfinished["after"], "unexpected input" in unfinished["problem"]) == (None, True)
    page = text(pages_for(reviewer), f"/assessments/{revision.pk}/review/")
    assert all(expected in page for expected in ("2.0e-5", "1.0e-2", "Over the target", "Backed up"))


def test_a_run_that_cannot_start_says_why(assessor, pages, project, task):
    study = add_tree(assessor, project, [task_node("top", task)])
    assert "needs a probability of unexpected input" in text(pages, study.get_absolute_url())
    assert b"needs a probability of unexpected input" in pages.post(f"/models/{study.pk}/runs/new/").content
    assert not Run.objects.exists()


def test_compare_and_restore(assessor, pages, tree):
    studies.update_study(actor=assessor, study=tree, content={"nodes": [fixed("top", 0.25)]})
    page = text(pages, f"/models/{tree.pk}/compare/")
    assert all(expected in page for expected in ("0.25", "INWIN / Send close", "Removed"))
    path = f"/models/{tree.pk}/versions/1/restore/"
    assert pages.post(path, {"edition": 1}).status_code == 409
    assert pages.post(path, {"edition": 2}).status_code == 302
    assert Study.objects.get().content == tree.versions.get(number=1).data


def test_markup_stays_text(assessor, reviewer, pages, project):
    task = add_task(assessor, project, MARKUP, MARKUP)
    approve(assessor, reviewer, task, {14: 5})
    nodes = [gate(MARKUP, "and", "a", "b", f"{MARKUP}2"), task_node("a", task), task_node("b", task)]
    study = add_tree(assessor, project, [*nodes, {**fixed(f"{MARKUP}2", 0.5), "description": MARKUP}], MARKUP)
    run_now(assessor, study)
    approve(assessor, reviewer, task, VALVE)
    studies.update_study(
        actor=assessor,
        study=study,
        content={**study.content, "nodes": [*nodes, fixed(f"{MARKUP}2", 0.1)]},
        comment=MARKUP,
    )
    run = run_now(assessor, study)
    paths = [f"/models/{study.pk}/{tail}" for tail in ("", "versions/", "versions/1/", "compare/", "runs/")]
    for path in (*paths, run.get_absolute_url(), "/missions/", "/search/?q=x"):
        page = text(pages, path)
        assert (MARKUP in page, "&lt;b&gt;x" in page) == (False, True), path


def test_the_demo_has_the_examples_once(db):
    prepare_demo()
    prepare_demo()
    found = {run.study.name: finish(run).probability for run in Run.objects.all()}
    repair = 0.01 * (1 - 0.999 * (1 - 10 ** (-5 / 3)))
    works = (1 - 1e-4) * (1 - 5e-5) * (1 - 1e-4) * (1 - repair) * (1 - 1e-3) * (1 - 10 ** (-25 / 6))
    assert found["Emergency closure"] == found["Emergency closure with INWIN duplicated"] == pytest.approx(1.99999e-5)
    assert found["Level-exceedance decision"] == pytest.approx(1 - works, rel=1e-9)
    handbook = {
        "Two routes and a shared unit": 0.00604880,
        "Three out of five pumps": 1.158125e-3,
        "Two pairs in series": 4.570162e-6,
        "Trip system, first-order forms": 3.218725e-4,
        "Trip system, pairs tested one after the other": 3.58847e-4,
        "Burglary with two alarms": 0.05 * 0.2**2,
        "Sewage pumping station": 0.26074,
    }
    assert {name: found[name] for name in handbook} == pytest.approx(handbook, rel=2e-6)
    vessel = Run.objects.get(study__kind="maintenance").result_data["maintenance"]
    assert [len(kpi["components"]) for kpi in vessel["kpis"]] == [12, 12]
    assert vessel["conflicts"]
    assert all(answer["optimal"] for kpi in vessel["kpis"] for answer in kpi["answers"])
    assert len(found) == Run.objects.count() == Study.objects.count()
    assert all("nvented" in study.description or "handbooks" in study.description for study in Study.objects.all())


def test_events_are_told_in_words_and_once(assessor, pages, project, inwin):
    crank = fixed("Crank_jams", 1e-9) | {"description": "Crank jams"}
    seal = fixed("seal", 1e-9) | {"description": "The seal leaks"}
    study = add_tree(
        assessor, project, [gate("top", "or", "t", "Crank_jams", "seal"), task_node("t", inwin), crank, seal]
    )
    run_now(assessor, study)
    page = text(pages, study.get_absolute_url())
    assert f"Dominant cut set (1.0e-5): Decision logic: INWIN / {inwin.name}" in page
    assert 'seal <span class="hint">The seal leaks</span>' in page
    assert "<td>Crank_jams" in page
    assert '<span class="hint">Crank jams</span>' not in page


def test_a_mission_leads_to_its_dossier_and_asks_for_a_target(assessor, make_user, pages, project):
    study = add_tree(assessor, project, [gate("top", "or", "a"), fixed("a", 0.1)])
    run_now(assessor, study)
    page = text(pages, study.get_absolute_url())
    assert f'href="/projects/{project.pk}/dossier.pdf?language=en"' in page
    assert "Set a target" in page
    assert "Set a target" not in text(pages_for(make_user("viewer", project, "viewer")), study.get_absolute_url())
