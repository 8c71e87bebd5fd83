import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.tables.files import read, refusal, values
from topaas.tables import Limits, TableError, header_key
from topaas.tables.problems import column_letter

CLEAN = "name,repair_time\nCoëfficiënt–A,4.5\nPump two,8\n"
EXPECTED = [("Coëfficiënt–A", 4.5), ("Pump two", 8)]
DUTCH = CLEAN.replace(",", ";").replace(".", ",")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_unicode_reads_without_a_note(encoding):
    assert values(CLEAN.encode(encoding)) == EXPECTED
    assert read(CLEAN.encode(encoding)).notes == ()


def test_windows_1252_reads_with_a_note():
    assert values(CLEAN.encode("cp1252")) == EXPECTED
    assert "Windows-1252" in read(CLEAN.encode("cp1252")).notes[0].message


@pytest.mark.parametrize(
    "text",
    [
        DUTCH,
        "sep=;\r\n" + DUTCH,
        "\ufeff\ufeffsep=;\n" + DUTCH,
        DUTCH.replace(";", "\t"),
        CLEAN.replace("4.5", '"4,5"'),
        CLEAN.replace("\n", "\r\n") + "\x1a",
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", "\r\r\n"),
        CLEAN.replace(",", " , "),
        CLEAN.replace("ë", "e\u0308").replace(" ", "\xa0"),
        "Parts, pumps, valves, and more\n;\n" + DUTCH + ";\n\n",
        CLEAN.replace("name,repair_time", ' NAME ,"Repair\n time"'),
        CLEAN.replace("name,repair_time", "Naam,Herstel-tijd"),
        CLEAN.replace("Pump", "name,repair_time\nPump"),
        ",name,,repair_time,\n,Coëfficiënt–A,,4.5,\n,,,,\n,Pump two,,8.0,\n",
        "repair_time,colour,name\n4.5,red,Coëfficiënt–A\n,a remark,\n8,blue,Pump two",
    ],
)
def test_ordinary_files_read_like_a_clean_one(text):
    assert values(text) == EXPECTED


@pytest.mark.parametrize(
    ("content", "place", "cause"),
    [
        (b"", "parts:", "nothing in this file"),
        ("a,b\n1,2\n", "parts:", "No header"),
        ("Title\nrepair_time\n1\n", "parts, row 2:", "lacks these columns: name"),
        ("name,Naam\n", "parts, row 1, column B (Naam):", "Column A is “name” too"),
        ("name,repair_time\nPump,4,5\n", "parts, row 2, column C:", "has 3 cells"),
        ("name,repair_time\nPump,,\nValve,4\n", "parts, row 2, column C:", "has 3 cells"),
        ("name,,repair_time\nPump,4,\n", "parts, row 2, column B:", "has no header"),
        ('name,repair_time\nPump,"4\nValve,5\n', "parts, row 2, column B:", "not closed"),
        ('name,repair_time\n"Pump,4\n"Valve",5\n', "parts, row 2, column A:", "not closed"),
        ('name,a,b,repair_time\nPump,",,4\nValve,",,5\n', "parts, row 2, column B:", "swallow a row"),
        ("name,repair_time\nPump,4\0\n", "parts, row 2, column B:", "NUL byte"),
        ("name,repair_time\nPump,#N/B\n", "parts, row 2, column B (repair_time):", "holds an error"),
        ("name,repair_time\n#REF!,4\n", "parts, row 2, column A (name):", "holds an error"),
        ('sep=,\nname,repair_time\n"a\nb",1\nc,x\n', "parts, row 3, line 5, column B", "“x”"),
        (CLEAN.encode() + b"Caf\xe9,1\n", "parts, line 4:", "damaged"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "parts:", "not a workbook"),
        pytest.param("name,a\nb," + "x" * 140_000, "parts, row 2, column B:", "Shorten it", id="long cell"),
    ],
)
def test_refusals_name_place_and_cause(content, place, cause):
    message = refusal(content)
    assert message.startswith(place)
    assert cause in message


@pytest.mark.parametrize(
    ("text", "expected", "note"),
    [
        ("name,repair_time\nPump\n", [("Pump", None)], "fewer cells"),
        ("name,repair_time\nPump,1,\nValve,2,\n", [("Pump", 1), ("Valve", 2)], "more or fewer cells"),
        (",name,repair_time\n0,Pump,1\n", [("Pump", 1)], "no header"),
    ],
)
def test_what_is_assumed_gets_a_note(text, expected, note):
    assert values(text) == expected
    assert note in read(text).notes[0].message


@pytest.mark.parametrize(
    ("field", "size", "cause"),
    [
        ("file_bytes", len(CLEAN.encode()), "MB"),
        ("rows", 3, "rows"),
        ("columns", 2, "columns"),
        ("cells", 6, "cells"),
    ],
)
def test_a_file_at_a_limit_is_read_and_one_past_it_refused(field, size, cause):
    assert values(CLEAN, limits=Limits(**{field: size})) == EXPECTED
    assert cause in refusal(CLEAN, limits=Limits(**{field: size - 1}))


def test_header_keys_keep_separate_numbers_apart():
    assert header_key(" F_01 ") == header_key("f1") != header_key("f11") != header_key("f1.1")


def test_column_letters():
    assert [column_letter(index) for index in (0, 25, 26, 701, 702)] == ["A", "Z", "AA", "ZZ", "AAA"]


@given(st.binary(max_size=30) | st.text(',;"\r\n\0 a1', max_size=30).map(str.encode))
def test_any_bytes_give_rows_or_a_message_that_names_the_file(tail):
    try:
        outcome = str(read(b"name,repair_time\n" + tail).place)
    except TableError as error:
        outcome = str(error)
    assert outcome.startswith("parts")
