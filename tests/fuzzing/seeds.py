"""Sound files for each reader to start from, and the project that they are imported into. All figures are invented."""

import csv
import io
import json
from functools import cached_property
from pathlib import Path
from zipfile import ZipFile

from assessments.method.scheme_file import BUILTIN_FILE
from assessments.method.scheme_writing import write_scheme
from faulttree.services import components, exporting, portable, studies
from tests.block_diagrams.building import link, revealed
from tests.event_trees import test_mef as event_mef
from tests.event_trees.building import compiled
from tests.faulttree.formats import snippets
from tests.importing.conftest import FIELD_DATA
from tests.library.test_sheets import SHEET as LIBRARY_SHEET
from tests.maintenance.test_command import ship
from tests.portable.models import contents
from tests.schemes.building import SMALL
from tests.tables.files import zipped
from tests.trees.building import add_task, add_tree, fixed, gate
from topaas.accounts.services import projects, users
from topaas.tables.xlsx_writer import Sheet, xlsx_bytes

ROOT = Path(__file__).parents[2]
FIGURES = [
    {"kind": "fixed", "probability": 0.01, "planned_downtime": 4},
    {"kind": "revealed", "mtbf": 2e4, "repair_time": 24},
    {"kind": "hidden", "failure_rate": 1e-5, "repair_time": 8, "test_interval": 730, "test_duration": 1},
    {"kind": "on_demand", "probability": 0.001, "repair_time": 8, "test_interval": 730},
    {"kind": "mission", "weibull_shape": 2.5, "weibull_scale": 9e4, "initial_age": 100},
    {"kind": "mission", "gamma_shape": 2, "gamma_scale": 9e4},
    {"kind": "mission", "normal_mean": 9e4, "normal_deviation": 2e4},
]
HARDWARE = [{"name": f"h{number}", **figures} for number, figures in enumerate(FIGURES)]
LAWS = {
    "GLM": [0.01, 1e-4, 0.1, "mission-time"],
    "Weibull": [9e4, 2, 10, "mission-time"],
    "periodic-test": [1e-4, 720, 100, "mission-time"],
    "lognormal-deviate": [1e-3, 3, 0.95],
    "beta-deviate": [1, 50],
    "gamma-deviate": [2, 0.001],
    "uniform-deviate": [0.1, 0.2],
    "pow": [0.1, 2],
}
MORE_MODELS = [
    (
        "tree",
        {"nodes": [gate("top", "or", "g", "h0", "h1", "h2"), gate("g", "and", "h3", "h4"), *HARDWARE[:5]]},
    ),
    (
        "tree",
        {
            "nodes": [
                gate("top", "atleast", *LAWS, k=2),
                *(
                    {"name": name, "kind": "expression", "expression": {"operator": name, "arguments": arguments}}
                    for name, arguments in LAWS.items()
                ),
            ]
        },
    ),
    (
        "block_diagram",
        {
            "nodes": [
                gate("all", "series", "net", "spare", "bridge", "h5", "h6"),
                gate("net", "network", "one", "two"),
                *(link("one", "in", "middle", "a"), link("two", "middle", "out", "b", direction="one_way")),
                gate("spare", "standby", "c", units=2),
                *HARDWARE[5:],
                gate("bridge", "bridge", *"defgh"),
                *(revealed(name, 5000, 24) for name in "abcdefgh"),
            ]
        },
    ),
]
SOFTWARE_SHEET = (
    "module,task,f4,f4_evidence,supplier,origin,external_interface,unexpected_input_probability,"
    "unexpected_input_rationale,module_version\nValve controller,Close valve,4,Report,Acme,cots,yes,1e-4,Log,1.0\n"
)


def _workbook(*sheets):
    tables = (list(csv.reader(io.StringIO(text), delimiter=max(",;", key=text.count))) for text in sheets)
    return xlsx_bytes(Sheet(f"Tab {number}", rows[0], rows[1:]) for number, rows in enumerate(tables))


def _read(*paths):
    return [(ROOT / path).read_bytes() for path in paths]


class Seeds:
    """Each reader's files come from the method of its name."""

    def __init__(self, name):
        self.actor = users.add_user(actor=None, username=name, is_admin=True)
        self.project = projects.create_project(actor=self.actor, name=name)
        self.owner = {"actor": self.actor, "project": self.project}

    @cached_property
    def _models(self):
        tasks = [add_task(self.actor, self.project, module, "Close").pk for module in "AB"]
        pump = components.create_component(**self.owner, name="Pump", **FIGURES[1])
        part = add_tree(self.actor, self.project, [gate("top", "or", "a"), fixed("a", 0.1)], "Gates")
        return [
            studies.create_study(**self.owner, kind=kind, name=f"Model {number}", target=1e-3, content=content)
            for number, (kind, content) in enumerate([*contents(*tasks, pump.pk, part.pk).items(), *MORE_MODELS])
        ]

    def _model_files(self, extension):
        sources = (exporting.Source(study.current_version()) for study in self._models)
        return [portable.export_model(actor=self.actor, source=one, extension=extension).content for one in sources]

    def _trees(self, file_type):
        sources = (exporting.Source(study.current_version()) for study in self._models if study.kind == "tree")
        options = {"file_type": file_type, "point_values": file_type != "xml"}
        return [exporting.export_tree(actor=self.actor, source=one, **options).content for one in sources]

    def score_sheet(self):
        workbooks = (f"tests/tables/samples/examples.{extension}" for extension in ("xlsx", "xls", "ods"))
        return _read("fixtures/examples.csv", *workbooks)

    def tree_sheet(self):
        return [*_read("fixtures/pumping-station.csv"), *self._trees("csv"), self._trees("xlsx")[1]]

    def import_sheet(self):
        add_task(self.actor, self.project, "Valve controller", "Close valve")
        return [SOFTWARE_SHEET.encode(), FIELD_DATA.encode(), _workbook(SOFTWARE_SHEET, FIELD_DATA)]

    def library_sheet(self):
        return [LIBRARY_SHEET.encode(), _workbook(LIBRARY_SHEET)]

    def model_workbook(self):
        return self._model_files("xlsx")

    def fault_tree_mef(self):
        inner = snippets.event("a") + snippets.gate("g", f'<xor>{snippets.A}<not><event name="T.a"/></not></xor>')
        private = snippets.tree(
            snippets.event("a", '<parameter name="p"/>'),
            snippets.parameter("p", '<mul><float value="0.1"/><int value="2"/></mul>'),
            f'<define-component name="P" role="private">{inner}</define-component>',
        )
        return [*self._trees("xml"), private.encode()]

    def event_tree_mef(self):
        fork, formula, number = event_mef.fork, event_mef.formula, event_mef.number
        later = fork(number(0.9) + event_mef.GOOD, number(0.1) + event_mef.BAD, "G")
        start = fork(
            formula(f"<not>{event_mef.EITHER}</not>") + event_mef.GOOD, formula(event_mef.EITHER) + '<branch name="B"/>'
        )
        own = (compiled(content, event_mef.KNOWN) for content in (event_mef.MIXED, event_mef.GROUPED))
        return [
            event_mef.file(start, f'<define-branch name="B">{later}</define-branch>'),
            *(event_mef.write_mef(tree, "About") for tree in own),
        ]

    def scheme_json(self):
        return [write_scheme(SMALL).encode()] * 5 + [BUILTIN_FILE.read_bytes()]

    def model_json(self):
        return self._model_files("json")

    def library_json(self):
        in_years = {"name": "y", **FIGURES[1], "mtbf": {"value": 2, "unit": "years"}, "sources": {"mtbf": "Log"}}
        return [json.dumps(one).encode() for one in ({"results": HARDWARE[:2]}, *HARDWARE[2:], [in_years])]

    def network_json(self):
        return [json.dumps(ship()).encode()]

    def backup_manifest(self):
        with ZipFile(ROOT / "tests/backup/samples/0.1.0.zip") as archive:
            return [zipped({name: archive.read(name) for name in archive.namelist()})]
