"""A run as a job: JSON data that `faulttree.studies.jobs.perform` can work out without the database."""

from typing import Any

from assessments.models import StoredScheme
from faulttree.models import Run


def job_of(run: Run) -> dict[str, Any]:
    schemes = StoredScheme.objects.filter(pk__in={task.scheme for task in run.figures.tasks.values()})
    return {
        "kind": run.study.kind,
        "content": run.version.data,
        **run.input_data,
        "previous_figures": run.previous.input_data["figures"] if run.previous else None,
        "schemes": {str(scheme.pk): scheme.content for scheme in schemes},
    }
