from assessments.models.assessment import Assessment, Status
from assessments.models.scheme import StoredScheme
from assessments.models.software import Module, Origin, Task

__all__ = ["Assessment", "Module", "Origin", "Status", "StoredScheme", "Task"]
