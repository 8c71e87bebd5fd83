"""Runs of the station in states that are hard to come by."""

from assessments.services.observations import add_observation
from faulttree.engine import Limits
from faulttree.jobs import job_of
from faulttree.models import RunStatus
from faulttree.models.sealed import sealed
from faulttree.services import runs, studies
from faulttree.studies.jobs import perform
from tests.maintenance.station import add_station, station, with_task
from tests.trees.building import AT_FLOOR, add_task, approve, run_now, submit
from topaas.audit.writing import change_record, write_transaction


def altered_run(actor, study, alter):
    """`alter` gets the stored results of the KPIs."""
    run = runs.start_run(actor=actor, study=study)
    result = perform(job_of(run), Limits())
    alter(result["maintenance"]["kpis"])
    mission = {key: result["mission"][key] for key in ("probability", "exact")}
    changes = {"status": RunStatus.DONE, "finished_at": run.created_at, **mission, **sealed("result", result)}
    with write_transaction():
        return change_record(None, "run.done", run, changes)


def unproved(share):
    """As if the search had been cut short, with a bound this share below every plan."""

    def alter(kpis):
        for kpi in kpis:
            kpi["bounds"] = [[plan["cost"] * (1 - share), plan["probability"] * (1 - share)] for plan in kpi["front"]]

    return alter


def stale(actor, project):
    run = run_now(actor, add_station(actor, project))
    studies.update_study(actor=actor, study=run.study, content=station(budget=1))
    return run


def provisional(actor, project):
    task = add_task(actor, project, "PLC", "Start")
    submit(actor, task, AT_FLOOR)
    return run_now(actor, add_station(actor, project, with_task(station(), task.pk)), drafts=True)


def doubtful(actor, project):
    task = add_task(actor, project, "PLC", "Start")
    approve(actor, project.memberships.get(role="reviewer").user, task, AT_FLOOR)
    add_observation(actor=actor, task=task, kind="field", demands=100, failures=50, source="Logs")
    return run_now(actor, add_station(actor, project, with_task(station(), task.pk)))


def in_thesis_form(actor, project):
    return run_now(actor, add_station(actor, project, station() | {"cost_form": "thesis"}))
