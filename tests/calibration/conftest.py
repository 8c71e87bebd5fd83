from functools import partial

import pytest

from tests.calibration import building


@pytest.fixture
def add_case(assessor, reviewer, project):
    return partial(building.add_case, assessor, reviewer, project)
