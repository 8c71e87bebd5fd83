"""What a release stored must open in every later one. Add a sample for each release; never replace one."""

import json
from pathlib import Path

import pytest

from tests.installed.conftest import Installation

HEADS = {
    "0.1.0": "c1ae069e2828f964e9606ce8a3c63defcee76f047dcea54bfbb5736f70d998d8",
    "0.2.0": "706384b4af196cf2d20480dd143f06c8fc3f2ecae8ded072156c0bbee024d84d",
    "0.3.0": "52ce7c15f21b1a2e9cc58edb848419c7fc39422877806a2dae84d2aee6862f03",
}
APPROVED_EXPONENTS = {
    "0.1.0": ["-10/3"],
    "0.2.0": ["-13/3", "-5", "-5", "-4", "-5/3", "-3", "-25/6", "-10/3", "-2", "-25/6"],
    "0.3.0": ["-13/3", "-5", "-5", "-4", "-5/3", "-3", "-25/6", "-10/3", "-2", "-25/6", "-16/3"],
}
FINISHED_RUNS = {"0.1.0": 0, "0.2.0": 17, "0.3.0": 18}
PLANS = {"0.3.0": {"runs/18/plan/?kpi=Sail&plan=current": 3.56609e-3}}


@pytest.mark.parametrize("release", HEADS)
def test_a_released_backup_restores_migrates_and_verifies(tmp_path, release):
    topaas = Installation(tmp_path)
    restored = topaas.run("restore", Path(__file__).parent / "samples" / f"{release}.zip")
    assert restored.returncode == 0, restored.stderr
    assert topaas.run("audit", "verify", "--expect", HEADS[release]).returncode == 0
    token = topaas.run("token", "add", "assessor").stdout.strip()

    def fetched(path):
        _status, body = topaas.fetch(f"/api/v1/{path}", Authorization=f"Bearer {token}")
        return json.loads(body)

    with topaas.serving("serve"):
        approved, runs = fetched("assessments/?status=approved")["results"], fetched("runs/")["results"]
        plans = {path: fetched(path)["probability"] for path in PLANS.get(release, ())}
    assert plans == pytest.approx(PLANS.get(release, {}), rel=1e-5)
    assert [row["result"]["exponent"] for row in approved] == APPROVED_EXPONENTS[release]
    assert [(run["status"], run["stale"]) for run in runs] == [("done", False)] * FINISHED_RUNS[release]
