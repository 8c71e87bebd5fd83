"""Diagrams, in plain Python. Only the package `tree` knows what a fault tree is."""
