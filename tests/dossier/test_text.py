"""Users' text stays text, and all of it is printed."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from django.utils import translation
from hypothesis import given, settings
from hypothesis import strategies as st

from assessments.services import drafts, review, software
from tests.dossier.extremes import PROSE, extreme_approval
from tests.dossier.reading import Pdf
from topaas.accounts.services import projects
from topaas.pdf.content import Column, Document, Heading, Notice, Section, Stamp, Table, Text
from topaas.pdf.fonts import width_of
from topaas.pdf.rendering import render
from topaas.pdf.styles import BODY, QUOTE
from topaas.pdf.wrapping import wrap

MARKUP = r"<b>a</b> <img src='x'/> &amp; )\( %s ë"


def pdf_of(*blocks, title="Title", stamp=None):
    return Pdf(render(Document(title, title, "Imprint", "Ref", [Section("Kind", title, title, blocks, stamp=stamp)])))


def test_markup_is_printed_as_typed(dossier_of, whole_dossier, manager, assessor, reviewer, assessment):
    task = assessment.task
    projects.update_project(actor=manager, project=task.project, name=f"P{MARKUP}")
    software.update_module(actor=assessor, module=task.module, name=f"M{MARKUP}", supplier=f"S{MARKUP}")
    software.update_task(actor=assessor, task=task, name=f"T{MARKUP}")
    drafts.change_answers(actor=assessor, assessment=assessment, answers={4: {"evidence": f"E{MARKUP}"}})
    review.submit(actor=assessor, assessment=assessment)
    review.approve(actor=reviewer, assessment=assessment, comment=f"C{MARKUP}", factor_comments={4: f"F{MARKUP}"})
    for pdf in (dossier_of(assessment), whole_dossier()):
        assert [letter for letter in "PMSTECF" if letter + MARKUP not in pdf.text] == []
        assert list(pdf.bookmarks)[-1].endswith(f"M{MARKUP} / T{MARKUP}")
        assert MARKUP in pdf.reader.metadata.title


@pytest.mark.parametrize("title", [MARKUP, "水門 Ω 😀 (\\", "þÿ ab", "ab\xa0\xadc\td"])
def test_bookmarks_and_metadata_keep_every_character(title):
    pdf = pdf_of(title=title)
    stored = [*pdf.bookmarks, pdf.reader.metadata.title, pdf.reader.metadata.author]
    assert [text.lstrip() for text in stored] == [title] * 3


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("−4⅓ ë λβ ≤ 10⁻⁵", "−4⅓ ë λβ ≤ 10⁻⁵"),
        ("水門", "[U+6C34][U+9580]"),
        ("😀", "[U+1F600]"),
        ("a\u200bb\u202ec\xadd\x85e\ufe0f", "a[U+200B]b[U+202E]c[U+00AD]d[U+0085]e[U+FE0F]"),
        ("אב", "[U+05D0][U+05D1]"),
        ("one\ntwo\n  three\tfour", "one\ntwo\n  three    four"),
    ],
)
def test_no_character_vanishes(typed, printed):
    assert printed in pdf_of(Text(typed)).raw_pages[0]


@given(st.text("Wi水 \t\n", max_size=300), st.integers(60, 400))
def test_wrapping_loses_nothing_and_keeps_within_the_width(text, width):
    lines = wrap(text, BODY, width)
    assert "".join("".join(lines).split()) == "".join(text.split())
    assert len(lines) > text.count("\n")
    assert max(width_of(line, BODY) for line in lines) <= width + 1e-6


@settings(max_examples=25)
@given(st.lists(st.tuples(st.integers(0, 70), st.integers(0, 130)), min_size=1, max_size=5))
def test_rows_of_any_height_are_printed_once(heights):
    blocks = []
    for left, right in heights:
        cells = [[Text("Key")], [Text("\n".join("Ж" * left))], [Text("\n".join("Ж" * right), QUOTE)]]
        blocks += [Heading("Heading"), Table([Column(160, "Head")] * 3, ["Part", cells]), Notice("Notice")]
    pdf = pdf_of(*blocks, stamp=Stamp("Draft", "Unfit"))
    assert pdf.text.count("Ж") == sum(map(sum, heights))
    assert [page for page in pdf.pages if "Ж" in page and not ("Key" in page and "Head Head Head" in page)] == []
    assert [page for page in pdf.pages if "Heading Imprint" in page or "Part Imprint" in page] == []
    assert pdf.layout_faults() == []


def test_a_title_of_code_points_and_a_text_of_line_breaks_run_on():
    pdf = pdf_of(Text("Ж" + "\n" * 9998 + "Ж", QUOTE), title="😀" * 200)
    assert pdf.text.count("[U+1F600]") >= 200
    assert pdf.text.count("Ж") == 2
    assert pdf.layout_faults() == []


@pytest.mark.parametrize(("language", "whole"), [("en", False), ("nl", True)])
def test_the_longest_texts_are_printed_in_full(make_user, manager, project, dossier_of, whole_dossier, language, whole):
    approved, texts = extreme_approval(make_user, manager, project)
    with translation.override(language):
        pdf = whole_dossier() if whole else dossier_of(approved)
    # The project's overview gives the reason for the floor too.
    assert pdf.text.count("Ж") == "".join(texts).count("Ж") + whole * PROSE.count("Ж")
    assert pdf.layout_faults() == []


def test_documents_can_be_rendered_side_by_side():
    texts = ["αβγδ", "ЖЗИК", "⅓⅔½¼", "ëïöü"] * 3
    with ThreadPoolExecutor(4) as pool:
        pdfs = list(pool.map(lambda text: pdf_of(Text(text)), texts))
    assert [text for text, pdf in zip(texts, pdfs, strict=True) if text not in pdf.text] == []
