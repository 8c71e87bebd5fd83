"""The parts of a common-cause group's definition."""

from dataclasses import dataclass

from faulttree.engine.elements import CcfModel
from faulttree.formats.mef import syntax
from faulttree.formats.mef.nodes import Node
from topaas.i18n import gettext as _

_MODELS: dict[str, CcfModel] = {name: name for name in ("beta-factor", "MGL", "alpha-factor")}
_PARTS = ("members", "distribution", "factors", "factor")


@dataclass(frozen=True)
class CcfParts:
    model: CcfModel
    members: list[Node]
    probability: Node
    factors: list[Node]
    """The expressions, by level."""


def first_level(model: CcfModel, members: int) -> int:
    return {"beta-factor": members, "MGL": 2, "alpha-factor": 1}[model]


def ccf_parts(group: Node, body: list[Node]) -> CcfParts:
    syntax.required(group, "model")
    model = _MODELS[syntax.choice(group, "model", _MODELS)]
    for node in body:
        if node.tag not in _PARTS:
            raise syntax.unexpected(node, _PARTS)
    parts = {node.tag.replace("factors", "factor"): node for node in body}
    if len(parts) != 3 or len(body) != 3 or not all(node.children for node in body):
        message = _("<%(tag)s> needs one each of <members>, <distribution> and <factors>, and none may be empty.")
        raise group.fault("child_count", message)
    members = _all("basic-event", parts["members"])
    for member in members:
        syntax.leaf(member, "name")
    distribution = parts["distribution"]
    syntax.allow(distribution)
    factors = [parts["factor"]] if parts["factor"].tag == "factor" else _all("factor", parts["factor"])
    return CcfParts(
        model, members, syntax.only(distribution, distribution.children), _by_level(factors, model, len(members))
    )


def _all(tag: str, parent: Node) -> list[Node]:
    syntax.allow(parent)
    for child in parent.children:
        if child.tag != tag:
            raise syntax.unexpected(child, (tag,))
    return parent.children


def _by_level(factors: list[Node], model: CcfModel, members: int) -> list[Node]:
    first = first_level(model, members)
    levels: list[int] = []
    for factor in factors:
        syntax.allow(factor, "level")
        following = levels[-1] + 1 if levels else first
        levels.append(syntax.whole_number(factor, "level") if "level" in factor.attributes else following)
    if model == "beta-factor" and levels == [2]:  # as β is numbered among the Greek letters
        levels = [first]
    ordered = sorted(zip(levels, factors, strict=True), key=lambda pair: pair[0])
    for expected, (level, factor) in enumerate(ordered, first):
        if level != expected:
            message = _(
                "This factor has level %(level)s where %(expected)s is due. Give each level once, without gaps."
            )
            raise factor.fault("ccf_level", message, level=level, expected=expected)
    return [syntax.only(factor, factor.children) for _level, factor in ordered]
