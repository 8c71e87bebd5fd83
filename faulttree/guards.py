"""What the database itself refuses, whoever asks."""

from topaas.audit.triggers import Guard, never_removed

_VERSION, _RUN = "A version never changes", "A run that has ended never changes"

GUARDS = [
    Guard("faulttree_version", "UPDATE", _VERSION),
    *never_removed("faulttree_version", _VERSION),
    Guard("faulttree_run", "UPDATE", _RUN, "OLD.status NOT IN ('queued', 'running')"),
    *never_removed("faulttree_run", "A run is never deleted"),
]
