"""A scheme: factors, their options and scores, and the matrices between them."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Literal

from topaas.i18n import language

UNKNOWN = 1
"""Every factor's first option. A skipped factor is looked up as this one."""

Cell = Fraction | None
"""A score, or None for NVT: a pair of answers that cannot both be true."""


@dataclass(frozen=True)
class Text:
    en: str
    nl: str

    def __str__(self) -> str:
        return self.nl if language() == "nl" else self.en


@dataclass(frozen=True)
class Option:
    number: int
    label: Text
    score: Fraction


@dataclass(frozen=True)
class Factor:
    number: int
    dimension: Text
    title: Text
    guidance: Text
    options: tuple[Option, ...]

    def option(self, number: int) -> Option:
        return self.options[number - 1]


@dataclass(frozen=True)
class Matrix:
    """`replace`: a cell is the column factor's score. `add`: a cell corrects the sum of both scores."""

    kind: Literal["replace", "add"]
    row_factor: int
    column_factor: int
    cells: tuple[tuple[Cell, ...], ...]
    reason: Text

    def cell(self, row_option: int, column_option: int) -> Cell:
        return self.cells[row_option - 1][column_option - 1]


@dataclass(frozen=True)
class Scheme:
    name: str
    version: int
    title: Text
    factors: tuple[Factor, ...]
    matrices: tuple[Matrix, ...]

    @property
    def label(self) -> str:
        return f"{self.name} v{self.version}"

    @cached_property
    def by_number(self) -> dict[int, Factor]:
        return {factor.number: factor for factor in self.factors}

    @cached_property
    def replacing(self) -> dict[int, Matrix]:
        """The `replace` matrix of each factor that has one."""
        return {matrix.column_factor: matrix for matrix in self.matrices if matrix.kind == "replace"}
