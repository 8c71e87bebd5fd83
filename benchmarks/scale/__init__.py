"""How pages, endpoints and `audit verify` hold up with 100,000 invented assessments."""
