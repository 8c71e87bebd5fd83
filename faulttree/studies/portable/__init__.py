"""A model of any kind as a JSON file or a workbook, and back. docs/tree-exchange.md describes both."""
