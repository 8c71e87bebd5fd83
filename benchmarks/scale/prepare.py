"""Fill the database if it is empty, sign everybody in, and print all that a client needs as JSON."""

import json
import sys
from typing import Any

from topaas.startup import open_database


def prepare(projects: int) -> dict[str, Any]:
    open_database()
    from django.db import connection
    from django.test import Client

    from assessments.models import Assessment
    from benchmarks.scale.addresses import EVERYBODY
    from benchmarks.scale.generator import fill
    from benchmarks.scale.samples import sample_ids
    from topaas.accounts.models import User
    from topaas.accounts.services import tokens
    from topaas.audit.models import LogEntry

    if not LogEntry.objects.exists():
        fill(projects)
        with connection.cursor() as cursor:
            cursor.execute("VACUUM ANALYZE")  # as autovacuum would have done over the years
    secrets = {}
    for user in User.objects.filter(username__in=EVERYBODY):
        client = Client()
        client.force_login(user, backend="django.contrib.auth.backends.ModelBackend")
        token = tokens.create_token(actor=None, user=user, name="benchmark")[1]
        secrets[user.username] = {"session": client.session.session_key, "token": token}
    size = f"{projects} projects, {Assessment.objects.count():,} assessments, {LogEntry.objects.count():,} log entries"
    return {"size": size, "secrets": secrets, "ids": sample_ids()}


if __name__ == "__main__":
    print(json.dumps(prepare(int(sys.argv[1]))))
