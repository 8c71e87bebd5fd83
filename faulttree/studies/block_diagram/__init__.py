"""Reliability block diagrams. docs/block-diagrams.md describes them."""
