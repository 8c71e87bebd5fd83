"""The disk fills up at the very end of a temporary file, where the libraries that write them report nothing."""

import resource
import tempfile
from contextlib import contextmanager
from io import BytesIO
from zipfile import ZipFile

import pytest
from lxml.etree import SerialisationError

from faulttree.engine import analyse, diagram
from tests.faulttree.engine.test_limits import tangle
from topaas.errors import TopaasError
from topaas.outages import DiskFullError, outage_behind
from topaas.tables.xlsx_writer import Sheet, write_xlsx


@pytest.fixture(autouse=True)
def temporary_folder(monkeypatch, tmp_path):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))


@contextmanager
def room_for(size):
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


def test_a_decision_diagram_that_is_cut_short_gives_no_figure(monkeypatch):
    model, sizes, read = tangle(events=25), [], diagram.np.loadtxt

    def measure(path, **options):
        sizes.append(path.stat().st_size)
        return read(path, **options)

    monkeypatch.setattr(diagram.np, "loadtxt", measure)
    analyse(model, cut_sets=1)
    # Within the last number, what is left reads as another node, and so as another probability.
    for missing in (*range(1, 10), 200):
        with pytest.raises(TopaasError, match="Make room"), room_for(sizes[0] - missing):
            analyse(model, cut_sets=1)


@pytest.mark.parametrize("missing", [1, 500, 10_000])
def test_a_workbook_that_is_cut_short_is_not_given_and_leaves_no_file(tmp_path, missing):
    sheets = [Sheet(title, ["name"], [[f"Task {n}"] for n in range(rows)]) for title, rows in (("A", 1), ("B", 300))]
    write_xlsx(whole := BytesIO(), sheets)
    size = ZipFile(whole).getinfo("xl/worksheets/sheet2.xml").file_size
    with pytest.raises((OSError, SerialisationError)) as raised, room_for(size - missing):
        write_xlsx(BytesIO(), sheets)
    assert isinstance(outage_behind(raised.value), DiskFullError)
    assert list(tmp_path.iterdir()) == []
