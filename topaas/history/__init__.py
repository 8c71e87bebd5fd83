"""Read and check the log, in pages and API."""
