"""A run's maintenance plans, as pages, the PDF and the workbook tell them."""

from faulttree.reports.maintenance.overview import further
from faulttree.reports.maintenance.pdf import pdf_blocks

__all__ = ["further", "pdf_blocks"]
