"""A file from somebody else cannot steer the terminal in which it is read."""

import json

import pytest

from assessments.method.scheme_writing import scheme_data
from tests.awkward_text.formats import PARSERS
from tests.awkward_text.marks import Marks
from tests.maintenance.station import GENERATOR, station
from tests.schemes.building import SMALL
from topaas.cli import main
from topaas.tables.xlsx_writer import Sheet, xlsx_bytes

STORABLE = "a\x9b2J\u202eb"
"""Clears the screen, and reverses the rest of the line."""
RAW = "a\x1b[2J\x07\x9b2J\u202eb"


def sheet(header, *rows):
    return xlsx_bytes([Sheet("Tab", header.split(), rows)])


def scheme():
    data = scheme_data(SMALL) | {"name": STORABLE}
    data["matrices"][0]["reason"] = data["factors"][0]["title"] = {"en": STORABLE, "nl": STORABLE}
    return json.dumps(data).encode()


def network(**changes):
    content = json.dumps({"format": 1, "kind": "maintenance", "content": station() | changes})
    return content.replace(GENERATOR, json.dumps(STORABLE)[1:-1]).encode()


def tree(*events):
    return f"""<opsa-mef><define-fault-tree name="T">
        <define-gate name="top"><or><event name="{STORABLE}"/></or></define-gate>
        {"".join(f'<define-basic-event name="{one}"><float value="0.1"/></define-basic-event>' for one in events)}
        </define-fault-tree></opsa-mef>""".encode()


CASES = {
    "scores": ("score", sheet("module task f4 scheme", [RAW, RAW, 4, RAW]), 0),
    "scores refused": ("score", sheet("module task f4", ["M", "T", RAW]), 1),
    "a scheme's words": ("score --scheme scheme.json", sheet("module task f1 f2 scheme", ["M", "T", 3, 3, "x"]), 0),
    "tree": ("tree --cut-sets 5 --importance --gates", tree(STORABLE, STORABLE + "2"), 0),
    "tree refused": ("tree", tree(), 1),
    "tree sheet refused": ("tree", sheet("name kind inputs", ["top", "or", RAW]), 1),
    "plan": ("maintenance --kpi Drain --budget 1e6", network(), 0),
    "plan refused": ("maintenance --kpi Drain --budget 1e6", network(**{RAW: 1}), 1),
}


@pytest.fixture
def command(tmp_path, monkeypatch, capsys):
    def run(words, content):
        monkeypatch.chdir(tmp_path)
        (tmp_path / "scheme.json").write_bytes(scheme())
        (tmp_path / "file").write_bytes(content)
        return main([*words.split(), "file"]), *capsys.readouterr()

    return run


@pytest.mark.parametrize(("words", "content", "status"), CASES.values(), ids=CASES)
def test_tables_notes_and_errors_hold_no_control_code(command, words, content, status):
    ended, out, errors = command(words, content)
    assert (ended, "2J" in out + errors) == (status, True), out + errors
    assert set(out + errors) & set("\x1b\x07\x9b\u202e") == set()


@pytest.mark.parametrize("dialect", ["standard", "excel-nl"])
def test_scores_as_csv_hold_no_formula(command, dialect):
    marks = Marks()
    rows = ([marks.long(f"module {row}"), marks.long(f"task {row}"), 4] for row in range(3))
    out = command(f"score --format csv --dialect {dialect}", sheet("module task f4", *rows))[1]
    found = [one[:2] for cell in PARSERS["text/csv"](out.encode()) for one in marks.found_in(cell)]
    assert found == [(label, "whole") for label in marks.texts]
