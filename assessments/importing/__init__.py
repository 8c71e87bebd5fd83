"""Modules, tasks, assessments and observations from a sheet. docs/importing.md has the rules."""
