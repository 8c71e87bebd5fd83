"""Fill an empty database with an invented organisation. Its projects follow one another in time."""

import random
from typing import Any

from django.contrib.auth.hashers import make_password
from django.db import connection

from assessments.demo import USERNAMES, prepare_demo
from assessments.method.scheme_file import BUILTIN_FILE
from assessments.models import StoredScheme
from assessments.services import software
from assessments.services.schemes import scheme_record
from benchmarks.scale.assessing import Team
from benchmarks.scale.scribe import Scribe
from faulttree.engine.limits import Limits
from faulttree.jobs import job_of
from faulttree.models import StudyKind
from faulttree.services import components, runs, studies
from faulttree.studies.jobs import perform
from faulttree.worker import queue, transitions
from faulttree.worker.child import Answer
from topaas import __version__
from topaas.accounts.models import Membership, Project, Role, User
from topaas.accounts.services import archiving, members

MODULES_PER_PROJECT = 25
MISSIONS_PER_PROJECT, TASKS_PER_MISSION, COMPONENTS_PER_PROJECT = 2, 8, 6
OWN_PROJECTS = 3


def fill(projects: int, *, modules: int = MODULES_PER_PROJECT, examples: bool = True) -> None:
    """Besides each project's team there are `admin`, `member` (in three projects) and `officer` (a viewer of all)."""
    scribe, chance = Scribe(), random.Random(1)
    people = {name: _add_user(scribe, name) for name in (*USERNAMES, "member", "officer")}
    scheme = scribe.create(None, "scheme.installed", scheme_record(BUILTIN_FILE.read_text(encoding="utf-8")))
    teams = []
    for number in range(projects):
        teams.append(team := _start_project(scribe, chance, scheme, number))
        # Halfway, where an index on time or id helps least from either end.
        own = 0 <= number - (projects - OWN_PROJECTS) // 2 < OWN_PROJECTS
        for name, role in {"officer": Role.VIEWER, **({"member": Role.REVIEWER} if own else {})}.items():
            _add_member(scribe, team.project, people[name], role)
        team.fill(modules)
        scribe.write()
    _analyse()
    for team in teams:
        _move_on(team)
        _add_missions(team)
    if examples:
        prepare_demo()
        _do_runs()
        for project in Project.objects.filter(pk__gt=teams[-1].project.pk):
            members.set_member(actor=people["admin"], project=project, username="officer", role=Role.VIEWER)


def _analyse() -> None:
    with connection.cursor() as cursor:
        cursor.execute("ANALYZE")


def _add_user(scribe: Scribe, name: str) -> User:
    user = User(username=name, is_admin=name == "admin", password=make_password(None))
    return scribe.create(None, "user.created", user)


def _add_member(scribe: Scribe, project: Project, user: User, role: Role) -> None:
    scribe.create(None, "member.added", Membership(project=project, user=user, role=role.value))


def _start_project(scribe: Scribe, chance: random.Random, scheme: StoredScheme, number: int) -> Team:
    assessor, reviewer = (_add_user(scribe, f"{job}{number}") for job in ("assessor", "reviewer"))
    name = f"{chance.choice(('Barrier', 'Lock', 'Tunnel', 'Bridge'))} {number}"
    project = scribe.create(assessor, "project.created", Project(name=name, description="Invented."))
    _add_member(scribe, project, assessor, Role.MANAGER)
    _add_member(scribe, project, reviewer, Role.REVIEWER)
    return Team(scribe, chance, scheme, project, assessor, reviewer)


def _move_on(team: Team) -> None:
    """One module gets a new version, so its assessments are due, and one assessed task is archived."""
    software.update_module(actor=team.assessor, module=team.project.modules.latest("pk"), version="1.1")
    archiving.archive(actor=team.assessor, record=team.project.tasks.order_by("pk")[1])


def _add_missions(team: Team) -> None:
    """Through the services. The first is over its target, and in every fourth project the runs are stale."""
    own: dict[str, Any] = {"actor": team.assessor, "project": team.project}
    parts = [
        components.create_component(**own, name=f"Drive {n}", kind="revealed", mtbf=20_000 + n, repair_time=8)
        for n in range(COMPONENTS_PER_PROJECT)
    ]
    tasks = list(team.project.tasks.filter(assessments__status="approved", archived_at=None).order_by("pk"))
    for number in range(MISSIONS_PER_PROJECT):
        used = team.chance.sample(tasks, min(TASKS_PER_MISSION, len(tasks)))
        leaves = [{"name": f"task{task.pk}", "kind": "task", "task": task.pk} for task in used]
        leaves += [{"name": f"part{part.pk}", "kind": "component", "component": part.pk} for part in parts]
        trains = {f"train{n}": [leaf["name"] for leaf in leaves[n::2]] for n in range(2)}
        gates = [{"name": name, "kind": "or", "inputs": inputs} for name, inputs in trains.items()]
        content = {"nodes": [{"name": "top", "kind": "and", "inputs": list(trains)}, *gates, *leaves]}
        target = 1.0 if number else 1e-9
        study = studies.create_study(
            **own, kind=StudyKind.TREE, name=f"Mission {team.project.pk}.{number}", content=content, target=target
        )
        runs.start_run(actor=team.assessor, study=study)
    _do_runs()
    if team.project.pk % 4 == 1:
        components.update_component(actor=team.assessor, component=parts[0], repair_time=12)


def _do_runs() -> None:
    """In this process: a child for each would take minutes."""
    while run_id := queue.claim("generator"):
        if run := transitions.start(run_id):
            transitions.finish(run, Answer(perform(job_of(run), Limits()), __version__))
    queue.prune()
