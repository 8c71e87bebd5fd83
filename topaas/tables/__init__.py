"""The one reader of CSV, Excel and ODS sheets, and the one writer of CSV (`writer`) and XLSX (`xlsx_writer`)."""

from topaas.tables.grid import Limits
from topaas.tables.headers import Column, Heading, header_key
from topaas.tables.problems import Place, Problem, TableError
from topaas.tables.reader import read_table
from topaas.tables.table import Row, Table
from topaas.tables.tabs import read_tabs

__all__ = [
    "Column",
    "Heading",
    "Limits",
    "Place",
    "Problem",
    "Row",
    "Table",
    "TableError",
    "header_key",
    "read_table",
    "read_tabs",
]
