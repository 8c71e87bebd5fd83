import re
from fractions import Fraction

import pytest
from lxml import html

from assessments import explanation
from assessments.services import drafts, review
from tests.conftest import pages_for
from tests.dossier.reading import Pdf
from tests.examples import with_evidence
from tests.method.schemes import literal_sum
from tests.scheme_use.schemes import ENTANGLED, GAPS, SMALL, use
from topaas.cli import main
from topaas.notation import format_fraction


@pytest.mark.parametrize(
    ("data", "answers", "own", "matrices"),
    [
        (SMALL, {}, "0 0 0", {"2 × 3": "1/3"}),
        (SMALL, {1: 2, 2: 2, 3: 3}, "-1 -2 -1", {"1 × 2": "1/2", "2 × 3": "1/2"}),
        (GAPS, {3: 2, 98: 3}, "-1/3" + " 0" * 18 + " 1/2", {"93 × 98": "1/4", "98 × 3": "-2/3"}),
    ],
)
def test_every_view_shows_lines_that_add_up(manager, project, task, reviewer, api, pages, data, answers, own, matrices):
    use(manager, project, data)
    assessment = drafts.start_assessment(actor=manager, task=task, answers=with_evidence(answers))
    path, parts = f"/assessments/{assessment.pk}/", [*map(Fraction, [*own.split(), *matrices.values()])]
    assert sum(parts) == literal_sum(data, answers)[0] == assessment.result.exponent
    page, signed = html.fromstring(pages.get(path).text), [format_fraction(part, signed=True) for part in parts]
    assert page.xpath("//table[@class='answers']/tbody//td[@class='figure']/text()") == signed
    assert sorted(title.split(": ")[-1] for title in page.xpath("//rect/title/text()")[:-1]) == sorted(signed)
    lines = api.get("/api/v1" + path).json()["result"]["matrices"]
    assert {f"{line['row_factor']} × {line['column_factor']}": line["contribution"] for line in lines} == matrices
    views = [
        pages.post(path + "questionnaire/", headers={"Accept": "application/json"}).json()["panel"],
        Pdf(pages.get(path + "dossier.pdf").getvalue()).text,
    ]
    review.submit(actor=manager, assessment=assessment)
    views.append(pages_for(reviewer).get(path + "review/").text)
    views.append(pages.get(f"/projects/{project.pk}/as-of/?date=2100-01-01&task={task.pk}").text)
    for shown in views:
        assert set(re.findall(r"Matrix (\d+ × \d+)", shown)) == set(matrices)


def test_the_usual_case_of_the_2011_scheme_has_no_matrix_line(assessment, pages):
    path = f"/assessments/{assessment.pk}/"
    assert "Matrix " not in pages.get(path).text + pages.get(path + "questionnaire/").text


def test_nvt_in_an_add_matrix_is_refused_or_asks_for_the_skipped_factor(manager, project, task, api):
    use(manager, project, SMALL)
    assert "NVT" in api.post("assessments/", {"task": task.pk, "answers": {"1": 3, "2": 2}}).json()["answers"]["2"][0]
    assert api.post("assessments/", {"task": task.pk, "answers": {"1": 2}}).json()["result"]["missing"] == [2]


def test_advice_names_what_each_matrix_takes_from_a_gain(manager, project, task, api):
    use(manager, project, SMALL)
    assessment = drafts.start_assessment(actor=manager, task=task, answers=with_evidence({3: 3}))
    best = api.get(f"assessments/{assessment.pk}/advice/").json()["best_changes"][0]
    assert best["exponent"] == "-5/2"
    assert best["matrices"] == [{"kind": "replace", "row_factor": 2, "column_factor": 3, "effect": "1/2"}]


def test_a_search_that_is_given_up_breaks_nothing(manager, project, task, api, pages, monkeypatch):
    monkeypatch.setattr(explanation, "MOST_SEARCH_STEPS", 1000)
    use(manager, project, ENTANGLED)
    path = f"/assessments/{drafts.start_assessment(actor=manager, task=task).pk}/"
    shown = pages.get(path).text
    assert shown.count("for an exact search") == 2
    assert "No set of answers" not in shown
    assert "for an exact search" in Pdf(pages.get(path + "dossier.pdf").getvalue()).text
    advice = api.get(f"/api/v1{path}advice/").json()
    assert (advice["too_entangled"], advice["range_too_entangled"]) == (True, True)
    assert advice["best_changes"][0]["exponent"] == "-1"


def test_the_command_gives_each_matrix_a_line(tmp_path, capsys):
    sheet = tmp_path / "sheet.csv"
    sheet.write_text("module,task,f1,f2\nPump,Start,6,4\n")
    main(["score", str(sheet)])
    assert "  Matrix 1 × 2: +½. Given factor 1, factor 2 scores 0 instead of −½.\n" in capsys.readouterr().out
