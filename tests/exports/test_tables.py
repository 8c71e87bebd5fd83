import csv
import io
import re
from datetime import timedelta
from pathlib import Path

import pytest
from django.utils import timezone
from openpyxl import load_workbook

from assessments.calibration.export import files
from assessments.calibration.export.dictionary import MEANINGS, entry_for
from assessments.score_sheet import read_score_sheet
from assessments.services import drafts, software
from tests.exports.conftest import content, rows
from topaas.audit.models import LogEntry


def test_the_wide_form_follows_each_rows_scheme(api, custom):
    old, new = rows(api)
    assert (old["b15"], old["b20"], old["add_4_5"]) == ("0.0", "", "")
    assert (new["b15"], new["f20"], new["f20_evidence"], new["add_4_5"]) == ("", "3", 'Audit; "20"', "0.25")
    assert [float(new[f"b{line.factor}"]) for line in custom.result.factors] == [
        float(line.score) for line in custom.result.factors
    ]
    own = custom.scheme.parsed.by_number[2].option(3).score
    assert float(new["replace_1_2"]) == pytest.approx(float(new["b2"]) - own) != 0
    for row in (old, new):
        terms = [float(cell) for name, cell in row.items() if cell and re.fullmatch(r"b\d+|add_.*", name)]
        assert sum(terms) == pytest.approx(float(row["sum"]))
    assert (old["complete"], new["complete"]) == ("true", "false")


def test_the_released_columns_keep_their_places_in_any_scheme(api, assessor, task, custom):
    header = content(api, "calibration/export.csv").decode().splitlines()[0].split(",")
    assert header[6:37] == [*(f"{letter}{n}" for letter in "fb" for n in range(1, 16)), "log10_probability"]
    assert header[51:67] == ["updated_at", *(f"f{n}_evidence" for n in range(1, 16))]
    assert "f20" in header[67:]


def test_the_long_form_adds_up(api, assessment, custom):
    long = rows(api, "assessments.csv?layout=long")
    for each, count in ((assessment, 20), (custom, 21)):
        terms = [row for row in long if row["assessment"] == str(each.pk)]
        assert len(terms) == count
        assert sum(float(row["contribution"]) for row in terms) == pytest.approx(float(each.result.exponent))
    assert list(long[-1].values())[-8:] == ["add", "5", "5", "4", "4", "0.25", "", ""]
    assert list(long[3].values())[-8:] == ["factor", "4", "4", "", "", "-0.5", "-0.5", "Report 4"]


@pytest.mark.parametrize("dialect", ["standard", "excel-nl"])
def test_the_rows_of_one_scheme_can_be_scored_again(api, observe, assessment, custom, dialect):
    observe(1000, 2)
    for each in (assessment, custom):
        file = content(api, f"exports/assessments.csv?scheme={each.scheme_id}&dialect={dialect}")
        assert [task.result for task in read_score_sheet(file, "x.csv", each.scheme.parsed).tasks] == [each.result]


def test_dutch_excel_in_the_long_form(api, assessor, task):
    drafts.start_assessment(actor=assessor, task=task, answers={4: {"option": 4, "evidence": "=1;2"}})
    text = content(api, "exports/assessments.csv?layout=long&dialect=excel-nl").decode()
    assert text.startswith("\ufeffassessment;")
    assert list(csv.reader(io.StringIO(text), delimiter=";"))[4][-3:] == ["-0,5", "-0,5", "'=1;2"]


def test_observations_are_summed_up_and_listed(api, observe, assessment):
    for counts in ((1000, 1), (1000, 1)):
        observe(*counts)
    observe(50_000, 0, kind="monte_carlo")
    observe(probability=1e-3)
    observe(probability=1e-5)
    observe(10, 10, module_version="0.9")
    (row,) = rows(api)
    expected = {"observations": "5", "field_demands": "2000", "field_failures": "2", "contradicted": "true"}
    assert {name: row[name] for name in expected} == expected
    assert float(row["expert_probability"]) == pytest.approx(1e-4)
    listed = rows(api, "observations.csv")
    assert (len(listed), listed[2]["estimate"], listed[2]["probability"]) == (6, "", "")
    assert float(listed[2]["high"]) == float(row["monte_carlo_high"]) == pytest.approx(5.99e-5, rel=1e-3)


def test_filters(api, observe, assessor, module, approved):
    observe(10, 0)
    observe(10, 0, task=software.create_task(actor=assessor, module=module, name="Never assessed"))
    today, day = timezone.localdate(approved.created_at), timedelta(1)
    for query, counts in {
        f"project={approved.project_id}": (1, 2),
        "status=approved": (1, 1),
        "status=draft": (0, 0),
        f"date_from={today}&date_to={today}": (1, 1),
        f"date_from={today + day}": (0, 0),
        f"date_to={today - day}": (0, 0),
        "archived=true": (0, 0),
    }.items():
        assert tuple(len(rows(api, f"{name}.csv?{query}")) for name in ("assessments", "observations")) == counts, query


@pytest.mark.parametrize(
    "query",
    ["pseudonymized=true", "pseudonymised=", "scheme=999", "status=draft&status=approved", "date_from=3-4-2020"],
)
def test_an_unclear_request_is_refused(api, assessment, query):
    assert api.get(f"exports/assessments.csv?{query}").status_code == 400


def test_the_pseudonymised_form(api, observe, assessor, module, custom, settings):
    software.update_module(actor=assessor, module=module, supplier="Acme")
    observe(10, 0, period_start=timezone.localdate())
    names = ("assessments.csv?", "assessments.csv?layout=long&", "observations.csv?")
    wide, long, observed = tables = [rows(api, f"{name}pseudonymised=true") for name in names]
    for table in tables:
        assert not re.search(r"(?i)barrier|valve|acme|audit|report|logbook|_id'|\d{4}-\d\d-\d\d", str(table))
    for column in ("project", "module", "task", "module_version"):
        (pseudonym,) = {row[column] for row in wide + long + observed}
        assert re.fullmatch(r"[a-z]+-[0-9a-f]{16}", pseudonym)
    assert "topaas-2011 v1" in {row["scheme"] for row in wide}
    settings.SECRET_KEY = "another server"
    assert rows(api, "observations.csv?pseudonymised=true")[0]["task"] != observed[0]["task"]


def test_the_order_of_the_rows_does_not_give_the_ids_away(api, observe):
    for demands in range(1, 16):
        observe(demands, 0)
    pseudonyms = [row["observation"] for row in rows(api, "observations.csv?pseudonymised=true")]
    assert len(set(pseudonyms)) == 15
    assert pseudonyms == sorted(pseudonyms)


def test_the_workbook_and_the_manual_explain_every_column(api, observe, custom):
    observe(10, 0, period_start=timezone.localdate())
    used = set()
    for query in ("", "layout=long", "pseudonymised=true", "layout=long&pseudonymised=true"):
        book = load_workbook(io.BytesIO(content(api, f"exports/assessments.xlsx?{query}")))
        columns = [(name, cell.value) for name in ("assessments", "observations") for cell in book[name][1]]
        assert [(sheet, column) for sheet, column, meaning in book["dictionary"].values if meaning][1:] == columns
        assert book["assessments"].max_row == 1 + len(rows(api, f"assessments.csv?{query}"))
        used |= {entry_for(column) for _sheet, column in columns}
    manual = (Path(__file__).parents[2] / "docs/exports.md").read_text("utf-8").partition("## Data dictionary")[2]
    assert used == MEANINGS.keys()
    assert used - set(re.findall(r"`(\w+)`", manual)) == set()


def test_too_large_a_workbook_is_refused_before_it_is_logged(pages, assessment, monkeypatch):
    monkeypatch.setitem(files.XLSX_ROWS_IN_A_REQUEST, "long", 19)
    assert "sheet of 20 rows, and the limit for XLSX is 19" in pages.get("/export/?table=long&format=xlsx").text
    assert not LogEntry.objects.filter(action="export.calibration").exists()


def test_the_page(pages, assessment):
    assert f'value="{assessment.project_id}" selected' in pages.get(f"/export/?project={assessment.project_id}").text
    query = "/export/?table=wide&format=excel-nl&status=draft&pseudonymised=on&project="
    assert "ends before it starts" in pages.get(f"{query}&date_from=2020-02-02&date_to=2020-02-01").text
    assert content(pages, query).count(b";draft;") == 1
    entry = LogEntry.objects.get(action="export.calibration")
    assert entry.note == "topaas-assessments-pseudonymised.csv status=draft"
