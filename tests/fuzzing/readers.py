"""What must hold for any file: it is refused with a TopaasError, or it can be worked out, written and read again."""

import json
import tempfile
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from assessments.method import builtin_scheme, read_scheme, score
from assessments.method.advice import best_changes
from assessments.method.scheme_cautions import cautions
from assessments.method.scheme_writing import write_scheme
from assessments.score_sheet import read_score_sheet
from assessments.services.importing import read_sheets
from faulttree.diagram.svg import svg_file
from faulttree.engine import Limits, analyse
from faulttree.formats import read_mef, read_sheet, write_mef, write_sheet
from faulttree.ledger import current_figures
from faulttree.library.planning import read_components
from faulttree.services import exporting, library, portable
from faulttree.services.diagrams import diagram_of
from faulttree.studies.figures import Figures
from faulttree.studies.kinds import check_study, read_study
from faulttree.studies.maintenance.files import read_network
from faulttree.studies.maintenance.planning import plan_alone
from faulttree.studies.options import Options
from faulttree.studies.tree.calculation import calculate
from faulttree.studies.tree.importing import import_files
from tests.conftest import pages_for
from tests.event_trees.test_mef import all_unwanted
from topaas.backup.archive import open_archive
from topaas.errors import TopaasError
from topaas.importing import service
from topaas.importing.upload import Upload
from topaas.tables.writer import csv_chunks

LIMITS = Limits(nodes=100_000, seconds=10)


@contextmanager
def _no_refusal():
    try:
        yield
    except TopaasError as error:
        raise AssertionError(f"What was written is refused: {error}") from error


def _check_result(result):
    json.dumps(result, allow_nan=False, ensure_ascii=False, default=str).encode()
    assert all(0 <= top["probability"] <= 1 for top in result["tops"])
    assert all(0 <= probability <= 1 for probability in result.get("events", {}).values())


def _calculated(kind, content, figures):
    tree = check_study(read_study(kind, content), figures)
    if tree.obstacles:
        raise TopaasError(str(tree.obstacles[0]))
    _check_result(result := calculate(tree, Options(samples=100), schemes={}, limits=LIMITS))
    return result["mission"]["probability"]


def score_sheet(content, _owner):
    scheme = builtin_scheme()
    tasks = read_score_sheet(content, "f", scheme).tasks
    assert all(0 < task.result.probability <= 1 for task in tasks)
    header = ["module", "task", *(f"f{number}" for number in scheme.by_number)]
    rows = [["M", "T", *map(task.answers.get, scheme.by_number)] for task in tasks]
    with _no_refusal():
        again = read_score_sheet("".join(csv_chunks(header, rows)).encode(), "f", scheme).tasks
    assert [task.result for task in again] == [task.result for task in tasks]


def _fault_tree(content, read, write):
    def figures(model, **options):
        _check_result(result := analyse(model, limits=LIMITS, **options).as_data())
        return {top["name"]: top["probability"] for top in result["tops"]}

    model = read(content, "f")
    first = figures(model, cut_sets=5, importance=True, gates=True, samples=100)
    written = write(model)
    with _no_refusal():
        assert figures(read(written, "f")) == pytest.approx(first, rel=1e-9, abs=0)
    _calculated("tree", import_files([(content, "f")]).document.as_data(), Figures(floor=1e-5))


def tree_sheet(content, _owner):
    _fault_tree(content, read_sheet, lambda model: write_sheet(model, drop_documentation=True))


def fault_tree_mef(content, _owner):
    _fault_tree(content, read_mef, write_mef)


def _imported(reader, upload, owner):
    """What the preview passes, the commit takes. A second import adds nothing."""
    if problems := service.preview(reader, upload=upload, **owner).problems:
        raise TopaasError(str(problems[0]))
    with _no_refusal():
        service.commit(reader, upload=upload, update=True, **owner)
        assert not service.preview(reader, upload=upload, **owner).writes


def import_sheet(content, owner):
    _imported(read_sheets, Upload("f", content), owner)
    pages = pages_for(owner["actor"])
    for task in owner["project"].tasks.all():
        assert pages.get(f"/tasks/{task.pk}/").status_code == 200


def library_sheet(content, owner, name="f"):
    _imported(read_components, Upload(name, content), owner)
    pages = pages_for(owner["actor"])
    for component in owner["project"].components.all():
        assert 0 <= pages.get(f"/api/v1/components/{component.pk}/").json()["result"]["unavailability"] <= 1
        assert pages.get(f"/components/{component.pk}/").status_code == 200
    for extension in library.SHEET_TYPES:
        written = Upload("f", library.export_components(extension=extension, **owner).content)
        with _no_refusal():
            again = service.preview(read_components, upload=written, **owner)
        assert (again.problems, [item.details for _row, item in again.writes]) == ([], [])


def library_json(content, owner):
    library_sheet(content, owner, "f.json")


def _model(content, owner, extension):
    def read(file):
        return portable.read_upload(files=[SimpleUploadedFile(f"f.{extension}", file)], **owner)

    def figure(incoming):
        uses = read_study(incoming.kind, incoming.content).uses
        return _calculated(incoming.kind, incoming.content, current_figures(owner["project"], uses))

    if (incoming := read(content)) is None:
        raise TopaasError("It is left to the reader of fault trees.")
    if extension == "xml":  # another tool's file does not say which outcomes count
        incoming = replace(incoming, content=all_unwanted(incoming.content))
    version = portable.save_incoming(actor=owner["actor"], incoming=incoming, name="New").current_version()
    svg_file(diagram_of(version).poster("Title", "", []), "Title")
    written = portable.export_model(actor=owner["actor"], source=exporting.Source(version), extension=extension)
    with _no_refusal():
        again = read(written.content)
    first = figure(incoming)
    if extension == "xml":
        with _no_refusal():
            assert figure(again) == pytest.approx(first, rel=1e-9, abs=0)
    else:
        assert again.content == incoming.content


def model_workbook(content, owner):
    _model(content, owner, "xlsx")


def model_json(content, owner):
    _model(content, owner, "json")


def event_tree_mef(content, owner):
    _model(content, owner, "xml")


def scheme_json(content, _owner):
    scheme = read_scheme(content)
    with _no_refusal():
        assert read_scheme(write_scheme(scheme).encode()) == scheme
    for matrix in scheme.matrices:
        cautions(scheme, matrix)
    for option in (1, 2):
        answers = dict.fromkeys(scheme.by_number, option)
        assert 0 < score(scheme, answers).probability <= 1
    best_changes(scheme, answers)


def network_json(content, _owner):
    file = read_network(content, "f.json")
    for kpi in file.network.kpis:
        result = plan_alone(file.part_for(file.find_kpi(kpi.name)), ("budget", 5000), LIMITS, None)
        answer = result.answer_data(result.front.answer("budget", 5000))
        json.dumps(answer, allow_nan=False)
        assert 0 <= answer["probability"] <= 1


def backup_manifest(content, _owner):
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "f.zip")).write_bytes(content)
        with open_archive(path) as archive:
            assert archive.manifest.from_data(json.loads(archive.manifest.as_json())) == archive.manifest


FAMILIES = {
    "sheets": [score_sheet, tree_sheet, import_sheet, library_sheet, model_workbook],
    "mef": [fault_tree_mef, event_tree_mef],
    "json": [scheme_json, model_json, library_json, network_json, backup_manifest],
}
READERS = {reader.__name__: reader for family in FAMILIES.values() for reader in family}
