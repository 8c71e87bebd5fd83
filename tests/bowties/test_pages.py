import pytest
from lxml import etree

from assessments.dossier.export import project_dossier
from faulttree.diagram.base import Medium
from faulttree.diagram.bowtie.diagram import BowtieDiagram
from faulttree.diagram.svg import svg_file
from faulttree.models import Study
from faulttree.services import studies
from tests.bowties.building import bowtie, compiled, consequence, escalation, number, results, software, station
from tests.dossier.reading import Pdf
from tests.examples import VALVE
from tests.trees.building import add_task, approve, run_now


def test_results_in_api_page_and_pdf(api, pages, assessor, project):
    content = station(escalation("<b>Storm</b>", "m2", 1.5), damage=10_000)
    made = api.post("/api/v1/bowties/", {"project": project.pk, "name": "Station", **content})
    assert made.status_code == 201, made.json()
    study = Study.objects.get()
    run_now(assessor, study)
    page, pdf = pages.get(study.get_absolute_url()).text, Pdf(project_dossier(actor=assessor, project=project)).text
    for expected in ("What each barrier is worth", "0.261", "0.276", "4.69e-2", "469", "escalated: 0.60"):
        assert expected in page
        assert expected in pdf
    assert "&lt;b&gt;Storm" in page
    assert "<b>Storm" not in page


def test_the_ranking_of_answers_counts_the_escalation(assessor, reviewer, project):
    task = add_task(assessor, project, "PLC", "Trip")
    approve(assessor, reviewer, task, {4: VALVE[4]})
    content = bowtie([number("c", 0.5, "b")], [software("b", task.pk)], [], [escalation("e", "b", 3)])
    study = studies.create_study(actor=assessor, project=project, kind="bowtie", name="B", content=content)
    advice = run_now(assessor, study).result_data["mission"]["advice"]
    assert advice
    for change in advice:
        assert change["probability"] == pytest.approx(0.5 * min(1, 3 * change["claimed_probability"]))


def test_a_large_bowtie_is_printed_in_sheets_that_leave_nothing_out():
    barriers = [number(f"b{index}", 0.1) for index in range(4)]
    causes = [number(f"c{index}", 0.1, "b0", "b1", "b2") for index in range(20)]
    content = bowtie(causes, barriers, [consequence("q", "b2")], [escalation("e", "b1", 2, "b3")])
    diagram = BowtieDiagram(compiled(content), results(content), for_print=True)
    pictures = [diagram.picture(number, Medium()) for number in diagram.numbers]
    drawn = {name for picture in pictures for name in etree.fromstring(svg_file(picture, "")).xpath("//@data-node")}
    assert drawn == {"Centre", "q", "e", *(part["name"] for part in causes + barriers)}
    assert max(picture.height for picture in pictures) < 1000
