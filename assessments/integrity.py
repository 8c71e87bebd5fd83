"""This app's part of `topaas audit verify`."""

import hashlib
from collections.abc import Iterator
from typing import Any

from django.db import connection
from django.utils.translation import gettext as _

from assessments.answers import options_of
from assessments.method import read_scheme, score
from assessments.method.result_data import stored_form
from assessments.models import Assessment, Attachment, StoredScheme
from topaas.audit import files
from topaas.errors import TopaasError


def result_faults() -> Iterator[str]:
    for stored in StoredScheme.objects.order_by("pk"):
        if hashlib.sha256(stored.content.encode()).hexdigest() != stored.digest:
            yield _("The scheme %(scheme)s does not match its digest.") % {"scheme": stored}
            continue
        scheme = read_scheme(stored.content)
        rows = Assessment.objects.filter(scheme=stored).order_by("pk")
        columns = rows.values_list("pk", "answers", "stored_result", "log10_probability", "complete")
        for pk, answers, *kept in columns.iterator(chunk_size=500):
            try:
                result = score(scheme, options_of(answers))
                agrees = kept == [stored_form(result), result.log10_probability, result.complete]
            except TopaasError:
                agrees = False
            if not agrees:
                yield _("The answers of assessment %(id)s do not give its stored result.") % {"id": pk}


def constraint_faults() -> Iterator[str]:
    with connection.cursor() as cursor:
        present: Any = connection.introspection.get_constraints(cursor, Assessment._meta.db_table)
    for constraint in Assessment._meta.constraints:
        if not present.get(constraint.name, {}).get("unique"):
            yield _("The database constraint %(name)s is missing.") % {"name": constraint.name}


def file_faults() -> Iterator[str]:
    for digest in stored_digests():
        if not files.is_intact(digest):
            first = Attachment.objects.filter(sha256=digest).earliest("pk")
            message = _("The evidence file “%(name)s” of assessment %(id)s (%(digest)s) is missing or altered.")
            yield message % {"name": first.name, "id": first.assessment_id, "digest": digest}


def stored_digests() -> Iterator[str]:
    return Attachment.objects.order_by("sha256").values_list("sha256", flat=True).distinct().iterator()


CHECKS = [result_faults, file_faults, constraint_faults]
