import pytest

from faulttree.dossier.diagram import diagram_blocks
from faulttree.kinds.block_diagram import KIND
from faulttree.models import Study
from faulttree.reports.block_diagram import availability_blocks
from faulttree.reports.run import RunReport
from faulttree.services.studies import create_study
from tests.block_diagrams.building import HANDBOOK_FIRST, handbook_system, revealed
from tests.trees.building import run_now
from topaas.errors import TopaasError
from topaas.pdf.content import Document, Section
from topaas.pdf.rendering import render


def test_from_the_api_to_page_equivalent_tree_and_pdf(api, pages, assessor, project):
    body = {"project": project.pk, "name": "Plant", "nodes": handbook_system(*HANDBOOK_FIRST)}
    assert api.post("/api/v1/block-diagrams/", body, format="json").status_code == 201
    study = Study.objects.get()
    run = run_now(assessor, study)
    page = pages.get(study.get_absolute_url()).text
    assert 'data-figure="availability">0.993951<' in page
    assert "hours per year: 53<" in page
    assert ">AND<" in pages.get(f"/models/{study.pk}/diagram/?run={run.pk}&view=tree").text
    report = RunReport(run)
    # 48 / 748.8 × 32 / 908
    assert {row.name: row.unavailability for row in report.further.groups}["1"] == "2.259e-3"
    blocks = [*availability_blocks(report), *diagram_blocks(study.kind, report.tree, report.result)]
    assert render(Document("Plant", "", "", "", [Section("", "Plant", "Plant", blocks)])).startswith(b"%PDF")


def test_a_new_diagram_can_be_shown_and_edited_but_not_run(pages, assessor, project):
    study = create_study(actor=assessor, project=project, kind="block_diagram", name="New", content=KIND.new_content)
    assert "! Figure missing" in pages.get(f"/models/{study.pk}/edit/").text
    with pytest.raises(TopaasError, match="undeveloped"):
        run_now(assessor, study)


def test_a_diagram_of_one_block_with_another_set_of_formulas(pages, assessor, project):
    content = {"nodes": [revealed("pump", 1000, 10)], "formulas": "pairs"}
    study = create_study(actor=assessor, project=project, kind="block_diagram", name="One", content=content)
    run_now(assessor, study)
    assert 'data-figure="availability">0.99<' in pages.get(study.get_absolute_url()).text
