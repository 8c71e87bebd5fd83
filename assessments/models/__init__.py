from assessments.models.assessment import Assessment, Status
from assessments.models.attachment import Attachment
from assessments.models.review import ReviewStep, Step
from assessments.models.scheme import StoredScheme
from assessments.models.software import Module, Origin, Task

__all__ = ["Assessment", "Attachment", "Module", "Origin", "ReviewStep", "Status", "Step", "StoredScheme", "Task"]
