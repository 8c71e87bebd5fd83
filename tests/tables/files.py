"""Small files to read. Those in samples/ were saved by LibreOffice Calc."""

import io
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import openpyxl
import pytest

from topaas.tables import Column, TableError, read_table
from topaas.tables.cells import as_number, as_text

SAMPLES = Path(__file__).parent / "samples"
COLUMNS = [Column("name", ("naam",), required=True), Column("repair_time", ("hersteltijd",))]
HEADER = ["name", "repair_time"]


def read(content, **options):
    return read_table(content.encode() if isinstance(content, str) else content, "parts", COLUMNS, **options)


def values(content, **options):
    rows = read(content, **options).rows
    return [(row.read("name", as_text), row.read("repair_time", as_number)) for row in rows]


def refusal(content, **options):
    with pytest.raises(TableError) as caught:
        values(content, **options)
    return str(caught.value)


def xlsx(cells=None, merged=(), **sheets):
    """`cells` and `merged` apply to the last sheet."""
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
    for reference, value in (cells or {}).items():
        sheet[reference] = value
    for area in merged:
        sheet.merge_cells(area)
    file = io.BytesIO()
    workbook.save(file)
    return file.getvalue()


def zipped(parts):
    file = io.BytesIO()
    with ZipFile(file, "w", ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return file.getvalue()


def edited(workbook, old, new):
    with ZipFile(io.BytesIO(workbook)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert any(old in content for content in parts.values())
    return zipped({name: content.replace(old, new) for name, content in parts.items()})


def ods_text(text, attributes=""):
    paragraph = f"<text:p>{text}</text:p>"
    return f'<table:table-cell office:value-type="string" {attributes}>{paragraph}</table:table-cell>'


def ods(cells, repeated=1):
    """The header, and under it one row of cells in XML."""
    return zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest:manifest/>",
            "content.xml": (
                '<office:document-content><table:table table:name="Parts">'
                f"<table:table-row>{''.join(map(ods_text, HEADER))}</table:table-row>"
                f'<table:table-row table:number-rows-repeated="{repeated}">{cells}</table:table-row>'
                "</table:table></office:document-content>"
            ),
        }
    )
