"""`make fuzz` keeps working: its seeds are sound, and it notices a reader that breaks."""

import pytest

from tests.fuzzing.campaign import Campaign, outcome
from tests.fuzzing.readers import READERS
from tests.fuzzing.seeds import Seeds
from topaas.errors import TopaasError


@pytest.mark.parametrize("name", READERS)
def test_every_seed_is_read(db, name):
    seeds = Seeds(name)
    assert {outcome(READERS[name], content, seeds.owner) for content in set(getattr(seeds, name)())} == {""}


def test_only_a_fault_is_a_finding(db):
    def divide(content, _owner):
        if not (text := content.decode(errors="replace").split()[-1:]) or not text[0].isascii():
            raise TopaasError("Not a number.")
        return 1 / (text != ["0"])

    campaign = Campaign(divide, [b"divisor\n5\n"], None, seed=0)
    for _ in range(300):
        campaign.attempt(campaign.next_file())
    assert all(campaign.counts.values())
    assert [(place[0], content.split()[-1]) for place, (content, _) in campaign.findings.items()] == [
        (ZeroDivisionError, b"0")
    ]
