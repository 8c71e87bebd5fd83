from xml.etree import ElementTree

import pytest

from assessments.dossier.export import project_dossier
from faulttree.diagram.base import Medium
from faulttree.diagram.event_tree.diagram import EventTreeDiagram
from faulttree.diagram.svg import svg_element
from faulttree.models import Run, StudyKind
from faulttree.services import studies
from faulttree.staleness import is_stale
from faulttree.studies.kinds import read_study
from faulttree.studies.merging import merge
from tests.dossier.reading import Pdf
from tests.event_trees.building import compiled, event_tree, figures, model, result_of, two_barriers
from tests.event_trees.test_models_as_branches import BOTH, train
from tests.trees.building import add_tree, fixed, gate, run_now

MARKUP = "<b>x</b>&amp;"


def add_event_tree(actor, project, content, name="Flood", **fields):
    return studies.create_study(
        actor=actor, project=project, kind=StudyKind.EVENT_TREE, name=name, content=content, **fields
    )


@pytest.fixture
def trains(assessor, project):
    return [add_tree(assessor, project, train(name), f"Train {name}") for name in "ab"]


@pytest.fixture
def flood(assessor, project, trains):
    content = two_barriers(model(MARKUP, trains[0].pk), model("component", trains[1].pk), frequency=200)
    return add_event_tree(assessor, project, content | {"damage_unit": "€"}, target=2)


def words_in(diagram, number=1):
    svg = ElementTree.fromstring(svg_element(diagram.picture(number, Medium())))
    return [text.text for text in svg.iter("text")]


def test_the_page_and_the_pdf_give_outcomes_sequences_and_risk(pages, assessor, project, flood):
    run = run_now(assessor, flood)
    page = pages.get(f"/runs/{run.pk}/").text
    pdf = " ".join(Pdf(project_dossier(actor=assessor, project=project)).text.split())
    # 200 · (0.01 + 0.99 · 0.1²) = 3.98 a year, at 1,000 each
    for text in (" ".join(page.split()), pdf):
        for expected in ("Unwanted outcomes per year", "Over the target", "3.98", "3 980 €", "component: Fails"):
            assert expected in text
    assert (MARKUP in page, MARKUP in pdf) == (False, True)


def test_a_change_of_a_branchs_model_makes_the_run_stale_and_breaks_no_page(pages, assessor, flood, trains):
    run = run_now(assessor, flood)
    two_tops = [*train("b"), gate("other", "and", "b", "power")]
    studies.update_study(actor=assessor, study=trains[1], content={"nodes": two_tops})
    assert is_stale(Run.objects.get(pk=run.pk))
    assert "The model “Train b” cannot be used as a branch" in pages.get(f"/models/{flood.pk}/").text
    for path in ("edit/", "diagram/", "diagram.svg", "versions/1/"):
        assert pages.get(f"/models/{flood.pk}/{path}").status_code == 200
    assert pages.get(f"/runs/{run.pk}/").status_code == 200
    assert Pdf(project_dossier(actor=assessor, project=flood.project)).text


def test_versions_are_compared_whatever_the_questions_are_called(pages, assessor, flood, trains):
    content = event_tree([model("component", trains[0].pk)], ("component", "fine", "loss"))
    studies.update_study(actor=assessor, study=flood, content=content)
    page = pages.get(f"/models/{flood.pk}/compare/?from=1&to=2").text
    assert "component: failure" in page
    assert "Train a" in page


def test_the_api_stores_an_event_tree_and_names_the_field_of_a_fault(api, project, flood):
    body = {"project": project.pk, "name": "New", **two_barriers(fixed("A", 0.1), fixed("B", "0,2"))}
    made = api.post("event-trees/", body)
    assert (made.status_code, made.json()["questions"][1]["probability"]) == (201, 0.2)
    # An event tree is no branch, so there can be no cycle.
    changes = {"questions": [fixed("A", 0.1), model("B", flood.pk)]}
    refused = api.change(f"event-trees/{made.json()['id']}/", changes)
    assert (refused.status_code, list(refused.json()["questions"])) == (400, ["1.model"])


def test_the_diagram_of_a_run_gives_each_branch_given_its_path():
    known = figures(train("a"), train("b"))
    before, after = (
        words_in(EventTreeDiagram(compiled(BOTH, known), result)) for result in (None, result_of(BOTH, known))
    )
    assert {"Tree 1", "0.891", "0.109", "0.183", "1.99e-2", "▲ loss"} <= set(after)  # 0.0199 / 0.109 = 0.183
    assert not any(word.startswith("0.") for word in before)


def test_without_a_run_only_independent_numbers_are_multiplied():
    shared = [{"name": name, "kind": "node", "node": "x"} for name in "AB"]
    assert "2.00e-2" in words_in(EventTreeDiagram(compiled(two_barriers(fixed("A", 0.1), fixed("B", 0.2)))))
    assert "1.00e-2" not in words_in(EventTreeDiagram(compiled(two_barriers(*shared, nodes=[fixed("x", 0.1)]))))


def test_printed_sheets_hold_every_sequence_once():
    shape = "loss"
    for name in "EDCBA":
        shape = (name, shape, shape)
    diagram = EventTreeDiagram(compiled(event_tree([fixed(name, 0.5) for name in "ABCDE"], shape)), for_print=True)
    names = [
        word
        for number in diagram.numbers
        for word in words_in(diagram, number)
        if word[1:].isdigit() and word[0] == "S"
    ]
    assert (len(diagram.numbers), names) == (2, [f"S{number}" for number in range(1, 33)])


def test_a_merge_keeps_the_place_of_an_inserted_question():
    a, b, c = (fixed(name, 0.1) for name in "ABC")
    inserted = event_tree([a, c, b], ("A", "fine", ("C", "fine", ("B", "fine", "loss"))))
    sides = (two_barriers(a, b), inserted, two_barriers(a, fixed("B", 0.5)))
    merged, clashes = merge(*(read_study("event_tree", side).as_data() for side in sides))
    assert (clashes, result_of(merged)["mission"]["probability"]) == ([], pytest.approx(0.005))
