"""An unsaved import travels in the page, so that the server stores nothing until the last step."""

from dataclasses import dataclass, field

from django.conf import settings
from django.core import signing
from django.utils.translation import gettext as _

from faulttree.models import Study
from faulttree.services.importing import Proposal
from faulttree.studies.tree.links import Target
from faulttree.studies.tree.reading import read_tree
from topaas.accounts.models import Project
from topaas.errors import InvalidInputError

_SHARE_OF_A_REQUEST = 0.8


@dataclass
class Work:
    proposal: Proposal
    edition: int | None
    """Of the stored tree, when the work began."""
    mapping: dict[str, Target] = field(default_factory=dict)


def packed(work: Work) -> str:
    proposal = work.proposal
    data = {
        "study": proposal.study.pk if proposal.study else None,
        "content": proposal.document.as_data(),
        "about": [proposal.files, proposal.name, proposal.notes],
        "edition": work.edition,
        "mapping": work.mapping,
    }
    return signing.dumps(data, salt=_salt(proposal.project), compress=True)


def require_portable(work: Work) -> None:
    if len(packed(work)) > _SHARE_OF_A_REQUEST * settings.DATA_UPLOAD_MAX_MEMORY_SIZE:
        raise InvalidInputError({"files": _("This tree is too large for these pages. Use the API.")})


def unpacked(text: str, project: Project) -> Work:
    try:
        data = signing.loads(text, salt=_salt(project))
    except signing.BadSignature:
        raise InvalidInputError({"work": _("This form was damaged on its way. Start again.")}) from None
    study = Study.objects.get(pk=data["study"]) if data["study"] else None
    files, name, notes = data["about"]
    proposal = Proposal(project, study, read_tree(data["content"]), tuple(files), name, tuple(notes))
    return Work(proposal, data["edition"], {name: Target(*target) for name, target in data["mapping"].items()})


def _salt(project: Project) -> str:
    return f"tree-import-{project.pk}"
