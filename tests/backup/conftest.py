import pytest

from tests.backup.steps import back_up, fill


@pytest.fixture
def record(transactional_db, assessor, reviewer, assessment):
    """Committed, since a restore cannot run inside a test's transaction."""
    return fill(assessor, reviewer, assessment)


@pytest.fixture
def backup(record, tmp_path):
    return back_up(tmp_path / "record.zip")
