"""Worked systems from M. van den Boomen's handbooks and IEC 61078."""

from faulttree.engine import Component


def hidden(rate, interval, duration=0, repair=0, **more):
    figures = {"test_interval": interval, "test_duration": duration, "repair_time": repair}
    return Component("hidden", failure_rate=rate, **figures, **more)


def revealed(rate, repair, **more):
    return Component("revealed", failure_rate=rate, repair_time=repair, **more)


def on_demand(probability, interval, duration=0, repair=0):
    figures = {"test_interval": interval, "test_duration": duration, "repair_time": repair}
    return Component("on_demand", probability=probability, **figures)


def lasting(rate):
    return Component("mission", failure_rate=rate)


REPEATED_GATES = {
    "top": "and G2 G3",
    "G2": "or B1 G4 B3",
    "G3": "or B2 G4 B3",
    "G4": "or B4 G5 B3",
    "G5": "and G6 G7",
    "G6": "or B5 B6",
    "G7": "or B7 B6",
}
REPEATED_EVENTS = {
    **dict.fromkeys(("B1", "B2"), hidden(1e-5, 730, 1, 10)),
    **dict.fromkeys(("B5", "B7"), hidden(1e-5, 2190, 5, 2)),
    **dict.fromkeys(("B3", "B6"), revealed(1e-6, 10)),
    "B4": on_demand(1e-4, 2190, 0, 1),
}
TWO_PAIRS_GATES = {"top": "or first second", "first": "and A C", "second": "and B D"}
TWO_PAIRS_EVENTS = {
    name: Component("revealed", mtbf=mtbf, repair_time=repair)
    for name, mtbf, repair in (("A", 26280, 24), ("B", 17520, 48), ("C", 35040, 32), ("D", 8760, 12))
}


def nodes_of(gates, events):
    nodes = [{"name": name, "kind": text.split()[0], "inputs": text.split()[1:]} for name, text in gates.items()]
    given = {
        name: {key: value for key, value in vars(one).items() if value is not None} for name, one in events.items()
    }
    return nodes + [{"name": name, **figures} for name, figures in given.items()]
