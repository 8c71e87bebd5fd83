"""Every string has its Dutch. CI also checks that the catalogue lists every string in the source."""

import re
from pathlib import Path

import polib
import pytest

from assessments.method import builtin_scheme
from topaas.i18n import LOCALE_FOLDER

ROOT = Path(__file__).parents[1]
CATALOGUE = LOCALE_FOLDER / "nl/LC_MESSAGES/django.po"
TEMPLATES = [path for package in ("topaas", "assessments", "faulttree") for path in (ROOT / package).rglob("*.html")]
FORMATS = {"PDF", "CSV", "Excel", "JSON", "PNG", "SVG"}
SAME_IN_BOTH = {"TOPAAS", "API", "SHA", "Fussell", "Vesely", "Birnbaum", "RAW", "RRW", *FORMATS}


def placeholders(text):
    return sorted(re.findall(r"%\(\w+\)s", text))


def test_every_string_is_translated_with_its_placeholders():
    entries = polib.pofile(CATALOGUE)
    assert [entry.msgid for entry in entries if not entry.translated()] == []
    singular = [entry for entry in entries if not entry.msgid_plural]
    assert [entry.msgid for entry in singular if placeholders(entry.msgid) != placeholders(entry.msgstr)] == []


def test_the_compiled_catalogue_is_current():
    def texts(entries):
        return {entry.msgid: (entry.msgstr, entry.msgstr_plural) for entry in entries}

    assert texts(polib.mofile(CATALOGUE.with_suffix(".mo"))) == texts(polib.pofile(CATALOGUE))


@pytest.mark.parametrize("template", TEMPLATES, ids=lambda path: path.name)
def test_no_template_has_words_outside_a_translation(template):
    source = template.read_text(encoding="utf-8")
    source = re.sub(
        r"\{% blocktranslate.*?endblocktranslate %\}|\{%.*?%\}|\{\{.*?\}\}|\{#.*?#\}", " ", source, flags=re.S
    )
    labels = re.findall(r'(?:title|aria-label|placeholder|alt)="([^"]*)"', source)
    visible = " ".join([re.sub(r"<[^>]*>", " ", source), *labels])
    assert set(re.findall(r"[A-Za-z]{2,}", visible)) <= SAME_IN_BOTH


def test_the_scheme_is_translated():
    factors = builtin_scheme().factors
    texts = [factor.guidance for factor in factors] + [option.label for factor in factors for option in factor.options]
    assert [text.en for text in texts if text.en == text.nl] == []
