import hashlib
import json
import shutil
from pathlib import Path
from zipfile import ZipFile

from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.core.management import call_command
from django.db import connection, transaction

from assessments.services import attachments, review, software
from topaas.accounts.services import tokens
from topaas.audit import triggers
from topaas.backup import schema
from topaas.backup.archive import open_archive
from topaas.backup.new_file import new_private_file
from topaas.backup.restoring import restore, verify_restored
from topaas.backup.saving import write_backup

EVIDENCE = bytes(range(256)) * 20
DIGEST = hashlib.sha256(EVIDENCE).hexdigest()
AWKWARD = "Sluis “IJmuiden” 水門 🌊 \\N \\u0000 %s '\"\tend\nof text"


def fill(assessor, reviewer, assessment):
    attachments.attach(actor=assessor, assessment=assessment, factor=4, file=ContentFile(EVIDENCE, "report.pdf"))
    review.submit(actor=assessor, assessment=assessment)
    approved = review.approve(actor=reviewer, assessment=assessment, independent=True, factor_comments={4: AWKWARD})
    review.revise(actor=assessor, assessment=approved)
    software.create_task(
        actor=assessor,
        module=assessment.task.module,
        name="Open valve",
        description=AWKWARD,
        unexpected_input_probability=0.1 + 0.2,
        unexpected_input_rationale="Counted",
    )
    tokens.create_token(actor=assessor, user=assessor, name="script")
    return approved


def back_up(path):
    with new_private_file(path) as file:
        write_backup(file)
    return path


def restore_from(path):
    with open_archive(path) as archive:
        restore(archive)
        return verify_restored(archive)


def every_row():
    models = schema.models_at(schema.applied_migrations())
    return {label: list(model._base_manager.order_by("pk").values()) for label, model in models.items()}


def evidence_files():
    return [path for path in Path(default_storage.location).rglob("*") if path.is_file()]


def lose_everything():
    call_command("flush", interactive=False, verbosity=0)
    shutil.rmtree(default_storage.location, ignore_errors=True)


def move_to(migrations):
    with connection.constraint_checks_disabled(), transaction.atomic():
        triggers.remove()
        schema.migrate_to(migrations)
        if migrations == schema.known_migrations():
            triggers.install()


def entries_of(path):
    with ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def rewrite(path, entries=None, **manifest_changes):
    """Change an archive, and leave it a sound zip file. An entry of None is left out."""
    content = entries_of(path) | (entries or {})
    if manifest_changes:
        content["manifest.json"] = json.dumps(json.loads(content["manifest.json"]) | manifest_changes)
    with ZipFile(path, "w") as archive:
        for name, data in content.items():
            if data is not None:
                archive.writestr(name, data)
    return path
