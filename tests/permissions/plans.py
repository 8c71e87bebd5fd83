from tests.maintenance.station import add_station
from tests.permissions.missions import reading
from tests.trees.building import run_now


def records(people, known, secret):
    return {
        "planned_run": run_now(people["owner"], add_station(people["owner"], known["project"], name=f"{secret} plan"))
    }


CASES = [
    *reading("/runs/{planned_run}/", "plans/?kpi=Drain", "plans/?kpi=Drain&budget=1e5", "plans.xlsx"),
    *reading("/api/v1/runs/{planned_run}/", "plan/?kpi=Drain&plan=1", "plans.xlsx"),
]
MIXED_CASES = []
