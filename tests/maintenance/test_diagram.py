from itertools import combinations, pairwise, product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from assessments.dossier.export import project_dossier
from faulttree.diagram.base import Medium
from faulttree.diagram.maintenance.diagram import NetworkDiagram
from faulttree.diagram.shapes import Group, Path
from faulttree.diagram.svg import svg_file
from faulttree.studies.kinds import check_study, read_study
from tests.bowties.building import NOTHING
from tests.dossier.reading import Pdf
from tests.maintenance.plants import network, plant, ship, unit
from tests.maintenance.station import GENERATOR, add_station, station, with_task
from tests.trees.building import add_task, run_now
from topaas.notation import format_probability


def diagram_of(content, **options):
    return NetworkDiagram(check_study(read_study("maintenance", content), NOTHING), **options)


def drawn(diagram, number=1):
    return etree.fromstring(svg_file(diagram.picture(number, Medium(interactive=True)), ""))


def cards(svg):
    """By name, the text of each card."""
    nodes = svg.xpath("//*[@data-node][not(@data-elsewhere)]")
    return {node.get("data-node"): " ".join(node.xpath("*[local-name()='text']/text()")) for node in nodes}


def sheet(pages, study, query):
    answer = pages.get(f"/models/{study.pk}/diagram/?{query}", headers={"Accept": "application/json"})
    return etree.fromstring(answer.json()["svg"])


def test_each_kpi_has_a_sheet_with_its_own_demands():
    diagram = diagram_of(ship())
    sail, fire = cards(drawn(diagram, 1)), cards(drawn(diagram, 2))
    assert [diagram.title(number) for number in diagram.numbers] == ["Sheet 1: Sail", "Sheet 2: Fight fire"]
    assert set(fire) == {"Fight fire", "Water", "Fire pump", "Fuel", "Fuel pump"}
    assert (sail["Fuel"], fire["Fuel"]) == ("Fuel Needs 24 of 30", "Fuel Needs 1 of 30")
    assert sail["Power"] == "Power Needs 410 of 1200 kW ↻ In a loop"
    assert sail["Cooling pump"] == "Cooling pump 2.0e-2 · Wait"
    assert "↻10" in drawn(diagram).itertext()
    assert ("Fuel pump", "Component", [1, 2]) in diagram.index()


def test_a_run_adds_the_probability_of_each_shortage(pages, assessor, project):
    study = add_station(assessor, project, ship())
    found = cards(sheet(pages, study, f"run={run_now(assessor, study).pk}"))
    power = 1 - (1 - 0.1**2) * (1 - 1 / 50) * (1 - 1 / 200)
    assert f"Short: {format_probability(power)}" in found["Power"]
    assert "Short: 5.0e-3" in found["Fuel"]
    assert f"Fails: {format_probability(power + (1 - power) / 400**2)}" in found["Sail"]
    # Without power the pump stops, so the pump's own 0.02 would flatter it.
    assert f"Short: {format_probability(power)}" in found["Cooling"]


def test_software_is_marked_and_linked(pages, assessor, project):
    task = add_task(assessor, project, "PLC", "Start")
    svg = sheet(pages, add_station(assessor, project, with_task(station(), task.pk)), "sheet=1")
    assert cards(svg)["Control"] == "Control PLC / Start Demands per day: 24 ! Counts as 1 SW"
    assert svg.xpath("//*[@data-node='Control']/@href") == [task.get_absolute_url()]


def test_download_pdf_and_equivalent_tree(pages, assessor, project):
    study = add_station(assessor, project)
    run = run_now(assessor, study)
    download = etree.fromstring(b"".join(pages.get(f"/models/{study.pk}/diagram.svg?run={run.pk}").streaming_content))
    assert {"Drain", "Light", GENERATOR} <= set(cards(download))
    assert "Needs 20 of 40 l/s" in Pdf(project_dossier(actor=assessor, project=project)).text
    tree = cards(sheet(pages, study, f"run={run.pk}&view=tree"))
    assert "1.0e-3" in tree[GENERATOR]


def test_a_pick_tells_a_component_from_the_variable_of_its_name():
    content = network({"Run": {"Pump": 1}}, [unit("Pump", {"Pump": 1}), unit("Spare", {"Other": 1})])
    diagram = diagram_of(content)
    assert drawn(diagram).xpath("//@data-pick") == ["kpis:Run", "variables:Pump", "components:Pump"]
    assert "Not drawn, as no KPI relies on them: “Spare”." in diagram.remarks()


def test_a_widely_shared_variable_is_named_on_the_cards():
    svg = drawn(diagram_of(plant(100)))
    assert len(cards(svg)) == 1 + 503 + 202
    assert len(svg.xpath("//*[@data-node='Power'][@data-elsewhere]")) == 500


@pytest.mark.parametrize("shape", ["wide", "deep"])
def test_print_leaves_nothing_out_and_cuts_no_card(shape):
    chain = [unit(f"c{step}", {f"v{step}": 1}, {f"v{step + 1}": 1} if step < 59 else {}) for step in range(60)]
    content = plant(12) if shape == "wide" else network({"Run": {"v0": 1}}, chain)
    diagram = diagram_of(content, for_print=True)
    names = [name for number in diagram.numbers for name in cards(drawn(diagram, number))]
    assert sorted(names) == sorted(part["name"] for parts in content.values() for part in parts)
    for picture in (diagram.picture(number, Medium()) for number in diagram.numbers):
        assert picture.width < 1000
        assert all(0 <= top < bottom <= picture.height <= 1150 for _, top, _, bottom in geometry(picture)[0])


def geometry(picture):
    """The cards and the straight lines, each as left, top, right and bottom."""

    def bounds(steps, x, y):
        xs, ys = zip(*steps, strict=True)
        return x + min(xs), y + min(ys), x + max(xs), y + max(ys)

    (whole,) = picture.shapes
    groups = [shape for shape in whole.shapes if isinstance(shape, Group)]
    boxes = [bounds(group.shapes[0].shapes[0].steps, group.x, group.y + whole.y) for group in groups]
    paths = [shape for shape in whole.shapes if isinstance(shape, Path) and not shape.closed]
    return boxes, [bounds(pair, 0, whole.y) for path in paths for pair in pairwise(path.steps)]


def overlap(one, other):
    return all(one[low] < other[low + 2] - 0.01 and other[low] < one[low + 2] - 0.01 for low in (0, 1))


VARIABLES = st.sets(st.sampled_from("abcdef"), max_size=3)


@settings(max_examples=60, deadline=None)
@given(st.lists(st.tuples(VARIABLES, VARIABLES), min_size=6, max_size=12))
def test_any_network_shows_each_requirement_once_with_nothing_across_a_card(relations):
    components = [
        unit(
            f"c{index}",
            dict.fromkeys(sorted({"abcdef"[index % 6], *provides}), 10_000),
            {name: 100 + 10 * index + "abcdef".index(name) for name in sorted(requires)},
        )
        for index, (provides, requires) in enumerate(relations)
    ]
    diagram = diagram_of(network({"Run": {"a": 1, "b": 1}}, components))
    boxes, lines = geometry(diagram.picture(1, Medium()))
    assert not any(overlap(*pair) for pair in (*combinations(boxes, 2), *product(boxes, lines)))
    svg, (scope,) = drawn(diagram), diagram.tree.source.scopes
    labels = [text.strip("↻← ").split(" · ")[0] for text in svg.xpath("//*[local-name()='text']/text()")]
    for component in scope.components.values():
        places = len(svg.xpath("//*[@data-node=$name]", name=component.name))
        assert places == sum(one.name in scope.supplies for one in component.provides)
        assert all(labels.count(f"{one.amount:.0f}") == places for one in component.requires)
