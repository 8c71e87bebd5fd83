import csv
import io
import json
import subprocess
import sys
from pathlib import Path

import pytest

from tests.method.schemes import factor, scheme_data
from tests.tables.files import SAMPLES
from topaas.cli import main

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "fixtures" / "examples.csv"


@pytest.fixture
def score(tmp_path, capsys, monkeypatch):
    """Runs the command on a path or on a sheet's text; gives status, output and messages."""
    monkeypatch.chdir(tmp_path)

    def run(sheet, *options):
        if isinstance(sheet, str):
            Path("tasks.csv").write_text(sheet, encoding="utf-8")
            sheet = "tasks.csv"
        return main(["score", str(sheet), *options]), *capsys.readouterr()

    return run


def exponents(output):
    return [row["exponent"] for row in json.loads(output)]


def test_json_of_the_worked_examples(score):
    status, output, messages = score(EXAMPLES, "--format", "json")
    assert (status, messages, exponents(output)) == (0, "", ["-13/3", "-9/2"])
    valve = json.loads(output)[0]
    assert valve.pop("factors")[0] == {"factor": 4, "option": 4, "score": "-1/2"}
    assert valve == {
        "module": "Valve controller",
        "task": "Close valve",
        "exponent": "-13/3",
        "probability": pytest.approx(4.641588833612782e-05),
        "order": -4,
        "complete": True,
        "missing": [],
        "warnings": [],
        "corrections": [],
        "matrices": [],
    }


def test_table_shows_fractions_and_each_warning_under_its_row(score):
    lines = score(EXAMPLES.read_text("utf-8") + "Gate,Open,6" + "," * 14)[1].splitlines()
    assert lines[1].split()[-3:] == ["−4⅓", "4.6e-5", "−4"]
    assert lines[2].split()[-3:] == ["−4½", "3.2e-5", "−4"]
    assert lines[3].split() == ["Gate", "Open", "−3", "1.0e-3", "−3"]
    assert "2, 10, 11, 12, 14" in lines[4]


def test_csv_keeps_text_as_text_and_numbers_as_numbers(score):
    output = score("module,task,f1\n=A1,Open,6\n", "--format", "csv")[1]
    assert list(csv.reader(io.StringIO(output))) == [
        ["module", "task", "log10_probability", "probability", "order", "complete", "missing", "warnings"],
        ["'=A1", "Open", "-3.0", "0.001", "-3", "false", "f2 f10 f11 f12 f14", "incomplete"],
    ]


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_a_workbook_with_a_cover_a_title_and_a_formula_scores_like_the_csv(score, suffix):
    assert score(SAMPLES / f"examples.{suffix}") == score(EXAMPLES)


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_every_bad_cell_of_a_workbook_is_reported(score, suffix):
    status, output, messages = score(SAMPLES / f"faults.{suffix}")
    expected = [
        "row 2, column C (f1): This cell holds an error",
        "row 3, column D (f2): This cell holds an error",
        "row 4, column C (f1): This cell holds a date",
        "row 5, column D (f2): This cell is merged",
    ]
    if suffix == "xls":
        expected.append("row 6, column C (f1): This formula is empty")
    assert (status, output) == (1, "")
    for line, part in zip(messages.splitlines(), expected, strict=True):
        assert part in line


def test_all_bad_rows_are_reported_and_no_result_is_printed(score):
    sheet = "module,task,f1,f2\nA,good,3,3\nA,b,7,x\n,c,5,2\nA,d,3,3,3\n"
    status, output, messages = score(sheet)
    assert (status, output) == (1, "")
    assert [line.split(": ")[0] for line in messages.splitlines()] == [
        "tasks.csv, row 3, column C (f1)",
        "tasks.csv, row 3, column D (f2)",
        "tasks.csv, row 4, column A (module)",
        "tasks.csv, row 4, column D (f2)",
        "tasks.csv, row 5, column E",
    ]


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        *[(cell, "looks like a score") for cell in ("-½", "−1⅓", "-1/3", "1/2", "-0,5", "0.33", "-1", "-2.0")],
        *[(cell, "NVT marks an option") for cell in ("n.v.t.", "NVT", "n/a")],
        *[(cell, "not an option number") for cell in ("SIL 2", "-", "?", "3 4", "NaN", "TRUE", "²")],
        ("0", "has no option 0"),
        ("1-mrt", "date"),
        ("#N/A", "holds an error"),
    ],
)
def test_what_is_not_an_option_number_is_explained(score, cell, cause):
    status, _output, messages = score(f"module;task;f1\nA;b;{cell}\n")
    assert status == 1
    assert messages.startswith("tasks.csv, row 2, column C (f1): ")
    assert cause in messages


@pytest.mark.parametrize("heading", ["f5", "F 5", "f05", "Factor_5"])
def test_spellings_of_a_factor_column(score, heading):
    assert exponents(score(f"Module;Taak;{heading}\nA;b;5,0\n", "--format", "json")[1]) == ["-1/2"]


@pytest.mark.parametrize(
    ("heading", "cause"),
    [
        *[(heading, "has no factor") for heading in ("f16", "f0", "Factor 16", "f16_evidence")],
        *[
            (heading, "looks like a factor column")
            for heading in (
                "f1.1",
                "f1 (2)",
                "f1b",
                "ff1",
                "facotr 5",
                "f5 training",
                "fl0",
                "f1O",
                "g5",
                "5",
            )
        ],
    ],
)
def test_a_doubtful_factor_column_is_refused(score, heading, cause):
    status, _output, messages = score(f"module,task,f1,{heading}\nA,b,3,2\n")
    assert status == 1
    assert messages.startswith(f"tasks.csv, row 1, column D ({heading}): ")
    assert cause in messages


def test_absent_factors_and_unread_columns_get_a_note(score):
    status, output, messages = score("module,task,f1,f1 remarks,foo\nA,b,3,x,y\n", "--format", "json")
    assert (status, exponents(output)) == (0, ["-1/2"])
    assert "count as skipped: f2, f3," in messages
    assert "not read: f1 remarks, foo." in messages


@pytest.mark.parametrize(
    ("sheet", "cause"),
    [
        ("module,task,f1_evidence\nA,b,c\n", "no factor column"),
        ("module,task,f1\n", "no rows"),
        (Path("absent.csv"), "absent.csv: The file cannot be opened"),
        (Path(), "cannot be opened"),
    ],
)
def test_files_with_nothing_to_score(score, sheet, cause):
    status, output, messages = score(sheet)
    assert (status, output) == (1, "")
    assert cause in messages


@pytest.mark.parametrize(("scheme", "noted"), [("topaas-2011 v1", False), ("refit v2", True)])
def test_the_calibration_export_is_a_score_sheet(score, scheme, noted):
    numbers = range(1, 16)
    row = {"assessment": 1, "project": "P", "module": "A", "task": "b", "status": "draft", "scheme": scheme}
    row |= {f"f{n}": "" for n in numbers} | {"f14": 5} | {f"b{n}": -0.5 for n in numbers}
    row |= {"log10_probability": -2, "probability": 0.01} | {f"f{n}_evidence": "Log" for n in numbers}
    status, output, messages = score(f"{','.join(row)}\n{','.join(map(str, row.values()))}", "--format", "json")
    assert (status, exponents(output)) == (0, ["-2"])
    assert ("names the scheme" in messages, '"other_scheme"' in output) == (noted, noted)


def test_another_scheme_brings_its_own_factors(score):
    Path("own.json").write_text(json.dumps(scheme_data([factor(16, "0", "-1/4"), factor(40, "0", "-2")])))
    status, output, messages = score("module,task,f16,f40\nA,b,2,2\n", "--scheme", "own.json", "--format", "json")
    assert (status, messages, exponents(output)) == (0, "", ["-9/4"])
    assert "has no factor 1." in score(EXAMPLES, "--scheme", "own.json")[2]


def test_a_fault_in_the_scheme_names_its_file(score):
    Path("own.json").write_text("{")
    assert score(EXAMPLES, "--scheme", "own.json")[2].startswith("own.json: line 1, column 2")


def test_scoring_a_csv_loads_neither_django_nor_a_workbook_library():
    program = (
        "import sys; from topaas.cli import main; status = main(['score', sys.argv[1]]); "
        "print(status, {'django', 'python_calamine', 'xlrd'} & set(sys.modules))"
    )
    output = subprocess.check_output([sys.executable, "-c", program, EXAMPLES], cwd=ROOT, encoding="utf-8")
    assert output.splitlines()[-1] == "0 set()"
