import pytest

from faulttree.engine.elements import Attribute, CcfGroup, Container, Formula
from faulttree.engine.expressions import MissionTime, Operation, ParameterRef
from tests.faulttree.formats.snippets import HALF, A, B, event, fault, gate, parameter, read, tree


def group(model: str, factors: str, members: str = "abc") -> str:
    listed = "".join(f'<basic-event name="{name}"/>' for name in members)
    return (
        f'<define-CCF-group name="G" model="{model}"><members>{listed}</members>'
        f"<distribution>{HALF}</distribution>{factors}</define-CCF-group>"
    )


def factor(level: int, value: float = 0.1) -> str:
    return f'<factor level="{level}"><float value="{value}"/></factor>'


def component(name: str, *definitions: str, role: str = "private") -> str:
    return f'<define-component name="{name}" role="{role}">{"".join(definitions)}</define-component>'


@pytest.mark.parametrize(
    ("body", "formula"),
    [
        (A, "a"),
        ('<event name=" a " type="basic-event"/>', "a"),
        ('<constant value="true"/>', True),
        (f"<and>{A}<!-- why --><not>{B}</not></and>", Formula("and", ("a", Formula("not", ("b",))))),
        (f'<atleast min="2">{A}{B}</atleast>', Formula("atleast", ("a", "b"), 2)),
        (f"<imply>{A}{B}</imply>", Formula("or", (Formula("not", ("a",)), "b"))),
        (f"<iff>{A}{B}</iff>", Formula("not", (Formula("xor", ("a", "b")),))),
    ],
)
def test_formulas(body, formula):
    assert read(tree(gate("top", body), event("a"), event("b"))).gates[0].formula == formula


def test_labels_attributes_expressions_and_places():
    header = (
        '<label> Pump &amp; <![CDATA[<motor>]]> </label><attributes><attribute name="room" value="2"/></attributes>'
    )
    law = '<exponential><parameter name="rate"/><system-mission-time unit="hours"/></exponential>'
    model = read(tree(gate("top", A), event("a", header + law), parameter("rate", '<float value="1e-13"/>', "hours-1")))
    (pump,) = model.basic_events
    assert (pump.label, pump.attributes) == ("Pump & <motor>", (Attribute("room", "2"),))
    assert (pump.place, pump.container) == ("m.xml, line 3", ("T",))
    assert pump.probability == Operation("exponential", (ParameterRef("rate"), MissionTime()))
    assert (model.parameters[0].expression, model.parameters[0].unit) == (1e-13, "hours-1")


def test_a_house_event_without_a_state_is_false_with_a_warning():
    model = read(tree(gate("top", A), '<define-house-event name="a"/>'))
    assert model.house_events[0].state is False
    assert [warning.code for warning in model.warnings] == ["house_default"]


def test_a_repeated_argument_is_a_warning():
    model = read(tree(gate("top", f"<or>{A}{A}</or>"), event("a")))
    assert [(warning.code, warning.place) for warning in model.warnings] == [("repeated_argument", "m.xml, line 2")]


@pytest.mark.parametrize(
    ("definition", "code", "named"),
    [
        (event("b", ""), "no_probability", "“b”"),
        (event("b", HALF + HALF), "child_count", "holds 2"),
        (event("b", "0.5"), "stray_text", "0.5"),
        (event("b", "<label>x</label>0.5" + HALF), "stray_text", "0.5"),
        (event("b", "<label>x<b/></label>" + HALF), "unknown_element", "<b>"),
        (event("b", '<float valeu="0.5"/>'), "unknown_attribute", "valeu"),
        (event("b", '<flaot value="0.5"/>'), "unknown_element", "<float>?"),
        (event("b", more='rol="private"'), "unknown_attribute", "“rol”"),
        (event("b", more='role="Private"'), "bad_value", "Private"),
        *((event("b", f'<float value="{text}"/>'), "bad_number", text) for text in ("NaN", "INF", "0,5", "1_0")),
        *((event("b", f'<float value="{text}"/>'), "bad_number", text) for text in ("1e-400", "1e400")),
        (event("b", '<int value="0.5"/>'), "bad_number", "0.5"),
        (event("b", f"<exponential>{HALF}</exponential>"), "child_count", "<exponential>"),
        (event("b", '<parameter name="p"/>'), "undefined", "“p”"),
        (event("b", '<extern-function name="f"/>'), "unsupported", "<extern-function>"),
        (event("b", "<histogram/>"), "unsupported", "<histogram>"),
        (event("a"), "defined_twice", "“a”"),
        (gate("g", '<gate name="a"/>'), "wrong_type", "basic-event"),
        (gate("g", '<event name="a" type="house-event"/>'), "wrong_type", "house-event"),
        (gate("g", '<basic-event name="a" not="true"/>'), "unknown_attribute", "“not”"),
        (gate("g", f'<basic-event name="a">{HALF}</basic-event>'), "unknown_element", "<float>"),
        (gate("g", B), "undefined", "“b”"),
        (gate("g", ""), "child_count", "holds 0"),
        (gate("g", '<gate name="g"/>'), "cycle", "g → g"),
        (gate("g", f"<atleast>{A}</atleast>"), "missing_attribute", "“min”"),
        (gate("g", f'<or min="2">{A}</or>'), "unknown_attribute", "“min”"),
        (gate("g", f"<iff>{A * 3}</iff>"), "child_count", "<iff>"),
        (gate("g", f'<cardinality min="0" max="1">{A}</cardinality>'), "unsupported", "<cardinality>"),
        *((f'<define-{tag} name="x"/>', "unsupported", tag) for tag in ("event-tree", "substitution", "alignment")),
        ('<include file="other.xml"/>', "unsupported", "<include>"),
        (group("phi-factor", factor(1), "xy"), "bad_value", "phi-factor"),
        (group("MGL", f"<factors>{factor(2)}{factor(4)}</factors>", "xyz"), "ccf_level", "level 4"),
        (group("alpha-factor", f"<factors>{factor(2)}{factor(3)}</factors>", "xy"), "ccf_level", "level 2"),
        (group("beta-factor", factor(1), "xy"), "ccf_level", "level 1"),
        (group("beta-factor", "", "xy"), "child_count", "<factors>"),
    ],
)
def test_what_is_refused_by_name_and_line(definition, code, named):
    problem = fault(tree(gate("top", '<basic-event name="a"/>'), event("a"), definition))
    assert (problem.code, problem.place) == (code, "m.xml, line 4")
    assert named in problem.message


def test_ccf_factors_are_taken_by_level_not_by_position():
    model = read(tree(gate("top", A), group("MGL", f"<factors>{factor(3, 0.3)}{factor(2, 0.2)}</factors>")))
    assert model.ccf_groups == (CcfGroup("G", "MGL", ("a", "b", "c"), 0.5, (0.2, 0.3), container=("T",)),)


def test_private_names_are_found_locally_and_by_path():
    uses = "".join(f'<event name="{name}"/>' for name in ("a", "P.a", "T.Q.a", "P.g", "T.Q.b"))
    model = read(
        tree(
            gate("top", f"<or>{uses}</or>"),
            event("a"),
            component("P", event("a"), gate("g", A)),
            component("Q", event("a"), event("b", more='role="public"')),
        )
    )
    assert model.inputs == {"top": ["a", "T.P.a", "T.Q.a", "T.P.g", "b"], "T.P.g": ["T.P.a"]}
    assert Container("P", container=("T",), private=True) in model.containers


def test_members_of_a_group_in_a_private_component_are_private():
    model = read(tree(gate("top", '<event name="P.a"/>'), component("P", group("beta-factor", factor(3)))))
    assert model.ccf_groups[0].members == ("T.P.a", "T.P.b", "T.P.c")


def test_a_private_name_is_unknown_outside_its_container():
    assert fault(tree(gate("top", A), component("P", event("a")))).code == "undefined"
    assert "“T.a”" in fault(tree(event("a", more='role="private"'), component("P", gate("top", A)))).message


def test_a_public_name_that_an_outer_component_also_has_gives_a_warning():
    model = read(tree(event("a"), component("P", event("a"), component("Q", gate("g", A)))))
    assert model.inputs == {"T.P.Q.g": ["a"]}
    assert model.notes[0].code == "shadowed"


def test_a_public_name_cannot_pass_for_the_path_of_another_element():
    assert fault(tree(gate("top", A), event("a"), event("T.a"))).code == "defined_twice"
