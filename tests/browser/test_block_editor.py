from playwright.sync_api import expect

from faulttree.models import Study, StudyKind
from faulttree.services.studies import create_study
from tests.block_diagrams.building import fixed, group
from tests.browser.tree_steps import act, add_event, add_gate, expect_check, field, pick, row, save, select


def test_a_diagram_is_built_with_errors_at_their_fields(open_browser, assessor, project):
    content = {"nodes": [group("system", "series", "power"), fixed("power", 0.01)]}
    study = create_study(actor=assessor, project=project, kind=StudyKind.BLOCK_DIAGRAM, name="Plant", content=content)
    page = open_browser(assessor, f"/models/{study.pk}/edit/")
    add_gate(page, "system", "pumps", "m_of_n")
    field(page, "m").fill("3")
    add_event(page, "pumps", "a", "revealed", mtbf="1000", repair_time="10")
    add_event(page, "pumps", "b", "mission")
    expect(field(page, "weibull_shape")).to_be_hidden()
    page.locator("#node-form summary").click()
    field(page, "weibull_shape").fill("1,5")
    field(page, "weibull_scale").fill("50000")
    select(page, "pumps")
    expect(page.locator('.messages[data-path="node.m"]')).to_contain_text("the number of parts, 2. It is 3.")
    field(page, "m").fill("1")
    add_gate(page, "system", "ring", "network")
    act(page, "reuse")
    pick(page, "power")
    expect_check(page, "sound")
    expect(row(page, "link")).to_contain_text("in ↔ out")
    expect(page.locator(".diagram-canvas")).to_contain_text("1/2")
    page.locator('.diagram-canvas [data-pick="b"]').click()
    expect(field(page, "weibull_shape")).to_be_visible()
    expect(field(page, "weibull_shape")).to_have_value("1,5")
    save(page)
    nodes = {node["name"]: node for node in Study.objects.get().content["nodes"]}
    assert nodes["pumps"] == group("pumps", "m_of_n", "a", "b", m=1)
    assert (nodes["ring"]["inputs"], nodes["link"]["inputs"]) == (["link"], ["power"])
