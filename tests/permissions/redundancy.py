from tests.permissions.missions import reading

QUESTION = "?initiator_probability=0.05&damage=50000&unit_probability=0.2&unit_cost=100"
CASES = [
    case
    for prefix in ("", "/api/v1")
    for case in reading(f"{prefix}/projects/{{project}}/redundancy", f"/{QUESTION}", f".xlsx{QUESTION}")
]
MIXED_CASES = []
