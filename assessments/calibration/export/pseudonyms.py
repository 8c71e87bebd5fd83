"""Stand-ins for names and ids: the same in every export of one server, and meaningless without its secret key."""

from functools import cache, lru_cache
from hashlib import blake2b
from typing import Any

from django.utils.crypto import salted_hmac

from assessments.method import read_scheme
from assessments.models import StoredScheme
from assessments.services.schemes import SHIPPED_FILES


class Pseudonyms:
    def __init__(self) -> None:
        self._keyed = blake2b(
            key=salted_hmac("topaas.export", "pseudonyms", algorithm="sha256").digest(), digest_size=8
        )
        self._recurring = lru_cache(maxsize=20_000)(self.of)

    def of(self, kind: str, identity: object) -> str:
        """It starts with a word, so that no spreadsheet takes it for a number."""
        digest = self._keyed.copy()
        digest.update(f"{kind}:{identity}".encode())
        return f"{kind}-{digest.hexdigest()}"

    def of_scheme(self, scheme: StoredScheme) -> str:
        return str(scheme) if str(scheme) in _shipped_labels() else self.of("scheme", scheme.pk)

    def of_subject(self, record: dict[str, Any]) -> dict[str, str]:
        """What assessments and observations share. “1.0” of one module is not “1.0” of another."""
        return {
            "project": self._recurring("project", record["project_id"]),
            "module": self._recurring("module", record["module_id"]),
            "task": self.of("task", record["task_id"]),
            "module_version": self._recurring("version", f"{record['module_id']}:{record['module_version']}"),
        }


@cache
def _shipped_labels() -> set[str]:
    return {read_scheme(file.read_bytes()).label for file in SHIPPED_FILES}
