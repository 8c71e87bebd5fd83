from dataclasses import replace

import pytest
from hypothesis import given, settings

from faulttree.engine.elements import Attribute, BasicEvent, CcfGroup, Component, Formula, Gate, Parameter
from faulttree.engine.expressions import MissionTime, Operation, ParameterRef
from faulttree.engine.model import Model
from faulttree.engine.problems import ModelError
from faulttree.formats import read_sheet, write_mef, write_sheet
from faulttree.formats.sheet.writer import sheet_bytes
from tests.faulttree.formats.snippets import A, contents, event, fault, gate, read, tree
from tests.faulttree.formats.strategies import COMPONENTS, PROBABILITIES, by_truth_table, models

PUMP = BasicEvent("pump.A", Component("revealed", failure_rate=0.001, repair_time=24.0), label="one\ntwo")
SMALL = Model(gates=(Gate("top", Formula("atleast", ("pump.A", "1a"), 1)),), basic_events=(PUMP, BasicEvent("1a", 0.5)))
WITH_GROUP = Model(
    name="Plant 1",
    label="All of it",
    gates=(Gate("top", Formula("atleast", ("P/1", "P.1", "c"), 2)),),
    parameters=(Parameter("λ 1", Operation("lognormal-deviate", (1e-5, 3.0, 0.95)), unit="hours-1"),),
    ccf_groups=(
        CcfGroup(
            "all pumps",
            "MGL",
            ("P/1", "P.1", "c"),
            Operation("exponential", (ParameterRef("λ 1"), MissionTime())),
            (0.1, 0.3),
        ),
    ),
)


@settings(max_examples=100)
@given(models())
def test_mef_loses_nothing(model):
    again = read(write_mef(model))
    assert contents(again) == contents(model)
    assert again.notes == ()


def test_mef_keeps_groups_and_parameters():
    assert read(write_mef(WITH_GROUP)) == WITH_GROUP


@settings(max_examples=60)
@given(models(figures=COMPONENTS, nested=False, for_sheet=True))
def test_a_sheet_loses_nothing(model):
    assert read_sheet(write_sheet(model), "t.csv") == model


@settings(max_examples=60)
@given(models(figures=PROBABILITIES, for_sheet=True))
def test_nested_formulas_keep_their_meaning_in_a_sheet(model):
    assert by_truth_table(read_sheet(write_sheet(model), "t.csv")) == by_truth_table(model)


@pytest.mark.parametrize("dialect", ["standard", "excel-nl"])
def test_a_description_comes_back_without_the_guards_against_formulas(dialect):
    model = replace(SMALL, gates=(replace(SMALL.gates[0], label="-1 bar, +2 bar; =3 bar, costs € 100,-"),))
    assert read_sheet(sheet_bytes(model, drop_documentation=False, dialect=dialect), "t.csv").gates == model.gates


def test_names_stay_meaningful_and_unique():
    names = {"pump.A": "pump_A_2", "pump_A": "pump_A", "1a": "_1a", "P/1": "P_1", "pomp-één": "pomp-één"}
    events = tuple(BasicEvent(name, 0.1) for name in names)
    text = write_mef(Model(gates=(Gate("top", Formula("or", tuple(names))),), basic_events=events)).decode()
    assert [line.split('"')[1] for line in text.splitlines() if "<basic-event" in line] == list(names.values())


def test_a_private_name_does_not_capture_a_reference_to_a_public_one():
    inner = event("a") + gate("g", f'<and>{A}<event name="T.a"/></and>')
    model = read(tree(event("a"), f'<define-component name="P" role="private">{inner}</define-component>'))
    assert read(write_mef(model)).inputs == {"T.P.g": ["T.P.a", "a"]}


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        (b'<float value="24.0"/>', b'<float value="48.0"/>', "stale"),
        (b'repair-time" value="24.0"', b'repair-time" value="48.0"', "stale"),
        (b'repair-time" value="24.0"', b'repair-time" value="-1"', "bad_component"),
        (b"topaas-repair-time", b"topaas-repair-tiem", "unknown_attribute"),
        (b"topaas-kind", b"kind", "unknown_attribute"),
    ],
)
def test_a_component_edited_on_one_side_is_refused(old, new, code):
    assert fault(write_mef(SMALL).replace(old, new)).code == code


def test_an_edited_formula_name_or_label_outranks_its_attribute():
    edited = write_mef(SMALL).replace(b"or>", b"and>").replace(b"pump_A", b"motor").replace(b">one two", b">three")
    model = read(edited)
    assert model.gates[0].formula == Formula("and", ("motor", "1a"))
    assert model.basic_events[0].label == "three"
    assert [note.code for note in model.notes] == ["stale"] * 3


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"parameters": (Parameter("p", 1.0, unit="years"),)}, "“p”"),
        ({"parameters": (Parameter("p", float("nan")),)}, "“p”"),
        ({"parameters": (Parameter("p", ParameterRef("q")),)}, "“q”"),
        ({"attributes": (Attribute("topaas-name", "x"),)}, "“topaas-name”"),
    ],
)
def test_what_mef_cannot_hold(changes, named):
    with pytest.raises(ModelError, match=named):
        write_mef(replace(SMALL, **changes))


def test_what_a_sheet_cannot_hold():
    events = (BasicEvent("with space", 0.1), BasicEvent("sum", Operation("add", (0.1, 0.2))))
    with pytest.raises(ModelError) as caught:
        write_sheet(replace(WITH_GROUP, basic_events=events))
    named = [problem.message.split("“")[1].split("”")[0] for problem in caught.value.problems]
    assert named == ["λ 1", "all pumps", "sum", "with space", "Plant 1"]


def test_attributes_are_left_out_of_a_sheet_only_on_request():
    law = Operation("exponential", (1e-5, MissionTime()))
    model = Model(gates=(Gate("top", "a"),), basic_events=(BasicEvent("a", law, attributes=(Attribute("x", "1"),)),))
    with pytest.raises(ModelError, match="attributes of “a”"):
        write_sheet(model)
    lines = write_sheet(model, drop_documentation=True).decode().splitlines()
    assert lines == ["name,kind,inputs,failure_rate", "top,or,a,", "a,mission,,1e-05"]
