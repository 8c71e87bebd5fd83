"""This app's part of `topaas audit verify`."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from faulttree.models import Run, Version
from faulttree.models.sealed import digest_of


def seal_faults() -> Iterator[str]:
    for model, field in ((Version, "content"), (Run, "inputs"), (Run, "result")):
        rows = model.objects.order_by("pk").values_list("pk", field, f"{field}_digest")
        for pk, text, digest in rows.iterator(chunk_size=20):
            if (text or digest) and digest_of(text) != digest:
                message = _("%(record)s does not match its digest in: %(field)s.")
                yield message % {"record": f"{model.__name__} {pk}", "field": field}


CHECKS = [seal_faults]
