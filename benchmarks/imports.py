"""Time the largest imports, on a throw-away SQLite database. The rows are invented."""

import os
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from unittest import mock

from topaas.startup import open_database

SCORED = "module,task," + ",".join(f"f{n},f{n}_evidence" for n in range(1, 16)) + "\n"
ANSWERS = ",2,Section 4.2 of the invented audit report" * 15


def sheets(writes: int, rows: int) -> dict[str, str]:
    return {
        "modules": "module\n" + "".join(f"Module {n}\n" for n in range(writes)),
        "modules, tasks, drafts": SCORED + "".join(f"Module {n},Task{ANSWERS}\n" for n in range(writes // 3)),
        "tasks and drafts": SCORED + "".join(f"Module,Task {n}{ANSWERS}\n" for n in range((writes - 1) // 2)),
        "the same, most rows twice": SCORED
        + "".join(f"Module,Task {n % ((writes - 1) // 2)}{ANSWERS}\n" for n in range(rows)),
    }


def measure() -> None:
    from assessments.services.importing import read_sheets
    from topaas.accounts.services import projects, users
    from topaas.audit.writing import write_transaction
    from topaas.importing import service
    from topaas.importing.upload import MOST_ROWS, MOST_WRITES, Upload

    @contextmanager
    def timed_lock() -> Iterator[None]:
        start, start_cpu = time.perf_counter(), time.process_time()
        with write_transaction():
            yield
        print(f"lock {time.perf_counter() - start:.1f} s (processor {time.process_time() - start_cpu:.1f} s)")

    actor = users.add_user(actor=None, username="benchmark")
    for name, content in sheets(MOST_WRITES, MOST_ROWS).items():
        project, upload = projects.create_project(actor=actor, name=name), Upload("sheet.csv", content.encode())
        start = time.perf_counter()
        plan = service.preview(read_sheets, actor=actor, project=project, upload=upload)
        took = time.perf_counter() - start
        print(f"{name}: {len(plan.rows)} rows, {len(plan.writes)} records, preview {took:.1f} s", end=", ")
        with mock.patch.object(service, "write_transaction", timed_lock):
            service.commit(read_sheets, actor=actor, project=project, upload=upload)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.environ["TOPAAS_HOME"] = folder
        os.environ.pop("DATABASE_URL", None)
        open_database()
        measure()
