"""Fill the database of TOPAAS_HOME or DATABASE_URL for the clients, and print what they need to know as JSON."""

import json

from topaas.startup import open_database

PASSWORD = "a long enough phrase"
SESSIONS = 12
PROBABILITY = 0.1 * 0.2
_NODES = [
    {"name": "top", "kind": "and", "inputs": ["a", "b"]},
    {"name": "a", "kind": "fixed", "probability": 0.1},
    {"name": "b", "kind": "fixed", "probability": 0.2},
]


def set_scene():
    from assessments.services import drafts, software
    from faulttree.models import StudyKind
    from faulttree.services import studies
    from tests.conftest import pages_for
    from topaas.accounts.services import projects, tokens, users

    user = users.set_password(actor=None, user=users.add_user(actor=None, username="writer"), password=PASSWORD)
    project = projects.create_project(actor=user, name="Barrier")
    modules = [software.create_module(actor=user, project=project, name=name, version="0") for name in "AB"]
    task = software.create_task(actor=user, module=modules[0], name="Close valve")
    tree = studies.create_study(
        actor=user, project=project, kind=StudyKind.TREE, name="Pumps", content={"nodes": _NODES}
    )
    return {
        "token": tokens.create_token(actor=user, user=user, name="faults")[1],
        "sessions": [pages_for(user).cookies["sessionid"].value for _ in range(SESSIONS)],
        "project": project.pk,
        "modules": [module.pk for module in modules],
        "assessment": drafts.start_assessment(actor=user, task=task).pk,
        "tree": tree.pk,
    }


if __name__ == "__main__":
    open_database()
    print(json.dumps(set_scene()))
