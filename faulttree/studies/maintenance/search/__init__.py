"""Find the best plans, and prove how good they are. docs/maintenance.md describes the method."""
