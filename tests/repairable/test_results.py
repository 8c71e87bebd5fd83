import json
import math

import pytest

from faulttree.dossier.results import result_blocks
from faulttree.engine import Limits
from faulttree.formats import write_sheet
from faulttree.jobs import job_of
from faulttree.reports.run import RunReport
from faulttree.services import components, studies
from faulttree.studies.jobs import perform
from faulttree.studies.merging import merge
from faulttree.studies.tree.reading import read_tree
from tests.faulttree.engine.trees import tree
from tests.repairable import systems
from tests.repairable.systems import hidden, lasting, nodes_of
from tests.trees.building import add_task, add_tree, fixed, gate, run_now, task_node
from topaas.cli import main
from topaas.pdf.content import Drawing

REPEATED = nodes_of(systems.REPEATED_GATES, systems.REPEATED_EVENTS)
FEW = {"samples": 100}


@pytest.fixture
def shown(client, assessor, project):
    def shown(nodes, **content):
        client.force_login(assessor)
        run = run_now(assessor, add_tree(assessor, project, nodes, **content), options=FEW)
        return client.get(run.get_absolute_url()).text, list(result_blocks(RunReport(run), reliable=True))

    return shown


@pytest.mark.parametrize(
    ("nodes", "content", "texts"),
    [
        (
            nodes_of(systems.TWO_PAIRS_GATES, systems.TWO_PAIRS_EVENTS),
            {},
            ["4.50043e-7", "10.1549", "Mean time between"],
        ),
        (REPEATED, {}, ["back each other up", "no failure rate: “B4”"]),
        (REPEATED, {"formulas": "pairs"}, ["Pairs tested one after the other: 3.58847e-4", "3.1788"]),
        (REPEATED, {"formulas": "first_order"}, ["First-order forms: 3.21873e-4", "With the default formulas"]),
    ],
)
def test_page_and_pdf_say_the_same(shown, nodes, content, texts):
    page, blocks = shown(nodes, **content)
    assert [text for text in texts if text not in page or text not in repr(blocks)] == []


def test_reliability_has_a_plot_and_its_numbers(shown):
    page, blocks = shown(nodes_of({"top": "and a b"}, dict.fromkeys("ab", lasting(1e-3))), mission_time=1000)
    assert f"{1 - (1 - math.exp(-1)) ** 2:.6f}" == "0.600424"
    assert all(text in page and text in repr(blocks) for text in ("0.600423", "1500", "Reliability over time"))
    assert "data:image/svg+xml" in page
    assert any(isinstance(block, Drawing) for block in blocks)


def test_the_reviewers_impact_and_the_band_follow_the_setting(assessor, project):
    task = add_task(assessor, project, "PLC", "Trip")
    nodes = [*nodes_of({"top": "and a b plc"}, dict.fromkeys("ab", hidden(1e-5, 1000))), task_node("plc", task)]
    run = run_now(assessor, add_tree(assessor, project, nodes, formulas="pairs"), options=FEW)
    job = job_of(run)
    instead = json.loads(json.dumps(job["figures"]))
    instead["tasks"][str(task.pk)]["decision_logic"] = 0.1
    (impact,) = perform({"comparisons": [{**job, "instead": instead}]}, Limits())["comparisons"]
    assert [impact[when]["probability"] for when in ("before", "after")] == pytest.approx([1e-4 / 3, 1e-5 / 3])
    assert run.result_data["tops"][0]["uncertainty"]["median"] == pytest.approx(1e-4 / 3)


def test_a_change_of_formulas_between_runs_is_said(assessor, project):
    study = add_tree(assessor, project, REPEATED)
    run_now(assessor, study, options=FEW)
    study = studies.update_study(actor=assessor, study=study, content={"nodes": REPEATED, "formulas": "pairs"})
    assert "different formulas" in RunReport(run_now(assessor, study, options=FEW)).movement


def test_an_export_says_that_it_does_not_follow_the_setting(client, assessor, project):
    client.force_login(assessor)
    study = add_tree(assessor, project, REPEATED, formulas="pairs")
    assert b"does not follow" in client.get(f"/api/v1/trees/{study.pk}/export.csv").getvalue()


def test_a_bowties_own_figures_follow_the_setting(assessor, project):
    figures = {"kind": "hidden", "failure_rate": 1e-5, "test_interval": 1000, "repair_time": 0}
    parts = [components.create_component(actor=assessor, project=project, name=name, **figures) for name in "ab"]
    barriers = [{"name": part.name, "kind": "component", "component": part.pk} for part in parts]
    content = {
        "central_event": "Leak",
        "causes": [{**fixed("Rust", 0.1), "barriers": ["a", "b"]}],
        "barriers": barriers,
    }
    study = studies.create_study(
        actor=assessor, project=project, kind="bowtie", name="Tank", content={**content, "formulas": "first_order"}
    )
    run = run_now(assessor, study, options=FEW)
    assert [run.probability, run.result_data["bowtie"]["central_event"]] == pytest.approx([2.5e-6] * 2)


def test_the_setting_survives_a_merge_and_is_absent_by_default():
    nodes = [gate("top", "or", "a"), fixed("a", 0.1)]
    base, chosen = (read_tree({"nodes": nodes, "formulas": one}).as_data() for one in ("default", "pairs"))
    assert "formulas" not in base
    merges = (merge(base, base, chosen), merge(base, chosen, base), merge(chosen, base, chosen))
    assert [read_tree(merged).formulas for merged, _clashes in merges] == ["pairs", "pairs", "default"]


def test_the_command(tmp_path, capsys):
    def output(model, *options):
        (path := tmp_path / "tree.csv").write_bytes(write_sheet(model))
        main(["tree", str(path), *options])
        return " ".join(capsys.readouterr().out.split())

    text = output(tree(systems.REPEATED_GATES, **systems.REPEATED_EVENTS), "--formulas", "pairs", "--reliability")
    assert "Probability 3.58847e-4 With the default formulas 3.1788" in text.replace(
        "0.000358847", "3.58847e-4"
    ).replace("0.00031788", "3.1788")
    assert "These events are repaired" in text
    text = output(tree({"top": "or a"}, a=lasting(1e-3)), "--reliability", "--mission-time", "1000")
    assert "Mean time to failure (hours) 1000" in text
    assert text.endswith("1000 0.367879 0.632121")
