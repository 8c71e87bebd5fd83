"""Time and memory of CSV exports of 100,000 invented assessments, through the API. Exits 1 past a target."""

import argparse
import json
import random
import resource
import subprocess
import sys
import tempfile
import time
from typing import Any

from benchmarks.serving import own_environment
from topaas.startup import open_database, start_django

ASSESSMENTS = 100_000
TARGET_SECONDS, TARGET_MEGABYTES = 10, 150
PROJECTS, MODULES, REVISIONS = 10, 2000, 4
TASKS = ASSESSMENTS // REVISIONS
ANSWER_SETS = 5000
TERMS = 20  # 15 factors and 5 matrices
EXPORTS = {
    "calibration/export.csv": ASSESSMENTS,
    "exports/assessments.csv?dialect=excel-nl": ASSESSMENTS,
    "exports/assessments.csv?pseudonymised=true": ASSESSMENTS,
    "exports/assessments.csv?layout=long": ASSESSMENTS * TERMS,
    "exports/observations.csv": TASKS,
}


def fill() -> str:
    """Straight into the tables, past the log, which an export does not read. Returns a token."""
    open_database()
    from django.utils import timezone

    from assessments.method.scheme_file import BUILTIN_FILE
    from assessments.models import Assessment, Module, Observation, Task
    from assessments.services.schemes import shipped_scheme
    from topaas.accounts.services import projects, tokens, users

    user = users.add_user(actor=None, username="bench", is_admin=True)
    owners = [projects.create_project(actor=user, name=f"Project {n}") for n in range(PROJECTS)]
    made: dict[str, Any] = {"created_at": timezone.now(), "updated_at": timezone.now()}
    modules = Module.objects.bulk_create(
        Module(project=owners[n % PROJECTS], name=f"Module {n}", **made) for n in range(MODULES)
    )
    tasks = Task.objects.bulk_create(
        Task(project=modules[n % MODULES].project, module=modules[n % MODULES], name=f"Task {n}", **made)
        for n in range(TASKS)
    )
    chance, scheme = random.Random(1), shipped_scheme(BUILTIN_FILE)
    scored = [random_answers(scheme.parsed, chance) for _ in range(ANSWER_SETS)]
    made["created_by"] = user
    for revision in range(1, REVISIONS + 1):
        Assessment.objects.bulk_create(
            Assessment(
                project=task.project, task=task, revision=revision, scheme=scheme, **chance.choice(scored), **made
            )
            for task in tasks
        )
    made |= {"kind": "field", "source": "Invented"}
    Observation.objects.bulk_create(
        Observation(project=task.project, task=task, demands=chance.randint(9, 10**6), failures=task.pk % 3, **made)
        for task in tasks
    )
    return tokens.create_token(actor=None, user=user, name="bench")[1]


def random_answers(scheme: Any, chance: random.Random) -> dict[str, Any]:
    """Every factor answered, each with a line of evidence of its own."""
    from assessments.method.scoring import nvt_reason
    from assessments.services.drafts import scored_fields

    options: dict[int, int] = {}
    for number, factor in scheme.by_number.items():
        allowed = [each.number for each in factor.options if not nvt_reason(scheme, options, number, each.number)]
        options[number] = chance.choice(allowed)
    answers = {
        str(number): {"option": option, "evidence": f"Audit report {chance.randrange(10**6)}, section {number}"}
        for number, option in options.items()
    }
    return scored_fields(scheme, answers)


def measure(path: str, token: str) -> dict[str, float]:
    """In a process of its own, since the peak of a process's memory never falls."""
    start_django()
    from django.test import Client

    client = Client(headers={"Authorization": f"Bearer {token}", "Host": "localhost"})
    client.get("/api/v1/projects/")
    memory, clock, processor = peak_megabytes(), time.perf_counter(), time.process_time()
    response: Any = client.get(f"/api/v1/{path}")
    lines = sum(chunk.count(b"\n") for chunk in response.streaming_content)
    return {
        "rows": lines - 1,
        "seconds": time.perf_counter() - clock,
        "processor": time.process_time() - processor,
        "megabytes": peak_megabytes() - memory,
    }


def peak_megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def run_all(folder: str) -> bool:
    def step(*words: str) -> Any:
        code = "import benchmarks.exports as b, json, sys; print(json.dumps(getattr(b, sys.argv[1])(*sys.argv[2:])))"
        command = [sys.executable, "-c", code, *words]
        return json.loads(subprocess.check_output(command, env=own_environment(folder)))

    token, missed = step("fill"), False
    for path, rows in EXPORTS.items():
        found = step("measure", path, token)
        if found["rows"] != rows:
            raise SystemExit(f"{path}: {found['rows']} rows, where {rows} belong")
        over = found["seconds"] > TARGET_SECONDS or found["megabytes"] > TARGET_MEGABYTES
        figures = "{rows} rows, {seconds:.1f} s ({processor:.1f} s of processor time), {megabytes:.0f} MB extra"
        print(f"{path}: {figures.format(**found)}{'  MISSED the target' if over else ''}", flush=True)
        missed |= over
    return missed


def main() -> int:
    argparse.ArgumentParser(description=__doc__).parse_args()
    with tempfile.TemporaryDirectory() as folder:
        return run_all(folder)


if __name__ == "__main__":
    sys.exit(main())
