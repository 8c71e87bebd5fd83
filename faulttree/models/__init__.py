from faulttree.models.component import Dependency, DependencyRole, FailureKind, LibraryComponent
from faulttree.models.failure_record import FailureRecord
from faulttree.models.run import Run, RunStatus
from faulttree.models.study import Study, StudyKind, Version

__all__ = [
    "Dependency",
    "DependencyRole",
    "FailureKind",
    "FailureRecord",
    "LibraryComponent",
    "Run",
    "RunStatus",
    "Study",
    "StudyKind",
    "Version",
]
