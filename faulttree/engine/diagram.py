"""A finished decision diagram as arrays, so that numpy evaluates it a level at a time."""

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from oxidd.bcdd import BCDDFunction
from oxidd.zbdd import ZBDDFunction

from topaas.disk import require_whole
from topaas.errors import TopaasError
from topaas.i18n import gettext as _

ONE, ZERO = 0, 1
"""The terminals: true and false, or for a family of sets {∅} and nothing."""

Chance = tuple[Any, Any]
"""The probabilities of true and of false; numbers, or arrays of samples. Neither is ever got as 1 − the other."""

_WALKED_UP_TO = 200


@dataclass(frozen=True)
class Diagram:
    high: NDArray[np.int32]
    low: NDArray[np.int32]
    levels: list[tuple[int, slice]]
    """From the bottom up: a variable's position in the order, and its nodes."""
    roots: list[int]

    def __len__(self) -> int:
        return len(self.high)

    def chances(self, variables: Sequence[Chance], samples: tuple[int, ...] = ()) -> NDArray[np.float64]:
        """The probability of every node of a Boolean function. That of its negation is at `node ^ 1`."""
        values = np.empty((len(self), *samples))
        values[ONE], values[ZERO] = 1, 0
        for position, nodes in self.levels:
            true, false = variables[position]
            values[nodes] = true * values[self.high[nodes]] + false * values[self.low[nodes]]
        return values

    def reach(self, variables: Sequence[Chance]) -> NDArray[np.float64]:
        """The probability that the path from the first root passes each node."""
        reach = np.zeros(len(self))
        reach[self.roots[0]] = 1
        for position, nodes in reversed(self.levels):
            for children, chance in zip((self.high, self.low), variables[position], strict=True):
                np.add.at(reach, children[nodes], reach[nodes] * chance)
        return reach

    def reachable(self, root: int) -> NDArray[np.bool_]:
        seen = np.zeros(len(self), dtype=bool)
        seen[root] = True
        for _position, nodes in reversed(self.levels):
            here = seen[nodes]
            seen[self.high[nodes][here]] = seen[self.low[nodes][here]] = True
        return seen

    def positions(self) -> NDArray[np.int32]:
        """Each node's variable; -1 for the terminals."""
        positions = np.full(len(self), -1, dtype=np.int32)
        for position, nodes in self.levels:
            positions[nodes] = position
        return positions


def from_functions(functions: Sequence[BCDDFunction]) -> Diagram:
    """Every node comes with its negation, at `node ^ 1`."""
    if (
        len(functions) == 1
        and functions[0].manager.num_vars() <= _WALKED_UP_TO
        and functions[0].node_count() <= _WALKED_UP_TO
    ):
        return _walked(functions[0], functions[0].manager.true(), functions[0].manager.false())
    table, roots, _terminals = _exported(functions)
    # In the export, node 1 is true and a minus negates.
    numbers = 2 * (np.abs(table[:, 1:]) - 1) + (table[:, 1:] < 0)
    high, low = (np.stack([column, column ^ 1], axis=1).ravel() for column in numbers.T)
    return _assemble(np.repeat(table[:, 0], 2), high, low, [2 * (abs(root) - 1) + (root < 0) for root in roots])


def from_family(family: ZBDDFunction) -> Diagram:
    if family.node_count() <= _WALKED_UP_TO:
        return _walked(family, family.manager.base(), family.manager.empty())
    table, roots, terminals = _exported([family])
    numbers = np.arange(len(terminals) + len(table) + 1, dtype=np.int32) + (1 - len(terminals))
    numbers[1 : len(terminals) + 1] = [ZERO if name == "E" else ONE for name in terminals]
    return _assemble(table[:, 0], numbers[table[:, 1]], numbers[table[:, 2]], [int(numbers[roots[0]])])


def _exported(functions: Sequence[Any]) -> tuple[NDArray[np.int32], list[int], list[str]]:
    """Through OxiDD's DDDMP file: rows of (position, high, low) from the bottom up, the roots, and the terminals."""
    with _temporary_file() as path:
        functions[0].manager.export_dddmp(path, functions, ascii=True)
        require_whole(path, ending=b".end\n")
        header: dict[str, list[str]] = {}
        terminals = []
        with path.open() as file:
            for line in file:
                key, *words = line.split()
                if key.startswith("."):
                    header[key] = words
                elif words[0].isalpha():
                    terminals.append(words[0])
                else:
                    break
        table = np.empty((0, 3), dtype=np.int32)
        if ".end" not in header:
            skipped = len(header) + len(terminals)
            table = np.loadtxt(path, dtype=np.int32, comments=".", skiprows=skipped, usecols=(1, 2, 3), ndmin=2)
    # The file counts only the variables that occur.
    table[:, 0] = np.array(header[".ids"], dtype=np.int32)[table[:, 0]]
    return table, [int(root) for root in header[".rootids"]], terminals


@contextmanager
def _temporary_file() -> Iterator[Path]:
    try:
        with tempfile.TemporaryDirectory(prefix="topaas-") as folder:
            yield Path(folder) / "diagram"
    except OSError as error:
        message = _("Cannot write a temporary file (%(cause)s). Make room, or set TMPDIR to another folder.")
        raise TopaasError(message % {"cause": error}) from None


def _walked(root: Any, one: Any, zero: Any) -> Diagram:
    """For a small diagram a file costs more than it saves."""
    paired = isinstance(root, BCDDFunction)
    children, stack = {}, [root]
    while stack:
        node = stack.pop()
        if node not in children and (cofactors := node.cofactors()):
            children[node] = cofactors
            if paired:
                children[~node] = (~cofactors[0], ~cofactors[1])
            stack += cofactors
    nodes = sorted(children, key=lambda node: -node.node_level())
    numbers = {node: number for number, node in enumerate([one, zero, *nodes])}
    rows = [(node.node_level(), numbers[children[node][0]], numbers[children[node][1]]) for node in nodes]
    positions, high, low = np.array(rows, dtype=np.int32).reshape(-1, 3).T
    return _assemble(positions, high, low, [numbers[root]])


def _assemble(positions: NDArray[np.int32], high: NDArray[Any], low: NDArray[Any], roots: list[int]) -> Diagram:
    steps = positions[1:] - positions[:-1]
    if (steps > 0).any():
        raise RuntimeError("OxiDD no longer lists nodes from the bottom up.")
    starts = [0, *(steps.nonzero()[0] + 1).tolist()] if len(positions) else []
    ends = [*starts[1:], len(positions)]
    levels = [(int(positions[start]), slice(start + 2, end + 2)) for start, end in zip(starts, ends, strict=False)]
    high, low = (np.concatenate([(ONE, ZERO), children], dtype=np.int32) for children in (high, low))
    return Diagram(high, low, levels, roots)
