"""A supply network from a file, without a database."""

from dataclasses import dataclass, replace

from faulttree.studies.maintenance.document import Network
from faulttree.studies.maintenance.parts import Kpi
from faulttree.studies.maintenance.reading import read
from faulttree.studies.maintenance.schema import FIELDS, KIND
from faulttree.studies.maintenance.ship import Identity
from faulttree.studies.naming import listed
from faulttree.studies.portable.envelope import FileFaultsError, ModelFile, located
from faulttree.studies.portable.json_file import is_json, read_json
from faulttree.studies.portable.layout import Layout
from faulttree.studies.portable.references import with_stand_in_ids
from faulttree.studies.schema import DIVERSE, NUMBER
from topaas.errors import InvalidInputError, TopaasError
from topaas.i18n import gettext as _


@dataclass(frozen=True)
class NetworkFile:
    network: Network
    source: ModelFile

    def identity_of(self, key: str, name: str) -> Identity:
        """The type and id of a KPI or component. Where the file has only names, “Pump 2” is Pump with id 2."""
        if given := self.source.identities.get(key):
            return given[name]
        kind, _space, number = name.rpartition(" ")
        return (kind, int(number)) if kind and number.isdecimal() else (name, None)

    def find_kpi(self, wanted: str) -> Kpi:
        """By its type, or by its whole name. Capitals count only where it takes them to choose."""
        kpis = self.network.kpis
        for spell in (str, str.casefold):
            by_type = [kpi for kpi in kpis if spell(self.identity_of("kpis", kpi.name)[0]) == spell(wanted)]
            if len(found := [kpi for kpi in kpis if spell(kpi.name) == spell(wanted)] or by_type) == 1:
                return found[0]
            if found:
                message = _("Several KPIs have the type “%(kpi)s”. Give one with its id: %(names)s.")
                raise TopaasError(message % {"kpi": wanted, "names": listed([kpi.name for kpi in found])})
        message = _("There is no KPI “%(kpi)s”. Choose from: %(names)s.")
        names = listed([kpi.name for kpi in kpis])
        raise TopaasError(f"{self.source.locate('kpis')}: " + message % {"kpi": wanted, "names": names})

    def part_for(self, kpi: Kpi) -> Network:
        """The KPI with all that it relies on. Raises TopaasError if that includes software."""
        used = self.network.scopes[self.network.kpis.index(kpi)].components.values()
        message = _("A software task's figure is kept in its project. Import this network there, and run it.")
        if paths := [f"{self.network.paths['components', one.name]}.task" for one in used if one.task is not None]:
            raise located(InvalidInputError(dict.fromkeys(paths, message)), self.source.locate)
        return replace(self.network, kpis=(kpi,), components=tuple(used), top="")


def read_network(content: bytes, name: str) -> NetworkFile:
    """From the thesis's JSON, or a model's JSON or workbook. Raises TopaasError with the place of each fault."""
    file = _model_file(content, name)
    try:
        return NetworkFile(read(with_stand_in_ids(file.content) | {"diverse": []}), file)
    except InvalidInputError as error:
        raise located(error, file.locate) from None


def _model_file(content: bytes, name: str) -> ModelFile:
    if is_json(content, name):
        return read_json(content, name, [KIND])
    from faulttree.studies.portable.workbook_reading import read_workbook  # slow to load

    layout = Layout.of({**FIELDS, "error_factor": NUMBER, "diverse": DIVERSE})
    if file := read_workbook(content, name, {KIND: layout}):
        return file
    message = _("This is no supply network. Give JSON, or the workbook that a maintenance plan exports.")
    raise FileFaultsError([f"{name}: {message}"])
