"""Runs the manual's examples, and compares what they give with what it shows."""

import doctest
import json
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.installed.conftest import PROGRAM, Installation
from tests.manual.pages import PAGES, ROOT, blocks, text_of
from tests.programs import not_installed

ADDRESS_IN_THE_MANUAL = "http://127.0.0.1:8000"
COMMAND = re.compile(r"^\$ (.*\n(?: {6}.*\n)*)((?:(?!\$ ).*\n)*)", re.MULTILINE)
END = "-- end of a command, with status"
BODIES = {
    "mission-trees.md": "trees/",
    "scenarios.md": "trees/from-scenario/",
    "block-diagrams.md": "block-diagrams/",
    "event-trees.md": "event-trees/",
    "bowties.md": "bowties/",
    "maintenance.md": "maintenance-plans/",
}


def matches(shown, given):
    given = given.replace("\N{NARROW NO-BREAK SPACE}", " ")
    return re.fullmatch(".*".join(map(re.escape, shown.strip().split("…"))), given.strip(), re.DOTALL)


def posting_each_kind_of_model():
    for page, route in BODIES.items():
        (body,) = (block for block in blocks(page, "json") if "project" in json.loads(block))
        yield f"api {route} --json {shlex.quote(body)} -w ' %{{http_code}}'\n", "… 201"


def in_one_shell(topaas, commands):
    """What each command printed, and its status."""
    script = [f'set -o pipefail; exec 2>&1; topaas() {{ {shlex.join(PROGRAM)} "$@"; }}\n']
    script += (f'{command}echo "{END} $?"\n' for command in commands)
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    printed = subprocess.run(
        ["bash", "-c", "".join(script).replace(ADDRESS_IN_THE_MANUAL, topaas.address)],
        env=topaas.environment | {"PATH": path, "no_proxy": "127.0.0.1"},
        cwd=topaas.folder,
        stdout=subprocess.PIPE,
        encoding="utf-8",
        timeout=900,
    ).stdout
    return re.findall(rf"(.*?){END} (\d+)\n", printed.replace(topaas.address, ADDRESS_IN_THE_MANUAL), re.DOTALL)


def test_the_shell_examples_print_what_the_manual_shows(tmp_path):
    for program in ("bash", "curl", "jq"):
        if not shutil.which(program):
            not_installed(program)
    shutil.copytree(ROOT / "fixtures", tmp_path / "fixtures")
    (tmp_path / "ship.json").write_text(blocks("maintenance.md", "json")[0], "utf-8")
    (tmp_path / "claims.py").write_text(blocks("api.md", "python")[0], "utf-8")
    sessions = [*blocks("api.md", "console"), *blocks("command-line.md", "console")]
    examples = [*COMMAND.findall("".join(sessions)), *posting_each_kind_of_model()]
    assert len(examples) == len(re.findall(r"^\$ ", "".join(sessions), re.MULTILINE)) + len(BODIES)

    topaas = Installation(tmp_path)
    with topaas.serving("serve") as greeting:
        results = in_one_shell(topaas, [command for command, _ in examples])

    wrong = [
        f"$ {command}{given}[status {status}]"
        for (command, shown), (given, status) in zip(examples, results, strict=True)
        if status != "0" or not matches(shown, given)
    ]
    assert not wrong, "\n".join(wrong)
    (shown,) = blocks("command-line.md", "text")
    without_the_log = re.sub(r"^\d{4}-.*\n", "", greeting, flags=re.MULTILINE)
    assert matches(shown.replace(ADDRESS_IN_THE_MANUAL, topaas.address).strip() + "…", without_the_log)


@pytest.mark.parametrize("page", [page for page in PAGES if page != "api.md" and blocks(page, "python")])
def test_the_python_examples_give_what_they_say(page, monkeypatch):
    monkeypatch.chdir(ROOT)
    examples = blocks(page, "python")
    assert all(example.startswith(">>> ") for example in examples)
    session = doctest.DocTestParser().get_doctest("\n".join(examples), {}, page, None, 0)
    assert doctest.DocTestRunner().run(session).failed == 0


@pytest.mark.parametrize("page", [page for page in PAGES if "```json" in text_of(page)])
def test_the_json_examples_are_json(page):
    assert all(json.loads(example) for example in blocks(page, "json"))
