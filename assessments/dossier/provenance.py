"""Which state of the record a dossier shows, and how to check that."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from django.utils import timezone
from django.utils.translation import gettext as _

from assessments.dossier.notation import format_moment
from topaas import __version__
from topaas.accounts.models import User
from topaas.audit import chain
from topaas.pdf.content import Block, Document, Heading, Section, Text, facts
from topaas.pdf.styles import CODE

_PRODUCT = f"TOPAAS {__version__}"


@dataclass(frozen=True)
class Provenance:
    exporter: str
    at: datetime
    entry: int
    head_hash: str

    @classmethod
    def now(cls, actor: User) -> "Provenance":
        head = chain.head()
        if head is None:
            raise RuntimeError("Log the export before reading the head of the log.")
        return cls(actor.display_name, timezone.now(), head.sequence, head.hash)

    def blocks(self) -> list[Block]:
        explanation = _(
            "This dossier shows the record as it stood at that log entry. To check that the record is intact and "
            "still holds everything up to that entry, run this command on the installation or on a restored backup:"
        )
        limits = _("Exporting does not run that check. The hash covers the log; it is not a signature on this file.")
        return [
            Heading(_("Checking this dossier")),
            facts(
                (_("Exported by"), self.exporter),
                (_("Exported on"), f"{format_moment(self.at)} ({timezone.get_current_timezone_name()})"),
                (_("Made with"), _PRODUCT),
                (_("Log entry"), str(self.entry)),
                (_("Head hash"), [Text(self.head_hash, CODE)]),
            ),
            Text(explanation),
            Text(f"topaas audit verify --expect {self.head_hash}", replace(CODE, size=8)),
            Text(limits),
        ]

    def document(self, subject: str, sections: Sequence[Section]) -> Document:
        title = _("TOPAAS dossier: %(subject)s") % {"subject": subject}
        stamp = sections[0].stamp
        return Document(
            title=f"[{stamp.words}] {title}" if stamp else title,
            author=self.exporter,
            imprint=f"{_PRODUCT} · {format_moment(self.at)}",
            reference=_("Head hash at log entry %(entry)s: %(hash)s") % {"entry": self.entry, "hash": self.head_hash},
            sections=sections,
        )
