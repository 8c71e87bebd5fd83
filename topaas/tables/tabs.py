"""A file with tables of several kinds, each on a tab of its own and told apart by its header."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from topaas.i18n import gettext as _
from topaas.tables.grid import Grid, Limits
from topaas.tables.headers import Column, HeaderFinder, HeaderRow
from topaas.tables.problems import Place, Problem
from topaas.tables.reader import DEFAULT_LIMITS, lacking_columns, no_table, read_grids
from topaas.tables.table import Table, table_from


@dataclass(frozen=True)
class Tabs:
    tables: tuple[tuple[str, Table], ...]
    """Each with its kind, in the file's order."""
    unread: tuple[Problem, ...]
    """A note for every other tab that is not empty. Show these to the user."""


def read_tabs(
    content: bytes, file_name: str, kinds: Mapping[str, Sequence[Column]], *, limits: Limits = DEFAULT_LIMITS
) -> Tabs:
    """Raises TableError for a file that cannot be read, or that holds no table of these kinds."""
    place = Place(file_name)
    finders = {kind: HeaderFinder(columns) for kind, columns in kinds.items()}
    any_column = HeaderFinder([Column(one.name, one.aliases) for columns in kinds.values() for one in columns])
    grids = [grid for grid in read_grids(content, place, any_column.fullest_row, limits) if not grid.is_empty]
    tables, unread = [], []
    for grid in grids:
        kind, header = _likeliest(grid, finders)
        # Beside other tabs, one known word is more likely part of an explanation or a cover page.
        is_header = header.recognised > (1 if len(grids) > 1 else 0)
        if is_header and header.complete:
            tables.append((kind, table_from(grid, header.index, finders[kind])))
        elif is_header and len(header.missing) < len(finders[kind].required):
            raise lacking_columns(grid, header)
        else:
            unread.append(Problem(grid.place, _("This tab was not read: it has no header of a table to import.")))
    if not tables:
        raise no_table(grids, place, next(iter(finders.values())))
    return Tabs(tuple(tables), tuple(unread))


def _likeliest(grid: Grid, finders: Mapping[str, HeaderFinder]) -> tuple[str, HeaderRow]:
    """By the number of known columns, so that a table that lacks one does not pass for a simpler kind."""
    headers = [(kind, finder.fullest_row(grid.rows)) for kind, finder in finders.items()]
    return max(headers, key=lambda found: (found[1].recognised, found[1].complete))
