"""Load the examples, through the same services as any user's work."""

import json
import secrets
from typing import Any

from assessments.models import Module, Status
from assessments.services import drafts, review, software
from topaas.accounts.models import Role, User
from topaas.accounts.services import members, projects, users
from topaas.audit.writing import service
from topaas.home import fixtures_folder

USERNAMES = ("assessor", "reviewer", "admin")


@service
def prepare_demo() -> dict[str, str]:
    """Load the examples into an empty database, and give the demo users new passwords."""
    if not User.objects.exists():
        _load_examples()
    passwords = {name: secrets.token_hex(8) for name in USERNAMES}
    for user in User.objects.filter(username__in=USERNAMES):
        users.set_password(actor=None, user=user, password=passwords[user.username])
    return passwords


def _load_examples() -> None:
    assessor, reviewer, _admin = (
        users.add_user(actor=None, username=name, is_admin=name == "admin", organisation="Demo") for name in USERNAMES
    )
    for example in json.loads((fixtures_folder() / "demo.json").read_bytes()):
        modules = example.pop("modules")
        project = projects.create_project(actor=assessor, **example)
        members.set_member(actor=assessor, project=project, username=reviewer.username, role=Role.REVIEWER)
        for fields in modules:
            tasks = fields.pop("tasks")
            module = software.create_module(actor=assessor, project=project, **fields)
            for task in tasks:
                _load_task(assessor, reviewer, module, task)


def _load_task(assessor: User, reviewer: User, module: Module, fields: dict[str, Any]) -> None:
    answers = fields.pop("answers", None)
    status = fields.pop("status", Status.DRAFT)
    task = software.create_task(actor=assessor, module=module, **fields)
    if answers:
        changes = {factor: {"option": option, "evidence": evidence} for factor, option, evidence in answers}
        assessment = drafts.start_assessment(actor=assessor, task=task, answers=changes)
        if status != Status.DRAFT:
            review.submit(actor=assessor, assessment=assessment)
        if status == Status.APPROVED:
            review.approve(actor=reviewer, assessment=assessment, independent=True, comment="Invented for the demo.")
