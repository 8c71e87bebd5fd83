"""The whole record in one file, and back. docs/backup.md describes the format."""
