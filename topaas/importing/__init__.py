"""What every import of a sheet into a project shares: limits, preview, commit, pages and API.

An import supplies a `service.Reader`, which reads the file and returns a function that compares it with the database.
"""
