"""The routes of the redundancy question. A bowtie's are those of every model."""

from tests.permissions.table import VIEWER, Case

QUESTION = "?initiator_probability=0.05&damage=50000&unit_probability=0.2&unit_cost=100"

CASES = [
    Case("GET", f"{prefix}/projects/{{project}}/redundancy{ending}{QUESTION}", VIEWER)
    for prefix in ("", "/api/v1")
    for ending in ("/", ".xlsx")
]
MIXED_CASES = []
