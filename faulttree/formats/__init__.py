"""Models in files: Open-PSA MEF and the tree sheet."""

from faulttree.formats.reading import MAX_BYTES, read_mef, read_model, read_sheet
from faulttree.formats.writing import write_mef, write_sheet, write_workbook

__all__ = ["MAX_BYTES", "read_mef", "read_model", "read_sheet", "write_mef", "write_sheet", "write_workbook"]
