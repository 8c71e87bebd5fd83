"""SCRAM finds our figures in what we write, and we find its figures in what it reads."""

import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest

from faulttree.engine.problems import ModelError
from faulttree.formats import read_mef as read_fault_tree
from faulttree.studies.event_tree.mef import has_event_tree, read_mef, write_mef
from tests.event_trees.building import by_name, compiled, event_tree, figures, model, result_of, states, task
from tests.event_trees.test_models_as_branches import in_group, train
from tests.programs import not_installed
from tests.trees.building import fixed

EXAMPLES = Path("/usr/share/scram/input")
KNOWN = figures(train("x"), train("y"), in_group("a"), in_group("b"), claims=[0.01])
LEVEL = states("Water level", **{"low tide": 0.7, "high": 0.2, "1 in 10": 0.1})
PUMP = fixed("Pump <1>", 0.1) | {
    "failure_label": "Stays off",
    "cases": [{"when": {"Water level": "1 in 10"}, "kind": "fixed", "probability": 0.4}],
}
AFTER = ("Pump <1>", "fine", ("A", ("B", "fine", "loss"), ("B", ("T", "fine", "loss"), "loss")))
QUESTIONS = [LEVEL, PUMP, model("A", 1), model("B", 2), task("T", 1)]
MIXED = event_tree(QUESTIONS, ("Water level", "fine", AFTER, AFTER), probability=0.05, damage_unit="€")
GROUPED = event_tree([model("A", 3), model("B", 4)], ("A", "fine", ("B", "fine", "loss")), frequency=0.5)


@pytest.fixture
def by_scram():
    if not shutil.which("scram"):
        not_installed("scram")

    def run(*paths):
        command = ["scram", "--bdd", "--probability", "true", "--ccf", "true", *paths]
        done = subprocess.run(command, capture_output=True, text=True, timeout=60, check=False)
        assert done.returncode == 0, done.stderr
        return {
            one.get("name"): float(one.get("value")) for one in ElementTree.fromstring(done.stdout).iter("sequence")
        }

    return run


def all_unwanted(content):
    return content | {"outcomes": [{**outcome, "unwanted": True} for outcome in content["outcomes"]]}


@pytest.mark.parametrize(("content", "factor"), [(MIXED, 1), (GROUPED, 1), (GROUPED | {"frequency": 12}, 12)])
def test_scram_gives_our_sequences_and_so_does_the_file_read_back(content, factor, by_scram, tmp_path):
    ours, written = result_of(content, KNOWN), write_mef(compiled(content, KNOWN), "About")
    (tmp_path / "tree.xml").write_bytes(written)
    theirs = {name: factor * value for name, value in by_scram(tmp_path / "tree.xml").items()}
    assert theirs == pytest.approx(by_name(ours), rel=1e-5, abs=0)
    assert (b"Multiply" in written) == (factor > 1)
    again = result_of(read_mef([(written, "tree.xml")]).content)
    assert by_name(again) == pytest.approx(by_name(ours), rel=1e-12, abs=0)
    assert again["event_tree"]["risk"] == pytest.approx(ours["event_tree"]["risk"], rel=1e-12)
    assert again["event_tree"]["per_year"] == ("frequency" in content)


def test_a_tree_of_numbers_reads_back_equal():
    after = ("Pump <1>", "fine", "loss")
    shape = ("Water level", after, after, after)
    tree = compiled(event_tree([LEVEL, PUMP], shape, frequency=3, damage_unit="€", mission_time=24, error_factor=3))
    assert read_mef([(write_mef(tree), "tree.xml")]) == (tree.source.as_data(), ())


def test_a_task_that_comes_back_as_a_number_is_noted():
    notes = read_mef([(write_mef(compiled(MIXED, KNOWN)), "tree.xml")]).notes
    assert [note.code for note in notes] == ["unlinked"]


@pytest.mark.parametrize(
    "names",
    [
        ["EventTrees/bcd.xml"],
        ["EventTrees/attack.xml"],
        ["EventTrees/gas_leak/gas_leak_reactive.xml"],
        ["TwoTrain/event_tree.xml", "TwoTrain/two_train.xml"],
    ],
)
def test_we_give_scrams_figures_for_its_examples(names, by_scram):
    paths = [EXAMPLES / name for name in names]
    if not paths[0].exists():
        pytest.skip("SCRAM's examples are not installed")
    content, _notes = read_mef([(path.read_bytes(), path.name) for path in paths])
    assert by_name(result_of(all_unwanted(content)), "outcomes") == pytest.approx(by_scram(*paths), rel=1e-5)


def formula(inner):
    return f"<collect-formula>{inner}</collect-formula>"


def number(value):
    return f'<collect-expression><float value="{value}"/></collect-expression>'


X, Y = '<basic-event name="x"/>', '<basic-event name="y"/>'
EITHER, GOOD, BAD = f"<or>{X}{Y}</or>", '<sequence name="Good"/>', '<sequence name="Bad"/>'


def fork(upper, lower, event="F"):
    paths = f'<path state="success">{upper}</path><path state="failure">{lower}</path>'
    return f'<fork functional-event="{event}">{paths}</fork>'


def file(start, definitions="", more=""):
    return f"""<opsa-mef>
<define-initiating-event name="I" event-tree="T"/>{more}
<define-event-tree name="T"><define-functional-event name="F"/><define-functional-event name="G"/>
<define-sequence name="Good"/><define-sequence name="Bad"/>{definitions}
<initial-state>{start}</initial-state></define-event-tree>
<model-data><define-basic-event name="x"><float value="0.1"/></define-basic-event>
<define-basic-event name="y"><float value="0.2"/></define-basic-event></model-data></opsa-mef>""".encode()


def test_an_initiator_that_a_branch_shares_a_bypass_and_a_named_branch(by_scram, tmp_path):
    named = f'<define-branch name="B">{fork(formula(f"<not>{X}</not>") + GOOD, formula(X) + BAD, "G")}</define-branch>'
    bypass = '<fork functional-event="F"><path state="bypass"><branch name="B"/></path></fork>'
    (path := tmp_path / "tree.xml").write_bytes(file(formula(EITHER) + bypass, named))
    content, notes = read_mef([(path.read_bytes(), "tree.xml")])
    assert by_name(result_of(all_unwanted(content))) == pytest.approx({"Good": 0.18, "Bad": 0.1}) == by_scram(path)
    assert [note.code for note in notes] == ["nothing_unwanted"]


def test_an_initiator_above_one_is_a_frequency():
    content, _notes = read_mef([(file(number(4) + fork(number(0.75) + GOOD, number(0.25) + BAD)), "tree.xml")])
    assert (content["frequency"], by_name(result_of(all_unwanted(content)))) == (4, {"Good": 3, "Bad": 1})


SOUND = fork(number(0.9) + GOOD, number(0.1) + BAD)


@pytest.mark.parametrize(
    ("content", "line", "words"),
    [
        (file(f'<rule name="r"/>{SOUND}'), 5, "<rule> is not supported"),
        (file(f'<set-house-event name="h"/>{SOUND}'), 5, "<set-house-event> is not supported"),
        (file(f"<if/>{SOUND}"), 5, "<if> is not supported"),
        (file(SOUND, more='<define-rule name="r"/>'), 2, "<define-rule> is not supported"),
        (
            file('<sequence name="L"/>', '<define-sequence name="L"><event-tree name="T"/></define-sequence>'),
            4,
            "<event-tree> is not supported",
        ),
        (file(fork(number(0.9) + GOOD, number(0.2) + BAD)), 5, "sum to 1, not 1.1"),
        (file(fork(number(1.5) + GOOD, number(-0.5) + BAD)), 5, "between 0 and 1"),
        (file(fork(GOOD, formula(X) + BAD)), 5, "overlap or leave a gap"),
        (file(fork(formula(f"<not>{Y}</not>") + GOOD, formula(X) + BAD)), 5, "overlap or leave a gap"),
        (file(fork(number(0.9) + GOOD, number(0.1) + SOUND)), 5, "comes twice"),
        (file('<branch name="B"/>', '<define-branch name="B"><branch name="B"/></define-branch>'), 4, "back to itself"),
        (file('<sequence name="Other"/>'), 5, "“Other” is not defined"),
        (file(number(0.5)), 5, "must end in"),
    ],
)
def test_what_is_not_supported_is_refused_by_name_and_line(content, line, words):
    with pytest.raises(ModelError) as caught:
        read_mef([(content, "tree.xml")])
    assert str(caught.value).startswith(f"tree.xml, line {line}: ")
    assert words in str(caught.value)


def test_one_of_several_initiators_must_be_chosen():
    files = [(file(SOUND, more='<define-initiating-event name="J" event-tree="T"/>'), "tree.xml")]
    with pytest.raises(ModelError, match="one of: I, J"):
        read_mef(files)
    assert read_mef(files, initiator="J").content["initiator"] == "J"


def test_the_reader_of_fault_trees_points_to_the_app():
    assert has_event_tree([(file(SOUND), "tree.xml")])
    assert not has_event_tree([(b"<opsa-mef/>", "tree.xml"), (b"name,kind", "tree.csv")])
    with pytest.raises(ModelError, match="as an event tree in the app"):
        read_fault_tree(file(SOUND), "tree.xml")
