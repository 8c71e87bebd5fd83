"""What an earlier release accepted."""

import json

import pytest

from faulttree.formats import read_sheet
from topaas.cli import main
from topaas.tables import TableError

HEADINGS = "Norm,Initials,initial_state,normal position,plan,planned_date,downtime,onderhoud,leeftijd,mean,shape,scale"


def test_columns_that_only_resemble_the_newer_ones_are_passed_over():
    model = read_sheet(f"name,kind,inputs,probability,{HEADINGS}\ntop,or,a\na,fixed,,0.1\n".encode(), "t.csv")
    assert "were not read" in model.warnings[-1].message


def test_an_age_beside_a_lifetime_is_not():
    with pytest.raises(TableError, match="initial_age"):
        read_sheet(b"name,kind,inputs,weibull_shape,weibull_scale,age\ntop,or,a\na,mission,,2,1e5,5e4\n", "t.csv")


def test_the_format_option_may_still_be_shortened(tmp_path, capsys):
    (tmp_path / "t.csv").write_text("name,kind,inputs,probability\ntop,or,a\na,fixed,,0.1\n")
    assert main(["tree", str(tmp_path / "t.csv"), "--form", "json"]) == 0
    assert json.loads(capsys.readouterr().out)["tops"][0]["probability"] == 0.1
