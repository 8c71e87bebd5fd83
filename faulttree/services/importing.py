"""Bring a tree in from files, and map its events to tasks. Only `save_proposal` stores anything."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from django.core.files.uploadedfile import UploadedFile
from django.utils.translation import gettext as _

from faulttree.engine.problems import MOST_SHOWN, ModelError, Remark
from faulttree.ledger import current_figures
from faulttree.models import Study, StudyKind
from faulttree.services.components import components_in_use, tasks_in_use
from faulttree.services.studies import create_study, update_study
from faulttree.services.uploads import check_mission_time, contents_of, default_comment, default_name
from faulttree.studies.tree.checking import check_tree
from faulttree.studies.tree.document import TreeDocument
from faulttree.studies.tree.importing import import_files
from faulttree.studies.tree.links import Catalogue, Target
from faulttree.studies.tree.mapping import Mapped, apply_mapping, tops_of
from faulttree.studies.tree.mapping_notes import mapping_notes
from faulttree.studies.tree.matching import Suggestion, suggest
from faulttree.studies.tree.reading import read_tree
from topaas.accounts.access import require_writable
from topaas.accounts.models import Project, Role, User
from topaas.errors import InvalidInputError, first_problems
from topaas.tables import TableError


@dataclass(frozen=True)
class Proposal:
    """A tree on its way in, or a stored one that is being mapped."""

    project: Project
    study: Study | None
    document: TreeDocument
    files: tuple[str, ...] = ()
    name: str = ""
    notes: tuple[str, ...] = ()

    @cached_property
    def catalogue(self) -> Catalogue:
        return catalogue_of(self.project)

    @cached_property
    def earlier(self) -> TreeDocument | None:
        """The version that the files will follow."""
        return read_tree(self.study.content) if self.study and self.files else None

    @cached_property
    def suggestions(self) -> dict[str, Suggestion]:
        return suggest(self.document, self.catalogue, self.earlier)

    @cached_property
    def tops(self) -> list[str]:
        return tops_of(self.document)

    def mapped(self, mapping: Mapping[str, Target], top: str = "") -> Mapped:
        if top and top not in self.tops:
            raise InvalidInputError({"top": _("“%(name)s” is not a gate that no other gate uses.") % {"name": top}})
        document = replace(self.document, top=top or self.document.top)
        return apply_mapping(document, mapping, self.catalogue, self.earlier)

    def preview(self, mapping: Mapping[str, Target], top: str = "") -> tuple[Mapped, list[Remark]]:
        """While the top is still to be chosen, the first stands in."""
        mapped = self.mapped(mapping, top or self.document.top or (self.tops[0] if len(self.tops) > 1 else ""))
        tree = check_tree(mapped.document, current_figures(self.project, mapped.document.uses))
        return mapped, mapping_notes(self.document, mapped, tree)


def catalogue_of(project: Project) -> Catalogue:
    return Catalogue(
        {pk: (module, name) for pk, module, name in tasks_in_use(project).values_list("pk", "module__name", "name")},
        dict(components_in_use(project).values_list("pk", "name")),
    )


def propose_files(
    *,
    actor: User,
    project: Project,
    files: Sequence["UploadedFile[bytes]"],
    study: Study | None = None,
    sheet: str = "",
    mission_time: float | None = None,
) -> Proposal:
    require_writable(actor, study or project, Role.ASSESSOR)
    check_mission_time(mission_time)
    contents = contents_of(files)
    earlier = read_tree(study.content) if study else None
    try:
        imported = import_files(contents, sheet=sheet or None, mission_time=mission_time, earlier=earlier)
    except (ModelError, TableError) as error:
        raise InvalidInputError({"files": first_problems(error.problems, MOST_SHOWN)}) from None
    names = tuple(name for _content, name in contents)
    name = imported.name or default_name(names)
    return Proposal(project, study, imported.document, names, name, tuple(map(str, imported.notes)))


def propose_stored(*, actor: User, study: Study) -> Proposal:
    require_writable(actor, study, Role.ASSESSOR)
    return Proposal(study.project, study, read_tree(study.content))


def save_proposal(
    *,
    actor: User,
    proposal: Proposal,
    mapping: Mapping[str, Target],
    top: str = "",
    edition: int | None = None,
    comment: str = "",
    **fields: Any,
) -> Study:
    """`fields` are name, description and target."""
    content = proposal.mapped(mapping, top).document.as_data()
    if proposal.files:
        comment = comment or default_comment(proposal.files)
    fields |= {"actor": actor, "content": content, "comment": comment or _("Events mapped to tasks")}
    if proposal.study is None:
        return create_study(project=proposal.project, kind=StudyKind.TREE, **{"name": proposal.name, **fields})
    # Without an edition of the caller's, what was read must still be what is stored.
    return update_study(study=proposal.study, edition=proposal.study.edition if edition is None else edition, **fields)
