"""A whole model of any kind, to a file and from one. Only `save_incoming` stores anything."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from django.core.files.uploadedfile import UploadedFile
from django.utils.translation import gettext as _
from drf_spectacular.drainage import get_override

from faulttree.engine.problems import MOST_SHOWN, ModelError
from faulttree.formats import MAX_BYTES
from faulttree.formats.mef.decoding import is_xml
from faulttree.formats.reading import check_size
from faulttree.kinds import all_kinds
from faulttree.ledger import PART_KINDS, current_figures
from faulttree.models import Study, StudyKind
from faulttree.models.study import STUDY_IN_USE
from faulttree.services.exporting import MEDIA_TYPES, Source, logged
from faulttree.services.importing import catalogue_of
from faulttree.services.studies import create_study, update_study
from faulttree.services.uploads import check_mission_time, contents_of, default_comment, default_name
from faulttree.studies.event_tree import mef
from faulttree.studies.kinds import check_study, read_study
from faulttree.studies.naming import plain_name
from faulttree.studies.portable.cells import TEXT
from faulttree.studies.portable.envelope import FORMAT, FileFaultsError, Locate, ModelFile, located
from faulttree.studies.portable.json_file import is_json, json_bytes, read_json
from faulttree.studies.portable.layout import Layout
from faulttree.studies.portable.references import Directory, directory_of, with_ids, with_names
from faulttree.studies.portable.workbook_reading import read_workbook
from faulttree.studies.portable.workbook_writing import workbook_bytes
from topaas.accounts.access import require_role, require_writable
from topaas.accounts.models import Project, Role, User
from topaas.errors import InvalidInputError, first_problems
from topaas.files import File
from topaas.tables import TableError

MODEL_TYPES = {"json": "application/json", "xlsx": MEDIA_TYPES["xlsx"], "xml": MEDIA_TYPES["xml"]}


@dataclass(frozen=True)
class Incoming:
    """A model that was read and found sound."""

    project: Project
    study: Study | None
    kind: str
    name: str
    details: Mapping[str, Any]
    content: Mapping[str, Any]
    files: tuple[str, ...]
    notes: tuple[str, ...]
    locate: Locate


def extensions_of(kind: str) -> list[str]:
    return [one for one in MODEL_TYPES if one != "xml" or kind == StudyKind.EVENT_TREE]


def export_model(*, actor: User, source: Source, extension: str) -> File:
    version, study = source.version, source.version.study
    require_role(actor, version.project_id, Role.VIEWER)
    if extension not in (offered := extensions_of(study.kind)):
        raise InvalidInputError({"model": _("Choose one of: %(choices)s.") % {"choices": ", ".join(offered)}})
    if extension == "xml":
        file = File(mef.write_mef(source.tree, source.about), f"{source.stem}-event-tree.xml", MODEL_TYPES["xml"])
        return logged(actor, source, file)
    envelope = {"format": FORMAT, "kind": study.kind, "name": study.name}
    envelope |= {"description": study.description, "target": study.target}
    content = with_names(version.data, directory_of(current_figures(study.project, version.uses)))
    if extension == "json":
        written = json_bytes(envelope, content)
    else:
        written = workbook_bytes(envelope, content, layouts()[study.kind], _directory(study.project))
    name = f"{plain_name(study.name)}-v{version.number}-model.{extension}"
    return logged(actor, source, File(written, name, MODEL_TYPES[extension]))


def read_upload(
    *,
    actor: User,
    project: Project,
    files: Sequence["UploadedFile[bytes]"],
    study: Study | None = None,
    kind: str | None = None,
    mission_time: float | None = None,
    initiator: str = "",
) -> Incoming | None:
    """`kind` is the one that is expected, if any. None if the files are for the reader of fault trees."""
    require_writable(actor, study or project, Role.ASSESSOR)
    check_mission_time(mission_time)
    contents = contents_of(files)
    kind, names = study.kind if study else kind, tuple(name for _content, name in contents)
    kept_time = study.content.get("mission_time") if study else None
    try:
        found = _model_file(contents, kind, mission_time or kept_time, initiator)
    except (ModelError, TableError) as error:
        raise FileFaultsError(first_problems(error.problems, MOST_SHOWN)) from None
    if found is None and kind in (None, StudyKind.TREE):
        return None
    if found is None or kind not in (None, found.kind):
        message = _("This is not a file of the kind that is needed here: %(kind)s. Export one to see its form.")
        raise FileFaultsError([f"{', '.join(names)}: " + message % {"kind": StudyKind(str(kind)).label}])
    content = _checked(found, project, study, {"mission_time": mission_time} if mission_time else {})
    name, notes = found.name or default_name(names), tuple(map(str, found.notes))
    if study and "target" in found.details and found.details["target"] != study.target:
        notes += (_("The file has another target, which replaces the model's."),)
    return Incoming(project, study, found.kind, name, found.details, content, names, notes, found.locate)


def save_incoming(
    *, actor: User, incoming: Incoming, edition: int | None = None, comment: str = "", **given: Any
) -> Study:
    """`given` are a name, description or target in place of the file's. A next version keeps its model's name."""
    comment = comment or default_comment(incoming.files)
    fields = {**incoming.details, **given, "actor": actor, "content": incoming.content, "comment": comment}
    try:
        if (study := incoming.study) is None:
            fields.setdefault("name", incoming.name)
            return create_study(project=incoming.project, kind=StudyKind(incoming.kind), **fields)
        return update_study(study=study, edition=study.edition if edition is None else edition, **fields)
    except InvalidInputError as error:
        if error.errors.keys() <= {"name", *given}:
            raise
        raise located(error, incoming.locate) from None


@cache
def layouts() -> dict[str, Layout]:
    """From the API's description of each kind, so that a field is described once."""
    return {
        code: Layout.of(
            {key: get_override(field, "field", TEXT) for key, field in kind.content_serializer().fields.items()}
        )
        for code, kind in all_kinds().items()
    }


def _model_file(
    files: list[tuple[bytes, str]], kind: str | None, mission_time: float | None, initiator: str
) -> ModelFile | None:
    for content, name in files:
        check_size(len(content), name, MAX_BYTES)
    for content, name in (file for file in files if not is_xml(file[0])):
        found = (
            read_json(content, name, layouts()) if is_json(content, name) else read_workbook(content, name, layouts())
        )
        if found and len(files) > 1:
            raise FileFaultsError([f"{name}: " + _("This file is a whole model. Import it by itself.")])
        if found:
            return found
    if kind not in (None, StudyKind.EVENT_TREE) or not mef.has_event_tree(files):
        return None
    imported = mef.read_mef(files, initiator=initiator, mission_time=mission_time)
    place = ", ".join(name for _content, name in files)
    return ModelFile(StudyKind.EVENT_TREE, "", {}, imported.content, lambda path: place, imported.notes)


def _checked(file: ModelFile, project: Project, study: Study | None, settings: Mapping[str, Any]) -> dict[str, Any]:
    """What the current version uses keeps its name, also if it has been archived since."""
    kept = [directory_of(current_figures(project, study.current_version().uses))] if study else []
    try:
        document = read_study(file.kind, with_ids({**file.content, **settings}, *kept, _directory(project)))
        check_study(document, current_figures(project, document.uses))
    except InvalidInputError as error:
        raise FileFaultsError(first_problems(located(error, file.locate).errors["files"], MOST_SHOWN)) from None
    return document.as_data()


def _directory(project: Project) -> Directory:
    catalogue = catalogue_of(project)
    models = Study.objects.filter(STUDY_IN_USE, project=project, kind__in=PART_KINDS)
    return {
        "task": {pk: f"{module} / {name}" for pk, (module, name) in catalogue.tasks.items()},
        "component": catalogue.components,
        "model": dict(models.values_list("pk", "name")),
    }
