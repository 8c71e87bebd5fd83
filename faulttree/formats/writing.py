"""A model as a file. The writers load when they are used, so that reading starts fast."""

from faulttree.engine.model import Model


def write_mef(model: Model) -> bytes:
    from faulttree.formats.mef.writer import mef_bytes

    return mef_bytes(model)


def write_sheet(model: Model, *, drop_documentation: bool = False) -> bytes:
    """CSV. Attributes, and labels that belong to no row, are refused unless `drop_documentation` is set."""
    from faulttree.formats.sheet.writer import sheet_bytes

    return sheet_bytes(model, drop_documentation=drop_documentation)


def write_workbook(model: Model, *, drop_documentation: bool = False) -> bytes:
    """The same sheet as XLSX."""
    from faulttree.formats.sheet.writer import workbook_bytes

    return workbook_bytes(model, drop_documentation=drop_documentation)
