"""A supply network, with a sheet for each KPI."""
