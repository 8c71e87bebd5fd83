"""Recomputes the column “Ours” of docs/validation.md."""

import json
import unicodedata
from decimal import Decimal
from fractions import Fraction

from assessments.calibration.comparing import compare
from assessments.calibration.reference import reference_pairs
from assessments.method import builtin_scheme, score
from assessments.method.binomial import exact_interval
from assessments.method.scheme_file import BUILTIN_FILE
from faulttree.engine import analyse
from faulttree.engine.lifetimes import Exponential, Normal
from faulttree.engine.quantities import unavailability
from faulttree.studies.figures import Figures
from faulttree.studies.kinds import check_study, read_study
from faulttree.studies.reliability.lifetimes import conditional
from faulttree.studies.reliability.records import estimate
from tests.block_diagrams import building as diagrams
from tests.block_diagrams.test_figures import standby
from tests.bowties import building as bowties
from tests.bowties.test_redundancy import ask
from tests.event_trees import building as event_trees
from tests.examples import VALVE
from tests.faulttree.engine.trees import tree
from tests.library.test_records import GENERATOR, PUMP, SWITCHES
from tests.maintenance.networks import component, kpi, network, planned, strategy
from tests.manual.pages import ROOT, tables
from tests.method.schemes import SOBEK, load
from tests.repairable import systems
from tests.trees.building import fixed, gate

TABLES = list(tables("validation.md"))
ROWS = [row for header, *rows in TABLES if header[0] == "Case" for row in rows]


def closure(*copies):
    """INWIN is task 1, and PROCESS task 2."""
    tasks = [*(bowties.software(name, 1) for name in copies), bowties.software("PROCESS", 2)]
    nodes = [gate("top", "or", "INWIN", "PROCESS"), gate("INWIN", "and", *copies), *tasks]
    figures = Figures(floor=1e-5, tasks=dict.fromkeys((1, 2), bowties.task_figure(1e-5)))
    return analyse(check_study(read_study("tree", {"nodes": nodes}), figures).model).tops[0].probability


def from_the_report():
    as_in_the_example = json.loads(BUILTIN_FILE.read_bytes())
    as_in_the_example["factors"][9 - 1]["options"][4 - 1]["score"] = "-1/3"
    as_in_the_example["factors"][13 - 1]["options"][3 - 1]["score"] = "1/2"
    sobek, trend = score(builtin_scheme(), SOBEK), compare(reference_pairs()).trend
    return {
        "Report: n of the valve": score(builtin_scheme(), VALVE).exponent,
        "Report: n of the SOBEK": sobek.exponent,
        "Report: P": sobek.probability,
        "Report: its n": score(load(as_in_the_example), SOBEK).exponent,
        "Report: correlation": trend.r,
        "r of": trend.r,
        "r²": trend.r**2,
        "Slope": trend.slope,
        "Intercept": trend.intercept,
        "95% bound": exact_interval(50_000, 0).high,
        "Eastern Scheldt": closure("A"),
        "The closure with": closure("A", "B"),
    }


def of_components():
    pump, switches, generator = (estimate([record]) for record in (PUMP, SWITCHES, GENERATOR))
    return {
        "MTBF of a pump": pump.mtbf,
        "The pump's": pump.availability,
        "MTBF of 30": switches.mtbf,
        "The switches'": switches.availability,
        "Handbooks: hours down": generator.downtime,
        "Availability of a generator": generator.availability,
        "R(5),": Exponential(0.1).reliability(5),
        "R(5 given 3)": conditional(Exponential(0.1), 3, 5).reliability,
        "R(15 given 10)": conditional(Normal(10, 2), 10, 15).reliability,
    }


def of_block_diagrams():
    pumps = diagrams.result_of([gate("pumps", "m_of_n", *"abcde", m=3), *diagrams.blocks("abcde", 0.05)])
    first, second = (
        diagrams.result_of(diagrams.handbook_system(*data))
        for data in (diagrams.HANDBOOK_FIRST, diagrams.HANDBOOK_SECOND)
    )
    return {
        "Handbooks: unavailability": pumps["mission"]["probability"],
        "Availability of a cold standby": diagrams.result_of(standby(2))["availability"]["pumps"],
        "The standby with 3": diagrams.result_of(standby(3))["availability"]["pumps"],
        "Eleven blocks on": first["mission"]["probability"],
        "Eleven blocks: rare": first["tops"][0]["rare_event"],
        "Eleven blocks: availability": second["availability"]["system"],
    }


def of_fault_trees():
    (two,) = analyse(tree(systems.TWO_PAIRS_GATES, **systems.TWO_PAIRS_EVENTS), importance=True).tops
    trip = tree(systems.REPEATED_GATES, **systems.REPEATED_EVENTS)
    first_order, pairs = (analyse(trip, formulas=name, cut_sets=5).tops[0] for name in ("first_order", "pairs"))
    sets = {one.events: one.probability for one in pairs.cut_sets.most_probable}
    return {
        "Two pairs in series": two.probability,
        **{f"Two pairs: Birnbaum of {name}": two.importance[name].birnbaum for name in "ABD"},
        "Two pairs: failures": two.frequency,
        "Two pairs: hours": two.mean_time_between_failures,
        "Two pairs: mean": two.mean_downtime,
        "Trip system: minimal": first_order.cut_sets.count,
        "Trip system: a trip": unavailability(systems.REPEATED_EVENTS["B1"], 8760),
        "Trip system: a sensor": unavailability(systems.REPEATED_EVENTS["B5"], 8760),
        "Trip system: top, with first": first_order.probability,
        "Trip system: their": first_order.cut_sets.rare_event,
        "Trip system: both trips": sets["B1", "B2"],
        "Trip system: both sensors": sets["B5", "B7"],
        "Trip system: top, with those": pairs.probability,
    }


def of_risks():
    outcomes = [{"name": "fine"}, {"name": "loss", "damage": 50_000}]
    burglary = event_trees.two_barriers(fixed("A", 0.2), fixed("B", 0.2), probability=0.05, outcomes=outcomes)
    alarms, certain = ask(), ask(initiator_probability=1).optimum
    plain = bowties.results(bowties.station())["bowtie"]
    escalated = bowties.results(bowties.station(bowties.escalation("Storm", "m2", 1.5)))["bowtie"]
    return {
        "Event tree": event_trees.result_of(burglary)["event_tree"]["risk"],
        "Total cost with 1": alarms.row(1).total,
        **{f"With {units} alarms": alarms.row(units).total for units in (2, 3, 4)},
        "Best number of": alarms.optimum.units,
        "Best number if": certain.units,
        "The total cost then": certain.total,
        "Bowtie of": plain["central_event"],
        "Bowtie: rare": plain["rare_event"],
        "Bowtie: overflow, behind": plain["consequences"]["Overflow"],
        "Bowtie: overflow, with": escalated["consequences"]["Overflow"],
    }


def from_the_thesis():
    engine = component("Engine", {"Thrust": 1}, strategies=[strategy("Planned", 400, 12, 400)], repair_cost=1200)
    return {
        case: planned(network([kpi("Sail", {"Thrust": 1}, 10_000, 6_000)], [engine], cost_form=form)).current.cost
        for case, form in (("Thesis: yearly", "yearly"), ("Thesis: that", "thesis"))
    }


def read(cell):
    """The number, and half a unit of its last digit."""
    cell = cell.replace("−", "-").replace(",", "")
    if not cell[-1].isdecimal():
        part = Fraction(unicodedata.numeric(cell[-1])).limit_denominator(12)
        return int(cell[:-1]) + (-part if cell[0] == "-" else part), 0
    return Fraction(cell), Fraction(10) ** Decimal(cell).as_tuple().exponent / 2


def shows(cell, value):
    number, margin = read(cell)
    return abs(number - Fraction(value)) <= margin


def test_our_figures_are_the_products_and_each_difference_has_its_cause():
    parts = (from_the_report, of_components, of_block_diagrams, of_fault_trees, of_risks, from_the_thesis)
    figures = {start: value for part in parts for start, value in part().items()}
    wrong = []
    for case, theirs, ours, difference in ROWS:
        (start,) = (start for start in figures if case.startswith(start))
        value = figures.pop(start)
        if not shows(ours, value) or shows(theirs, value) == bool(difference):
            wrong.append((case, theirs, ours, value))
    assert (wrong, figures) == ([], {})


def test_each_aralia_tree_that_differs_has_its_cause():
    (_, *rows), (_, *causes) = (table for table in TABLES if table[0][0] == "Tree")
    differing = {
        name.split()[0]
        for name, probability, ours, count, our_count, _ in rows
        if not (our_count and shows(probability, read(ours)[0]) and shows(count, read(our_count)[0]))
    }
    assert differing == {row[0].split()[0] for row in rows if row[-1]} == {name for name, _ in causes}


def test_the_tests_that_it_names_exist():
    named = [row[-1].strip("`") for header, *rows in TABLES if header[-1] == "In `tests/`" for row in rows]
    assert named
    assert [name for name in named if not (ROOT / "tests" / name).exists()] == []
