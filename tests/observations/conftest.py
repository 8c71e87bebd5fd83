import pytest

from assessments.services import observations


@pytest.fixture
def observe(assessor, task):
    """Field data, unless a probability is given. All figures in these tests are invented."""

    def add(demands=None, failures=None, **fields):
        kind = "expert" if "probability" in fields else "field"
        fields = {"task": task, "kind": kind, "source": "Logbook", **fields}
        return observations.add_observation(actor=assessor, demands=demands, failures=failures, **fields)

    return add
