from topaas.audit.triggers import Guard, never_removed

_TABLE = "audit_logentry"
_MESSAGE = "The audit log is append-only"
_FORKS = f"EXISTS (SELECT 1 FROM {_TABLE} WHERE previous_hash = NEW.previous_hash)"

GUARDS = [Guard(_TABLE, "UPDATE", _MESSAGE), *never_removed(_TABLE, _MESSAGE, "sequence", refuse_insert=_FORKS)]
