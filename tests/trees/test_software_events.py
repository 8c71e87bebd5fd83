import pytest

from tests.trees.building import run_now


def test_identical_copies_fail_together(assessor, tree):
    result = run_now(assessor, tree).result_data
    assert result["tops"][0]["probability"] == pytest.approx(1.99999e-5, rel=1e-9)
