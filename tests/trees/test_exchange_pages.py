import pytest

from faulttree.models import Study
from faulttree.services import studies
from tests.trees.building import add_tree, fixed, gate
from tests.trees.exchanging import RICH, SHEET, fetch, model_in, probability_of, upload


@pytest.fixture
def start(pages, project):
    def post(content, **fields):
        return pages.post(f"/projects/{project.pk}/trees/import/", {"files": upload(content), **fields})

    return post


def press(pages, page, /, **fields):
    return pages.post(page.request["PATH_INFO"], {"work": page.context["work"], **fields})


def test_choices_survive_paging_a_slip_and_a_taken_name(pages, start, tree, inwin, process):
    names = [f"e{number}" for number in range(1200)]
    page = start(f"name,kind,inputs\ntop,or,{' '.join(names)}\n" + "".join(f"{name},task,\n" for name in names))
    assert page.text.count('list="targets"') == 50
    page = press(pages, page, page=24, **{"map-1": "inwin / send CLOSE"})
    page = press(pages, page, step="check", **{"map-1200": "PROCES"})
    assert 'value="PROCES"' in page.text
    page = press(pages, page, step="save", name=tree.name, **{"map-1200": "PROCESS / Close gates"})
    assert list(page.context["form"].errors) == ["name"]
    assert Study.objects.count() == 1
    assert press(pages, page, step="save", name="Wide").status_code == 302
    nodes = Study.objects.get(name="Wide").content["nodes"]
    assert {node["name"]: node["task"] for node in nodes if "task" in node} == {"e0": inwin.pk, "e1199": process.pk}


def test_a_bad_file_is_told_at_its_field(start):
    assert "tree.csv, row 7" in start(SHEET.replace("0.001", "7")).context["form"].errors["files"][0]


def test_one_of_several_tops_must_be_chosen(pages, start):
    page = press(pages, start(RICH), step="save", name="Pumps")
    assert list(page.context["form"].errors) == ["top"]
    press(pages, page, step="save", name="Pumps", top="spare")
    assert Study.objects.get().content["top"] == "spare"


def test_mapping_later_does_not_undo_a_colleagues_change(pages, assessor, project, inwin):
    nodes = [gate("top", "or", "INWIN", "a"), fixed("INWIN", 0.5), fixed("a", 0.1)]
    study = add_tree(assessor, project, nodes, target=0.3)
    page = press(pages, pages.get(f"/trees/{study.pk}/mapping/"), accept="all")
    studies.update_study(actor=assessor, study=study, content={"nodes": [*nodes[:2], fixed("a", 0.2)]})
    page = press(pages, page, step="save")
    assert page.status_code == 409
    press(pages, page, step="save")
    study = Study.objects.get()
    assert study.content["nodes"][1:] == [{"name": "INWIN", "kind": "task", "task": inwin.pk}, fixed("a", 0.2)]
    assert study.target == 0.3


def test_the_export_pages(pages, tree):
    assert "version 1" in pages.get(f"/models/{tree.pk}/export/").text
    content = fetch(pages, f"/models/{tree.pk}/export/?content=tree&format=csv-nl")
    assert probability_of(model_in(content)) == pytest.approx(1.99999e-5)
    assert "INWIN-Send_close-decision-logic" in pages.get(f"/projects/{tree.project_id}/software-events/").text
    assert b";1e-05;" in fetch(pages, f"/projects/{tree.project_id}/software-events/?format=csv-nl")


def test_a_project_without_tasks(pages, project):
    assert "no tasks yet" in pages.get(f"/projects/{project.pk}/software-events/").text
