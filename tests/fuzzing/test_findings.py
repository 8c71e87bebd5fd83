"""What `make fuzz` has found."""

import json
from pathlib import Path
from struct import pack, unpack_from

import pytest

from assessments.method import builtin_scheme, read_scheme
from assessments.method.scheme_writing import scheme_data
from assessments.score_sheet import read_score_sheet
from tests.schemes.building import SMALL
from topaas.errors import TopaasError

XLS = (Path(__file__).parents[1] / "tables/samples/examples.xls").read_bytes()
SECTOR = 512


def sector_named_at(offset):
    return SECTOR * (1 + unpack_from("<i", XLS, offset)[0])


def with_a_loop_of_sectors():
    start = sector_named_at(60)  # the table of short sectors
    return XLS[:start] + pack("<i", 0) + XLS[start + 4 :]


def with_a_directory_that_doubles():
    """Each of 63 entries has the next on both sides, so there are 2⁶² ways to the last."""
    first, table = len(XLS) // SECTOR - 1, sector_named_at(76)
    links = [(-1, -1, 1), *((next_one, next_one, -1) for next_one in range(2, 64)), (-1, -1, -1)]
    directory = b"".join((bytes(66) + b"\2\0" + pack("<3i", *three)).ljust(128, b"\0") for three in links)
    file = bytearray(XLS + directory)
    file[48:52] = pack("<i", first)
    file[table + 4 * first : table + 4 * (first + 16)] = pack("<16i", *range(first + 1, first + 16), -2)
    return bytes(file)


@pytest.mark.parametrize(
    ("damaged", "cause"), [(with_a_loop_of_sectors, "form a loop"), (with_a_directory_that_doubles, "two places")]
)
def test_an_xls_file_whose_links_have_no_end_is_refused(damaged, cause):
    with pytest.raises(TopaasError, match=r"f\.xls: The file is damaged") as caught:
        read_score_sheet(damaged(), "f.xls", builtin_scheme())
    assert cause in str(caught.value.__cause__)


def test_a_scheme_text_that_shows_as_nothing_is_blank():
    data = scheme_data(SMALL) | {"title": {"en": "\u200b", "nl": "Titel"}}
    with pytest.raises(TopaasError, match=r"title\.en: Expected a text"):
        read_scheme(json.dumps(data))
