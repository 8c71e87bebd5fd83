"""Load the examples, through the same services as any user's work."""

import json
import secrets
from datetime import date
from typing import Any

from assessments.models import Module, Status
from assessments.services import drafts, observations, review, software
from topaas.accounts.models import Role, User
from topaas.accounts.services import members, projects, users
from topaas.audit.contributions import contributed
from topaas.audit.models import LogEntry
from topaas.audit.writing import service
from topaas.home import fixtures_folder

USERNAMES = ("assessor", "reviewer", "admin")


@service
def prepare_demo() -> dict[str, str]:
    """Load the examples that the database has never held, and give the demo users new passwords."""
    if not User.objects.exists():
        for name in USERNAMES:
            users.add_user(actor=None, username=name, is_admin=name == "admin", organisation="Demo")
    people = User.objects.in_bulk(USERNAMES, field_name="username")
    loaded = set(LogEntry.objects.filter(action="project.created").values_list("record_label", flat=True))
    for example in json.loads((fixtures_folder() / "demo.json").read_bytes()):
        if example["name"] not in loaded:
            _load_project(people["assessor"], people["reviewer"], example)
    passwords = {name: secrets.token_hex(8) for name in USERNAMES}
    for user in people.values():
        users.set_password(actor=None, user=user, password=passwords[user.username])
    return passwords


def _load_project(assessor: User, reviewer: User, example: dict[str, Any]) -> None:
    project = projects.create_project(actor=assessor, name=example["name"], description=example["description"])
    members.set_member(actor=assessor, project=project, username=reviewer.username, role=Role.REVIEWER)
    for fields in example["modules"]:
        tasks = fields.pop("tasks")
        module = software.create_module(actor=assessor, project=project, **fields)
        for task in tasks:
            _load_task(assessor, reviewer, module, task)
    for load_example in contributed("demo", "load_example"):
        load_example(assessor, project, example)


def _load_task(assessor: User, reviewer: User, module: Module, fields: dict[str, Any]) -> None:
    answers, revision = fields.pop("answers", None), fields.pop("submitted_revision", None)
    status = fields.pop("status", Status.DRAFT)
    observed = fields.pop("observations", ())
    task = software.create_task(actor=assessor, module=module, **fields)
    for observation in observed:
        period = {key: date.fromisoformat(day) for key, day in observation.items() if key.startswith("period_")}
        observations.add_observation(actor=assessor, task=task, **(observation | period))
    if answers:
        assessment = drafts.start_assessment(actor=assessor, task=task, answers=_as_changes(answers))
        if status != Status.DRAFT:
            review.submit(actor=assessor, assessment=assessment)
        if status == Status.APPROVED:
            review.approve(actor=reviewer, assessment=assessment, independent=True, comment="Invented for the demo.")
    if revision:
        draft = drafts.start_assessment(actor=assessor, task=task, answers=_as_changes([*answers, *revision]))
        review.submit(actor=assessor, assessment=draft)


def _as_changes(answers: list[Any]) -> dict[int, Any]:
    return {factor: {"option": option, "evidence": evidence} for factor, option, evidence in answers}
