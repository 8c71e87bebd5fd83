from assessments.models.assessment import Assessment, Status
from assessments.models.attachment import Attachment
from assessments.models.observation import Observation, ObservationKind
from assessments.models.review import ReviewStep, Step
from assessments.models.scheme import SchemeChoice, SchemeDraft, StoredScheme
from assessments.models.software import Module, Origin, Task

__all__ = [
    "Assessment",
    "Attachment",
    "Module",
    "Observation",
    "ObservationKind",
    "Origin",
    "ReviewStep",
    "SchemeChoice",
    "SchemeDraft",
    "Status",
    "Step",
    "StoredScheme",
    "Task",
]
