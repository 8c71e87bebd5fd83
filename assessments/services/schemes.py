import hashlib

from assessments.method import builtin_scheme
from assessments.method.scheme_file import BUILTIN_FILE
from assessments.models import StoredScheme
from topaas.audit.writing import create_record, service


@service
def scheme_for_new_assessments() -> StoredScheme:
    """The built-in scheme, stored on first use."""
    scheme = builtin_scheme()
    stored = StoredScheme.objects.filter(name=scheme.name, version=scheme.version).first()
    if stored is None:
        content = BUILTIN_FILE.read_text(encoding="utf-8")
        digest = hashlib.sha256(content.encode()).hexdigest()
        stored = StoredScheme(name=scheme.name, version=scheme.version, content=content, digest=digest)
        create_record(None, "scheme.installed", stored)
    return stored
