"""Bowties. docs/bowties.md describes the model."""
