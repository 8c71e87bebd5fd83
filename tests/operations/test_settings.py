import ast
import re
from pathlib import Path
from runpy import run_path

import pytest

from topaas.errors import TopaasError
from topaas.web.middleware import CONTENT_SECURITY_POLICY

ROOT = Path(__file__).parents[2]
SOURCE = [
    file.read_text("utf-8") for app in ("topaas", "assessments", "faulttree") for file in (ROOT / app).rglob("*.py")
]
DEFAULTS = dict(re.findall(r"^\| `(\w+)` \|(.*?)\|", (ROOT / "docs/settings.md").read_text("utf-8"), re.MULTILINE))
HTTPS = {"TOPAAS_URL": "https://topaas.example:8443/"}


@pytest.fixture
def settings_with(monkeypatch, tmp_path):
    def read(variables):
        for name in DEFAULTS:
            monkeypatch.delenv(name, raising=False)
        for name, value in ({"TOPAAS_HOME": str(tmp_path)} | variables).items():
            monkeypatch.setenv(name, value)
        return run_path(str(ROOT / "topaas/settings.py"))

    return read


def test_the_table_lists_exactly_the_variables_that_the_source_reads():
    texts = [node.value for code in SOURCE for node in ast.walk(ast.parse(code)) if isinstance(node, ast.Constant)]
    ours = {text for text in texts if isinstance(text, str) and re.fullmatch(r"TOPAAS_[A-Z_]+", text)}
    others = re.findall(r'(?:environ\.get\(|environ\[|getenv\()"(\w+)"', "".join(SOURCE))
    # PYTHONPATH is only handed on.
    assert ours | set(others) - {"PYTHONPATH"} == DEFAULTS.keys()


def test_the_table_has_the_true_defaults():
    numbers = re.findall(r'= [\w(=]*home\.whole_number\("(\w+)", default=(\w+)\)', "".join(SOURCE))
    stated = {name: int(text.strip("` ")) for name, text in DEFAULTS.items() if text.strip("` ").isdecimal()}
    assert {name: int(number) for name, number in numbers} == stated


def test_the_manual_has_the_true_policy():
    assert f"    {CONTENT_SECURITY_POLICY}\n" in (ROOT / "docs/security.md").read_text("utf-8")


@pytest.mark.parametrize(
    ("variable", "value"),
    [
        *(("TOPAAS_URL", url) for url in ("topaas.example", "ftp://a", "https://", "https://a/topaas", "https://a:b")),
        *(("TOPAAS_URL", url) for url in ("https://me:hunter@a", "https://a b", "https://a?b")),
        *(("TOPAAS_HOSTS", names) for names in ("a, https://b", "a:8000", "[::1]:8000")),
        ("TOPAAS_LANGUAGE", "Dutch"),
    ],
)
def test_what_an_earlier_release_started_with_is_only_warned_of(settings_with, caplog, variable, value):
    settings_with(HTTPS)
    assert caplog.messages == []
    assert settings_with(HTTPS | {variable: value})["LANGUAGE_CODE"] == "en"
    (warning,) = caplog.messages
    assert (variable in warning, "hunter" in warning) == (True, False)


@pytest.mark.parametrize(
    ("variable", "value"),
    [
        ("TOPAAS_URL", "https://me:hunter@[a"),
        *(("TOPAAS_TIME_ZONE", name) for name in ("Amsterdam", "Europe", "../UTC")),
        *(("TOPAAS_HSTS_DAYS", number) for number in ("0", "yes")),
        *(("TOPAAS_LOCK_MINUTES", number) for number in ("-1", "1.5")),
        ("TOPAAS_REQUESTS_PER_MINUTE", "30,000"),
        ("TOPAAS_LOG_LEVEL", "loud"),
        ("DATABASE_URL", "postgresql://me:hunter/2@host/topaas"),
    ],
)
def test_a_mistake_is_named(settings_with, variable, value):
    with pytest.raises(TopaasError, match=variable) as refusal:
        settings_with(HTTPS | {variable: value})
    assert "hunter" not in str(refusal.value)


@pytest.mark.parametrize("number", ["9999999999", "9" * 20])
def test_a_huge_number_that_stands_for_no_limit_is_taken(settings_with, number):
    settings = settings_with({"TOPAAS_LOCK_FAILURES": number, "TOPAAS_LOCK_MINUTES": number})
    assert (settings["AXES_FAILURE_LIMIT"], settings["AXES_COOLOFF_TIME"].days) == (999_999_999, 694_444)


def test_hsts_needs_an_https_address(settings_with):
    with pytest.raises(TopaasError, match="TOPAAS_HSTS_DAYS, also set TOPAAS_URL"):
        settings_with({"TOPAAS_HSTS_DAYS": "1", "TOPAAS_URL": "http://topaas.example"})


def test_an_https_address_alone_redirects_nothing(settings_with):
    settings = settings_with(HTTPS | {"TOPAAS_HOSTS": "a.example, [fd00::1] .b.example", "TOPAAS_LANGUAGE": "nl_NL"})
    assert (settings["SECURE_SSL_REDIRECT"], settings["SESSION_COOKIE_SECURE"]) == (False, True)
    assert settings["ALLOWED_HOSTS"][3:] == ["a.example", "[fd00::1]", ".b.example", "topaas.example"]


def test_an_empty_variable_counts_as_absent(settings_with):
    empty, absent = settings_with({name: "" for name in DEFAULTS if name != "TOPAAS_HOME"}), settings_with({})
    assert [name for name in absent if name.isupper() and empty[name] != absent[name]] == []
