"""Encodings, and XML that is damaged or unsafe."""

import codecs

import pytest

from faulttree.formats import read_model
from tests.faulttree.formats.snippets import HALF, A, event, fault, gate, read, tree


def labelled(label: str, encoding: str = "") -> str:
    declaration = f'<?xml version="1.0" encoding="{encoding}"?>' if encoding else ""
    return declaration + tree(gate("top", f"<label>{label}</label>{A}"), event("a"))


@pytest.mark.parametrize(
    ("label", "content"),
    [
        *(("é", labelled("é", name).encode(name)) for name in ("latin-1", "cp850", "mac-roman", "cp037", "utf-7")),
        *(("é", labelled("é", name).encode(name)) for name in ("utf-16", "utf-16-be", "utf-32", "utf-32-le")),
        ("弁", labelled("弁", "Shift_JIS").encode("shift_jis")),
        ("é", codecs.BOM_UTF8 + labelled("é").encode()),
        ("é", labelled("é", "utf-8").encode("utf-16")),
        ("é", labelled("é", "utf-16").encode()),
        ("é", b"\n  " + labelled("é", "utf-8").encode()),
    ],
    ids=lambda value: "",
)
def test_encodings(label, content, tmp_path):
    (tmp_path / "model.dat").write_bytes(content)
    assert read_model([tmp_path / "model.dat"]).gates[0].label == label


@pytest.mark.parametrize("name", ["klingon", "zlib", "unicode_escape"])
def test_an_unknown_encoding_is_named(name):
    assert name in fault(labelled("x", name)).message


def test_an_undeclared_code_page_is_not_guessed():
    problem = fault(labelled("é").encode("cp1252"))
    assert (problem.code, problem.place) == ("encoding", "m.xml, line 2")


@pytest.mark.parametrize("doctype", ["", "<!DOCTYPE opsa-mef>", '<!DOCTYPE opsa-mef SYSTEM "absent.dtd">'])
def test_references_to_a_schema_are_passed_over(doctype):
    root = '<opsa-mef xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="mef.xsd">'
    assert read(doctype + labelled("x").replace("<opsa-mef>", root)).tops == ["top"]


def test_entities_and_includes_reach_no_file(tmp_path):
    other = tmp_path / "other.txt"
    other.write_text("hidden")
    for text, code in [
        (f'<!DOCTYPE opsa-mef [<!ENTITY x SYSTEM "{other}">]>' + labelled("&x;"), "dtd"),
        (f'<!DOCTYPE opsa-mef [<!ENTITY % x SYSTEM "{other}">%x;]>' + labelled("x"), "dtd"),
        (tree(f'<xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="{other}"/>'), "unsupported"),
    ]:
        problem = fault(text)
        assert problem.code == code
        assert "hidden" not in problem.message


@pytest.mark.parametrize(
    ("doctype", "value"),
    [
        ('SYSTEM "absent.dtd"', "1e-&one;3"),  # would be read as 1e-3
        ('[<!ATTLIST float value CDATA "0">]', "0.5"),
        ("[<!ENTITY e0 '1'>" + "".join(f"<!ENTITY e{n + 1} '{f'&e{n};' * 10}'>" for n in range(10)) + "]", "&e10;"),
    ],
    ids=["unknown entity", "default value", "bomb"],
)
def test_a_dtd_cannot_change_a_figure(doctype, value):
    text = f"<!DOCTYPE opsa-mef {doctype}>" + tree(gate("top", A), event("a", f'<float value="{value}"/>'))
    assert fault(text).code == "dtd"


def test_deep_nesting():
    assert read(tree(gate("top", "<not>" * 96 + A + "</not>" * 96), event("a"))).inputs == {"top": ["a"]}
    assert fault(tree(gate("top", "<not>" * 50_000 + A + "</not>" * 50_000), event("a"))).code == "too_deep"


def test_lines_are_right_past_65535():
    assert fault(tree(gate("top", A), "\n" * 70_000 + event("a", HALF, 'x="1"'))).place == "m.xml, line 70003"


@pytest.mark.parametrize(
    ("text", "code", "line"), [("", "xml", 1), (labelled("x")[:-5], "xml", 4), ("\n\n<html/>", "not_mef", 3)]
)
def test_files_that_are_not_a_model(text, code, line):
    problem = fault(text)
    assert (problem.code, problem.place) == (code, f"m.xml, line {line}")
