import math

import pytest

from faulttree.engine import analyse
from faulttree.formats import write_mef
from tests.faulttree.formats.snippets import A, contents, event, fault, gate, parameter, read, tree

RATE, TIME, MISSION = '<parameter name="rate"/>', '<parameter name="time"/>', "<system-mission-time/>"


def number(value: float) -> str:
    return f'<float value="{value}"/>'


def model_text(expression: str, rate: float = 0.1, unit: str = "years-1") -> str:
    return tree(
        gate("top", A),
        event("a", expression),
        parameter("rate", number(rate), unit),
        parameter("time", number(2), "years"),
    )


@pytest.mark.parametrize(
    ("rate", "unit", "time", "failures"),
    [
        (0.1, "years-1", MISSION, 0.1),
        (0.1, "years-1", TIME, 0.2),
        (500, "fit", MISSION, 500e-9 * 8760),
        (1e-5, "hours-1", TIME, 1e-5 * 17520),
    ],
)
def test_declared_units_are_converted_once(rate, unit, time, failures):
    model = read(model_text(f"<exponential>{RATE}{time}</exponential>", rate, unit))
    assert analyse(model, mission_time=8760).tops[0].probability == pytest.approx(1 - math.exp(-failures), rel=1e-12)
    assert "unit_converted" in [warning.code for warning in model.warnings]
    assert contents(read(write_mef(model))) == contents(model)


@pytest.mark.parametrize(
    "expression",
    [
        f"<exponential>{RATE}{number(1)}</exponential>",  # one year, or one hour?
        f"<exponential>{number(0.1)}{TIME}</exponential>",
        f"<exponential><div>{RATE}{number(8760)}</div>{MISSION}</exponential>",  # converted by hand
        f"<exponential>{TIME}{MISSION}</exponential>",
        f"<mul>{RATE}{MISSION}</mul>",
        RATE,
        f'<exponential>{RATE}<system-mission-time unit="years"/></exponential>',
        f'<exponential><parameter name="rate" unit="hours-1"/>{MISSION}</exponential>',
    ],
)
def test_a_unit_in_doubt_is_refused(expression):
    problem = fault(model_text(expression))
    assert (problem.code, problem.place) == ("unit", "m.xml, line 3")


def test_a_parameter_in_years_cannot_rest_on_the_mission_time():
    assert fault(tree(gate("top", A), event("a"), parameter("time", MISSION, "years"))).code == "unit"
