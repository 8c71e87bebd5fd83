"""The import, `topaas score` and tree sheets read a file alike, however it was saved."""

import json

import pytest

from tests.tables.files import SAMPLES, xlsx
from topaas.cli import main

SCORES = [["module", "task", "f4", "f5"], ["Pomp é", "Start", "4", "5"]]
SCORES_NL = ["Modulenaam", "Taak", "Factor 4", "F 5"]
TREE = [["name", "kind", "inputs", "k", "probability"], ["top", "atleast", "a b", "1", ""]]
TREE += [["a", "fixed", "", "", "0.5"], ["b", "fixed", "", "", "0.25"]]
TREE_NL = ["Naam", "Soort", "Ingangen", "K", "Kans"]


def text(rows, separator=","):
    return "".join(separator.join(row) + "\r\n" for row in rows)


def with_decimal_commas(rows):
    return [[f"{cell},0" if cell.isdigit() else cell.replace(".", ",") for cell in row] for row in rows]


SAVINGS = {
    **{
        encoding: lambda rows, _dutch, encoding=encoding: text([["Café"], *rows]).encode(encoding)
        for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252")
    },
    "tab": lambda rows, _dutch: text(rows, "\t").encode(),
    "sep line": lambda rows, _dutch: ("sep=;\n" + text(rows, ";")).encode(),
    "decimal commas": lambda rows, _dutch: text(with_decimal_commas(rows), ";").encode(),
    "4.0": lambda rows, _dutch: text([[f"{c}.0" if c.isdigit() else c for c in row] for row in rows]).encode(),
    "gaps": lambda rows, _dutch: "\n".join(text([["", row[0], "", *row[1:]]]) for row in rows).encode(),
    "capitals": lambda rows, _dutch: text([[f" {name.upper()} " for name in rows[0]], *rows[1:]]).encode(),
    "Dutch": lambda rows, dutch: text([dutch, *rows[1:]]).encode(),
    "xlsx": lambda rows, _dutch: xlsx(Sheet=[["Title"], [], *rows]),
}


@pytest.mark.parametrize("save", SAVINGS.values(), ids=SAVINGS)
def test_however_it_was_saved(save, send, tmp_path, capsys):
    def run(command, content):
        (file := tmp_path / "sheet.csv").write_bytes(content)
        main([command, str(file), "--format", "json"])
        return json.loads(capsys.readouterr().out)

    [scored] = run("score", save(SCORES, SCORES_NL))
    [row] = send(save(SCORES, SCORES_NL), preview=True).data["rows"]
    assert (scored["module"], row["subject"]) == ("Pomp é", "Pomp é / Start")
    assert scored["exponent"] == row["items"][-1]["values"]["exponent"] == "-1"  # −½ − ½
    assert run("tree", save(TREE, TREE_NL))["tops"][0]["probability"] == 1 - 0.5 * 0.75


@pytest.mark.parametrize("extension", ["xlsx", "ods", "xls"])
def test_workbooks_from_libreoffice(send, extension):
    rows = send((SAMPLES / f"examples.{extension}").read_bytes(), preview=True).data["rows"]
    assert [row["items"][-1]["values"]["exponent"] for row in rows] == ["-13/3", "-9/2"]
