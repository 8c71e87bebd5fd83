"""Assessments and observations as tables. docs/exports.md describes the columns."""

from assessments.calibration.export.files import Shape, csv_file, export_csv, xlsx_file
from assessments.calibration.export.reading import BATCH
from assessments.calibration.export.selection import Selection

__all__ = ["BATCH", "Selection", "Shape", "csv_file", "export_csv", "xlsx_file"]
