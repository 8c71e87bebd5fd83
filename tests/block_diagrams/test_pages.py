from faulttree.block_report import availability_blocks
from faulttree.dossier.diagram import diagram_blocks
from faulttree.models import Study
from faulttree.report import RunReport
from tests.block_diagrams.building import HANDBOOK_FIRST, handbook_system
from tests.trees.building import run_now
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
