"""Notice that a server lacks what it must share with the others on its database."""

import logging
from itertools import islice

from django.conf import settings
from django.contrib.sessions.backends.db import SessionStore
from django.core import signing
from django.core.files.storage import default_storage
from django.utils import timezone

from topaas.audit import files
from topaas.audit.contributions import contributed

logger = logging.getLogger(__name__)

_FILES_SAMPLED = 200


def warn_of_differences() -> None:
    """Only a warning: a key may have been changed on purpose, and a lost file must not keep everybody out."""
    if _lacks_evidence():
        logger.warning(
            "The database names evidence files that are not in %s. Servers on one database must share that folder. "
            "“topaas audit verify” checks it.",
            settings.DATA_FOLDER / "evidence",
        )
    if _has_another_key():
        logger.warning(
            "The latest sign-in was made with another secret key. "
            "Servers on one database need the same TOPAAS_SECRET_KEY."
        )


def _lacks_evidence() -> bool:
    listings = contributed("integrity", "stored_digests")
    sample = [digest for listing in listings for digest in islice(listing(), _FILES_SAMPLED)]
    return not all(default_storage.exists(files.storage_name(digest)) for digest in sample)


def _has_another_key() -> bool:
    store = SessionStore()
    latest = store.model.objects.filter(expire_date__gt=timezone.now()).order_by("expire_date").last()
    try:
        if latest:
            signing.loads(latest.session_data, salt=store.key_salt, serializer=store.serializer)
    except signing.BadSignature:
        return True
    return False
