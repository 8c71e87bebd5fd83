"""Each KPI with all that it relies on. On screen that is one sheet; in print it goes on over as many as it takes."""

import math
from typing import NamedTuple, cast

from faulttree.diagram.base import Diagram, Medium
from faulttree.diagram.maintenance.drawing import Drawing
from faulttree.diagram.maintenance.figures import Figures
from faulttree.diagram.maintenance.layout import Layout
from faulttree.diagram.maintenance.legend import legend_entries
from faulttree.diagram.shapes import Picture
from faulttree.diagram.tree.facts import Facts
from faulttree.studies.maintenance.document import Network
from faulttree.studies.maintenance.scope import Scope
from faulttree.studies.naming import listed
from topaas.i18n import gettext as _

_LEVELS_ON_SCREEN, _LEVELS_IN_PRINT = 6, 3
_PAGE_HEIGHT = 1150


class _Sheet(NamedTuple):
    scope: Scope
    page: int
    pages: int


class NetworkDiagram(Diagram):
    def __post_init__(self) -> None:
        self._network, self._facts = cast(Network, self.tree.source), Facts(self.tree, self.result, self.address)
        self._drawings: dict[str, Drawing] = {}
        self._sheets: list[_Sheet] = []
        for scope in self._network.scopes:
            pages = math.ceil(self._drawing(scope).height / _PAGE_HEIGHT) if self.for_print else 1
            self._sheets += (_Sheet(scope, page, pages) for page in range(pages))
        self.numbers = range(1, len(self._sheets) + 1)

    def picture(self, number: int, medium: Medium) -> Picture:
        scope, page, _pages = self._sheets[number - 1]
        top, bottom = (page * _PAGE_HEIGHT, (page + 1) * _PAGE_HEIGHT) if self.for_print else (0, math.inf)
        return self._drawing(scope).picture(top, bottom, interactive=medium.interactive)

    def title(self, number: int) -> str:
        scope, page, pages = self._sheets[number - 1]
        title = _("Sheet %(number)s: %(name)s") % {"number": number, "name": scope.kpi.name}
        return f"{title} ({page + 1}/{pages})" if pages > 1 else title

    def root(self, number: int) -> str:
        return self._sheets[number - 1].scope.kpi.name

    def is_dominant(self, number: int) -> bool:
        """A KPI's first page has the KPI itself, and its last the variables that many share."""
        _scope, page, pages = self._sheets[number - 1]
        return page in (0, pages - 1)

    def left_out_message(self) -> str:
        return _("Only %(shown)s of the %(total)s sheets are printed. The SVG download holds the whole network.")

    def index(self) -> list[tuple[str, str, list[int]]]:
        found: dict[str, tuple[str, dict[int, None]]] = {}
        for number, sheet in enumerate(self._sheets, 1):
            for name, description in () if sheet.page else _described(sheet.scope):
                found.setdefault(name, (description, {}))[1][number] = None
        return [(name, description, list(sheets)) for name, (description, sheets) in found.items()]

    def remarks(self) -> list[str]:
        remarks = [_("Every probability is for one day, with the current strategies.")]
        if not self.result:
            remarks.append(_("KPIs, variables and software show a probability only in the diagram of a run."))
        drawn = {name for scope in self._network.scopes for name in scope.components}
        if unused := [one.name for one in self._network.components if one.name not in drawn]:
            remarks.append(_("Not drawn, as no KPI relies on them: %(names)s.") % {"names": listed(unused)})
        if any(sheet.page for sheet in self._sheets):
            remarks.append(_("A line that runs off a sheet goes on at the same place on the next."))
        return remarks

    def legend_entries(self) -> list[tuple[Picture, str]]:
        return legend_entries()

    def _drawing(self, scope: Scope) -> Drawing:
        if scope.kpi.name not in self._drawings:
            figures = Figures(scope, self._network.wiring, self._facts, self.result)
            units = {variable.name: variable.unit for variable in self._network.variables}
            size = (_LEVELS_IN_PRINT, _PAGE_HEIGHT) if self.for_print else (_LEVELS_ON_SCREEN, math.inf)
            self._drawings[scope.kpi.name] = Drawing(Layout(figures, units, *size))
        return self._drawings[scope.kpi.name]


def _described(scope: Scope) -> list[tuple[str, str]]:
    variable, component = _("Variable"), _("Component")
    return [
        (scope.kpi.name, _("KPI")),
        *((name, variable) for name in scope.supplies),
        *((one.name, f"{one.make} {one.type}".strip() or component) for one in scope.components.values()),
    ]
