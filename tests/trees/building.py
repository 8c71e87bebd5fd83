"""Tasks with known claims, trees of them, and runs done on the spot."""

from assessments.services import drafts, review, software
from faulttree.engine import Limits
from faulttree.jobs import job_of
from faulttree.models import RunStatus, StudyKind
from faulttree.models.sealed import sealed
from faulttree.services import runs, studies
from faulttree.studies.jobs import perform
from tests.examples import with_evidence
from topaas.audit.writing import change_record, write_transaction

AT_FLOOR = {1: 4, 4: 4, 5: 5, 7: 5, 8: 6, 13: 5, 14: 5}  # the valve controller at SIL 2: below 1e-5


def add_task(actor, project, module, name, **fields):
    found = project.modules.filter(name=module).first()
    found = found or software.create_module(actor=actor, project=project, name=module, external_interface=False)
    return software.create_task(actor=actor, module=found, name=name, **fields)


def submit(assessor, task, options):
    draft = drafts.start_assessment(actor=assessor, task=task, answers=with_evidence(options))
    return review.submit(actor=assessor, assessment=draft)


def approve(assessor, reviewer, task, options, independent=True):
    return review.approve(actor=reviewer, assessment=submit(assessor, task, options), independent=independent)


def gate(name, kind, *inputs, **fields):
    return {"name": name, "kind": kind, "inputs": list(inputs), **fields}


def fixed(name, probability):
    return {"name": name, "kind": "fixed", "probability": probability}


def task_node(name, task, **fields):
    return {"name": name, "kind": "task", "task": task.pk, **fields}


def add_tree(actor, project, nodes, name="Close the barrier", target=None, **content):
    content = {"nodes": nodes, **content}
    return studies.create_study(
        actor=actor, project=project, kind=StudyKind.TREE, name=name, target=target, content=content
    )


def finish(run):
    """What a worker would do, in this process."""
    result = perform(job_of(run), Limits())
    mission = {key: result["mission"][key] for key in ("probability", "exact")}
    changes = {"status": RunStatus.DONE, "finished_at": run.created_at, **mission, **sealed("result", result)}
    with write_transaction():
        return change_record(None, "run.done", run, changes)


def run_now(actor, study, **options):
    return finish(runs.start_run(actor=actor, study=study, **options))
