"""One invented model of each kind, with every sort of reference and of cell."""

from tests.maintenance.station import station, with_task
from tests.trees.building import fixed, gate


def contents(task, other_task, component, model):
    leaf = {"name": "=control", "kind": "task", "task": task, "host": component}
    twin = {"name": "101", "kind": "task", "task": other_task}
    pump = {"name": "pump; north", "kind": "component", "component": component}
    settings = {"mission_time": 24, "diverse": [{"name": "both", "tasks": [task, other_task], "beta": 0.1}]}
    lifetime = {"operator": "exponential", "arguments": [{"parameter": "rate"}, "mission-time"]}
    states = [{"name": "low", "probability": 0.75}, {"name": "high", "probability": 0.25}]
    return {
        "tree": {
            "nodes": [
                gate("top", "atleast", "=control", "101", "pump; north", "wear", "a", "b", "on", k=2),
                leaf,
                twin,
                pump,
                {
                    "name": "wear",
                    "kind": "expression",
                    "expression": lifetime,
                    "attributes": [{"name": "x", "value": "1"}],
                },
                *({"name": name, "kind": "member"} for name in "ab"),
                {"name": "on", "kind": "house", "probability": 0},
            ],
            "parameters": [{"name": "rate", "expression": 1e-5}],
            "ccf_groups": [
                {"name": "ab", "model": "beta-factor", "members": ["a", "b"], "probability": 0.01, "factors": [0.1]}
            ],
            "formulas": "pairs",
            **settings,
        },
        "block_diagram": {
            "nodes": [gate("all", "m_of_n", "=control", "101", "pump; north", m=2), leaf, twin, pump],
            **settings,
        },
        "bowtie": {
            "central_event": "Overflow",
            "causes": [{**fixed("Rain", 0.2), "barriers": ["=control", "101"]}],
            "barriers": [leaf, twin, pump],
            "consequences": [{"name": "Flood", "damage": 5000, "barriers": ["pump; north"]}],
            "escalations": [{"name": "Frost", "barrier": "pump; north", "factor": 1.5}],
            **settings,
        },
        "maintenance": with_task(station(budget=30_000), task, host=component),
        "event_tree": {
            "initiator": "Storm",
            "frequency": 2,
            "questions": [
                {"name": "task", "kind": "states", "states": states},
                {
                    "name": "model",
                    "kind": "model",
                    "model": model,
                    "cases": [{"when": {"task": "high"}, "kind": "task", "task": task}],
                },
            ],
            "sequences": [
                {"name": f"{level} {state}", "path": {"task": level, "model": state}, "outcome": outcome}
                for level in ("low", "high")
                for state, outcome in (("success", "dry"), ("failure", "wet"))
            ],
            "outcomes": [{"name": "dry", "damage": 0}, {"name": "wet", "damage": 1000, "unwanted": True}],
        },
    }
