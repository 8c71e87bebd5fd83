import subprocess
import sys
from pathlib import Path

import pytest

from faulttree.engine.problems import ModelError
from faulttree.formats import read_model
from tests.faulttree.formats.snippets import A, event, gate, tree


def saved(folder: Path, *texts: str) -> list[Path]:
    paths = [folder / f"part{number}" for number in range(len(texts))]
    for path, text in zip(paths, texts, strict=True):
        path.write_text(text)
    return paths


def test_mef_files_and_sheets_refer_to_each_other(tmp_path):
    paths = saved(
        tmp_path,
        tree(gate("top", f'<and>{A}<gate name="pumps"/></and>')),
        "name,kind,inputs,probability\npumps,or,b c,\nc,fixed,,0.1\n",
        f"<opsa-mef><model-data>{event('a')}{event('b')}</model-data></opsa-mef>",
    )
    model = read_model(paths)
    assert model.inputs == {"top": ["a", "pumps"], "pumps": ["b", "c"]}
    assert {one.name: one.place for one in model.basic_events} == {
        "a": f"{paths[2]}, line 1",
        "b": f"{paths[2]}, line 1",
        "c": f"{paths[1]}, row 3",
    }


def test_a_second_definition_does_not_replace_the_first(tmp_path):
    paths = saved(tmp_path, tree(gate("top", A), event("a")), "name,kind,probability\na,fixed,0\n")
    with pytest.raises(ModelError, match=r"part0, line 3: “a” is defined twice.*part1, row 2"):
        read_model(paths)


def test_the_size_limit_can_be_set(tmp_path):
    (path,) = saved(tmp_path, tree(gate("top", A), event("a")))
    assert read_model([path], max_bytes=path.stat().st_size).tops == ["top"]
    with pytest.raises(ModelError, match="part0: The file is larger than"):
        read_model([path], max_bytes=path.stat().st_size - 1)


@pytest.mark.parametrize("name", ["absent.xml", "."])
def test_a_file_that_cannot_be_opened(tmp_path, name):
    with pytest.raises(ModelError, match="cannot be read"):
        read_model([tmp_path / name])


def test_reading_mef_loads_neither_django_nor_the_sheet_readers(tmp_path):
    (path,) = saved(tmp_path, tree(gate("top", A), event("a", '<neg><int value="0"/></neg>')))
    script = "import sys, faulttree.formats as f; f.read_model(sys.argv[1:]); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script, path], capture_output=True, text=True, check=True).stdout
    assert {"topaas.tables", "django"}.isdisjoint(loaded.split())
