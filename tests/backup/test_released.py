"""What a release stored must open in every later one. Add a sample for each release; never replace one."""

import json
from pathlib import Path

import pytest

from tests.installed.conftest import Installation

HEADS = {"0.1.0": "c1ae069e2828f964e9606ce8a3c63defcee76f047dcea54bfbb5736f70d998d8"}


@pytest.mark.parametrize("release", HEADS)
def test_a_released_backup_restores_migrates_and_verifies(tmp_path, release):
    topaas = Installation(tmp_path)
    restored = topaas.run("restore", Path(__file__).parent / "samples" / f"{release}.zip")
    assert restored.returncode == 0, restored.stderr
    assert topaas.run("audit", "verify", "--expect", HEADS[release]).returncode == 0
    token = topaas.run("token", "add", "assessor").stdout.strip()
    with topaas.serving("serve"):
        _status, body = topaas.fetch("/api/v1/assessments/?status=approved", Authorization=f"Bearer {token}")
    assert [row["result"]["exponent"] for row in json.loads(body)["results"]] == ["-10/3"]
