from datetime import UTC, datetime

import pytest
from django.utils import timezone, translation

from topaas.dates import format_moment


@pytest.mark.parametrize(("language", "written"), [("en", "1 Oct 2026, 01:30 CEST"), ("nl", "1 okt 2026, 01:30 CEST")])
def test_a_moment_is_written_in_the_zone_and_spelling_of_its_reader(language, written):
    with translation.override(language), timezone.override("Europe/Amsterdam"):
        assert format_moment(datetime(2026, 9, 30, 23, 30, tzinfo=UTC), zone=True) == written
