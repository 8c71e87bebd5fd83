"""A fault tree, drawn."""
