import json
import os
import subprocess
import sys

import pytest

from topaas.cli import main
from topaas.home import fixtures_folder

PUMPS = fixtures_folder() / "pumping-station.csv"
TWO_OF_THREE = "name;kind;inputs;k;probability\ntop;atleast;a b c;2;\na;fixed;;;0,2\nb;fixed;;;0,2\nc;fixed;;;0,2\n"


@pytest.fixture
def tree(tmp_path, capsys):
    def run(*options, content=TWO_OF_THREE):
        (tmp_path / "tree.csv").write_text(content, encoding="utf-8")
        status = main(["tree", str(tmp_path / "tree.csv"), *map(str, options)])
        return status, *capsys.readouterr()

    return run


def test_json_has_only_what_was_asked_for(tree):
    plain = json.loads(tree("--format", "json")[1])
    assert plain == {"tops": [{"name": "top", "probability": pytest.approx(0.104), "exact": True}], "warnings": []}
    (top,) = json.loads(tree("--format", "json", "--cut-sets", 1, "--importance")[1])["tops"]
    assert (top["cut_set_count"], top["cut_sets_by_order"], len(top["cut_sets"])) == (3, {"2": 3}, 1)
    assert top["importance"]["a"] == pytest.approx(
        {"birnbaum": 0.32, "fussell_vesely": 8 / 13, "diagnostic": 9 / 13, "raw": 45 / 13, "rrw": 2.6}
    )


def test_the_table(tree):
    status, table, errors = tree("--cut-sets", 5, "--importance", "--gates", "--samples", 10)
    lines = [" ".join(line.split()) for line in table.splitlines()]
    assert (status, errors) == (0, "")
    assert {"Probability (exact) 0.104", "0.04 a, b", "a 0.32 0.615385 0.692308 3.46154 2.6", "top 0.104"} < set(lines)


def test_bounds_are_marked_and_rounded_outward(tree):
    status, table, errors = tree("--node-limit", 1)
    assert (status, "--node-limit" in errors) == (0, True)
    # 1 − 0.8² and 0.2², each widened for rounding.
    assert [line.split()[-1] for line in table.splitlines() if "NOT exact" in line] == ["0.360001", "0.0399999"]


def test_the_mission_time(tree):
    content = "name,kind,inputs,failure_rate\ntop,or,a,\na,mission,,1e-3\n"
    analysis = json.loads(tree("--format", "json", "--mission-time", "693,1472", content=content)[1])
    assert (analysis["tops"][0]["probability"], analysis["warnings"]) == (pytest.approx(0.5), [])
    assert "8760" in tree(content=content)[2].replace(",", "")


@pytest.mark.parametrize("option", ["--mission-time=8.760", "--mission-time=-1", "--cut-sets=1.5", "--time-limit=nan"])
def test_a_bad_option(tree, option):
    with pytest.raises(SystemExit, match="2"):
        tree(option)


def test_a_bad_figure_names_its_row_and_prints_no_result(tree):
    status, output, errors = tree(content=TWO_OF_THREE.replace("c;fixed;;;0,2", "c;fixed;;;80085"))
    assert (status, output, "tree.csv, row 5" in errors) == (1, "", True)


@pytest.mark.parametrize("name", ["copy.xml", "copy.xlsx"])
def test_export_never_overwrites(tree, tmp_path, capsys, name):
    assert [tree("--export", tmp_path / name)[0] for _ in range(2)] == [0, 1]
    main(["tree", str(tmp_path / name), "--format", "json"])
    assert json.loads(capsys.readouterr().out)["tops"][0]["probability"] == pytest.approx(0.104)


def test_it_starts_neither_django_nor_a_data_folder(tmp_path):
    script = "import sys; from topaas.cli import main; main(sys.argv[1:]); print('django' in sys.modules)"
    environment = os.environ | {"TOPAAS_HOME": str(tmp_path / "data"), "TOPAAS_LANGUAGE": "nl"}
    done = subprocess.run(
        [sys.executable, "-c", script, "tree", PUMPS], env=environment, capture_output=True, encoding="utf-8"
    )
    assert ("Topgebeurtenis" in done.stdout, done.stdout.split()[-1], (tmp_path / "data").exists()) == (
        True,
        "False",
        False,
    )
