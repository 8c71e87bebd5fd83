"""The central database, put to use for improving the method."""
