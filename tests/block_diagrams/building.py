"""Block diagrams, and their results without a database."""

from faulttree.engine import Limits
from faulttree.studies.figures import Figures
from faulttree.studies.kinds import check_study, read_study
from faulttree.studies.options import Options
from faulttree.studies.tree.calculation import calculate
from tests.trees.building import fixed
from tests.trees.building import gate as group

NO_FIGURES = Figures(floor=1e-5)
HANDBOOK_BLOCKS = ("1a", "1b", "2", "3a", "3b", "3c", "4a", "4b", "5", "6", "7")
HANDBOOK_FIRST = (
    (700.8, 876, 4380, 730, 8760, 2190, 3504, 876, 1051.2, 8760, 4380),
    (48, 32, 48, 48, 16, 16, 64, 12, 48, 20, 24),
)
HANDBOOK_SECOND = (
    (1460, 2190, 17520, 730, 1460, 2190, 8760, 4380, 17520, 26280, 43800),
    (24, 8, 24, 4, 8, 8, 32, 4, 48, 20, 6),
)


def revealed(name, mtbf, repair_time):
    return {"name": name, "kind": "revealed", "mtbf": mtbf, "repair_time": repair_time}


def link(name, start, end, *inputs, direction="both_ways"):
    return group(name, "link", *inputs, start=start, end=end, direction=direction)


def handbook_system(mtbfs, repair_times):
    return [
        group("system", "series", "routes", "7"),
        group("routes", "parallel", "upper", "lower"),
        group("upper", "series", "1", "2", "3"),
        group("lower", "series", "4", "5", "6"),
        group("1", "parallel", "1a", "1b"),
        group("3", "parallel", "3a", "3b", "3c"),
        group("4", "parallel", "4a", "4b"),
        *map(revealed, HANDBOOK_BLOCKS, mtbfs, repair_times),
    ]


def blocks(names, probability=0.1):
    return [fixed(name, probability) for name in names]


def compiled(nodes, figures=NO_FIGURES, **settings):
    return check_study(read_study("block_diagram", {"nodes": nodes, **settings}), figures)


def result_of(nodes, figures=NO_FIGURES, **settings):
    return calculate(compiled(nodes, figures, **settings), Options(samples=100), schemes={}, limits=Limits())
