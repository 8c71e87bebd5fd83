"""Modules, tasks and their TOPAAS assessments."""
