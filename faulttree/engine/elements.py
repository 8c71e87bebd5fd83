"""What a model is made of. All times are in hours."""

from dataclasses import KW_ONLY, dataclass, field
from typing import Literal, get_args

from faulttree.engine.expressions import Expression

Operator = Literal["and", "or", "atleast", "not", "xor", "nand", "nor"]
OPERATORS: dict[str, Operator] = {name: name for name in get_args(Operator)}
ComponentKind = Literal["fixed", "revealed", "hidden", "on_demand", "mission"]
CcfModel = Literal["beta-factor", "MGL", "alpha-factor"]


@dataclass(frozen=True)
class Formula:
    """An argument is the name of a gate or event, a constant, or a nested formula. XOR is true for an odd number."""

    operator: Operator
    arguments: tuple["Argument", ...]
    k: int | None = None
    """For `atleast`: how many arguments must be true."""


Argument = str | bool | Formula


@dataclass(frozen=True)
class Attribute:
    name: str
    value: str
    type: str = ""


@dataclass(frozen=True)
class Element:
    name: str
    """Unique in the model. That of a private element is its whole path, as in `Plant.Pumps.valve`."""
    _: KW_ONLY
    label: str = ""
    attributes: tuple[Attribute, ...] = ()
    container: tuple[str, ...] = ()
    """The fault tree and the components within it that hold this element; empty for plain model data."""
    private: bool = False
    place: str = field(default="", compare=False)
    """Where it was read, for messages: "plant.xml, line 12"."""


@dataclass(frozen=True)
class Container(Element):
    """A MEF fault tree or, inside one, a component. It only groups elements, and `name` is its own short name."""


@dataclass(frozen=True)
class Gate(Element):
    formula: Argument


@dataclass(frozen=True)
class HouseEvent(Element):
    state: bool


@dataclass(frozen=True)
class Component:
    """How a piece of equipment fails. Each kind takes only the figures that it needs."""

    kind: ComponentKind
    _: KW_ONLY
    probability: float | None = None
    failure_rate: float | None = None
    mtbf: float | None = None
    repair_time: float | None = None
    test_interval: float | None = None
    test_duration: float | None = None
    planned_downtime: float | None = None
    """Hours per year, for any kind."""
    # A `mission` component takes the figures of one lifetime distribution; a failure rate is the exponential one.
    weibull_shape: float | None = None
    weibull_scale: float | None = None
    weibull_b: float | None = None
    """Instead of the scale: b in R = exp(−b·tᵃ), a being the shape."""
    gamma_shape: float | None = None
    gamma_scale: float | None = None
    normal_mean: float | None = None
    normal_deviation: float | None = None
    initial_age: float | None = None
    """At the start of the mission, when it is known to work."""


@dataclass(frozen=True)
class BasicEvent(Element):
    probability: Expression | Component


@dataclass(frozen=True)
class Parameter(Element):
    expression: Expression
    unit: str = ""


@dataclass(frozen=True)
class CcfGroup(Element):
    """Basic events that can fail from a common cause. The group defines them; they have no BasicEvent of their own."""

    model: CcfModel
    members: tuple[str, ...]
    probability: Expression
    """Of one member failing, from any cause."""
    factors: tuple[Expression, ...]
    """By level: β alone; for MGL levels 2, 3, …; for alpha factors levels 1, 2, …"""
