"""A model of each kind in which every name and text is awkward. All figures are invented."""

from tests.maintenance.station import amounts
from tests.trees.building import gate


class Parts:
    """The same label is the same part within one model."""

    def __init__(self, marks, kind, tasks, component):
        self.marks, self.kind, self.tasks, self.component = marks, kind, tasks, component

    def __call__(self, label):
        return self.marks(f"{self.kind}: {label}")

    def described(self, label, **fields):
        return {"name": self(label), "description": self.marks.long(f"{self.kind}: about {label}"), **fields}

    def gate(self, label, kind, *inputs, **fields):
        return self.described(label) | gate(self(label), kind, *map(self, inputs), **fields)

    def leaves(self):
        attribute = {"name": self("attribute"), "value": self("attribute's value"), "type": self("attribute's type")}
        return [
            self.described("task", kind="task", task=self.tasks[0], host=self.component),
            self.described("twin", kind="task", task=self.tasks[1]),
            self.described("component", kind="component", component=self.component),
            self.described("figure", kind="fixed", probability=0.02, attributes=[attribute]),
        ]

    def settings(self):
        return {"diverse": [{"name": self("diverse versions"), "tasks": self.tasks, "beta": 0.1}]}


LEAVES = ("task", "twin", "component", "figure")


def tree(part, _model=None):
    law = {"operator": "exponential", "arguments": [{"parameter": part("parameter")}, "mission-time"]}
    group = {"model": "beta-factor", "members": [part("one"), part("other")], "probability": 0.01, "factors": [0.1]}
    return {
        "top": part("top"),
        "nodes": [
            part.gate("top", "or", "pair", "law"),
            part.gate("pair", "atleast", *LEAVES, "one", "other", k=2),
            *part.leaves(),
            part.described("law", kind="expression", expression=law),
            *(part.described(label, kind="member") for label in ("one", "other")),
        ],
        "parameters": [part.described("parameter", expression=1e-5)],
        "ccf_groups": [part.described("group", **group)],
        **part.settings(),
    }


def block_diagram(part, _model):
    def link(label, start, end, block):
        return part.gate(label, "link", block, start=start, end=end, direction="both_ways")

    return {
        "nodes": [
            part.gate("all", "series", "network", "vote"),
            part.gate("vote", "m_of_n", "task", "twin", m=1),
            part.gate("network", "network", "first", "second"),
            link("first", "in", part("point"), "component"),
            link("second", part("point"), "out", "figure"),
            *part.leaves(),
        ],
        **part.settings(),
    }


def bowtie(part, _model):
    return {
        "central_event": part("centre"),
        "causes": [part.described("cause", kind="fixed", probability=0.2, barriers=[part("task"), part("twin")])],
        "barriers": part.leaves(),
        "consequences": [part.described("consequence", damage=5000, barriers=[part("component")])],
        "escalations": [part.described("escalation", barrier=part("component"), factor=2, barriers=[part("figure")])],
        **part.settings(),
    }


def event_tree(part, model):
    own, levels = tree(part), [part("low"), part("high")]
    labels = {"success_label": part("success"), "failure_label": part("failure")}
    case = {"when": {part("level"): part("high")}, "kind": "node", "node": own.pop("top")}
    ends = [(level, state) for level in levels for state in ("success", "failure")]
    return own | {
        "initiator": part("initiator"),
        "initiator_node": part("figure"),
        "frequency": 2,
        "damage_unit": part("unit"),
        "questions": [
            part.described("level", kind="states", states=[{"name": one, "probability": 0.5} for one in levels]),
            part.described("barrier", kind="model", model=model, cases=[case], **labels),
        ],
        "sequences": [
            {
                "name": part(f"sequence {number}"),
                "path": {part("level"): level, part("barrier"): state},
                "outcome": part(f"after {state}"),
            }
            for number, (level, state) in enumerate(ends)
        ],
        "outcomes": [part.described("after success", damage=0), part.described("after failure", damage=1000)],
    }


def maintenance(part, _model):
    def component(label, provides, **fields):
        costs = {"downtime": 1, "repair_cost": 300}
        return {"name": part(label), **costs, "provides": amounts({part(provides): 1}), **fields}

    strategies = [
        {"name": part("waiting"), "mtbf": 100, "tasks_per_year": 0, "cost_per_task": 0},
        {"name": part("servicing"), "mtbf": 400, "tasks_per_year": 12, "cost_per_task": 900},
    ]
    pump = {"make": part("make"), "type": part("type"), "requires": amounts({part("order"): 1})}
    kpi = {"unplanned_downtime_cost": 2000, "planned_downtime_cost": 600, "budget": 1e5}
    return {
        "top": part("KPI"),
        "kpis": [{"name": part("KPI"), "requires": amounts({part("water"): 1}), **kpi}],
        "variables": [{"name": part("water"), "unit": part("unit")}, {"name": part("order")}],
        "components": [
            component("pump", "water", strategies=strategies, current_strategy=part("waiting"), **pump),
            component("task", "order", task=part.tasks[0], demands_per_day=1, host=part.component),
            component("twin", "order", task=part.tasks[1], demands_per_day=1),
        ],
        **part.settings(),
    }


BY_KIND = {make.__name__: make for make in (tree, block_diagram, bowtie, event_tree, maintenance)}
