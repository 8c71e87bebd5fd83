import os
import subprocess
import sys

import pytest

from topaas.accounts import environment
from topaas.errors import TopaasError

OIDC = {"TOPAAS_OIDC_ISSUER": "https://id.example", "TOPAAS_OIDC_CLIENT_ID": "a", "TOPAAS_OIDC_CLIENT_SECRET": "b"}
WITHOUT_THE_EXTRA = """
import sys
sys.modules.update(dict.fromkeys(["jwt", "cryptography", "requests", "mozilla_django_oidc"]))
from topaas.cli import main
sys.exit(main(["check", "--fail-level", "WARNING"]))
"""


def run(code, tmp_path, variables):
    variables = {**os.environ, "TOPAAS_HOME": str(tmp_path), "DJANGO_SETTINGS_MODULE": "topaas.settings", **variables}
    return subprocess.run([sys.executable, "-c", code], env=variables, capture_output=True, encoding="utf-8")


@pytest.mark.parametrize(
    ("url", "expected"),
    [
        ("smtp://mail.example", "mail.example 25   False False"),
        ("smtp+starttls://me%40works:p%2Fw@mail.example", "mail.example 587 me@works p/w True False"),
        ("smtps://me:pw@mail.example:2465/", "mail.example 2465 me pw False True"),
    ],
)
def test_the_mail_address_becomes_djangos_settings(tmp_path, url, expected):
    code = (
        "from topaas.settings import *;"
        "print(EMAIL_HOST, EMAIL_PORT, EMAIL_HOST_USER, EMAIL_HOST_PASSWORD, EMAIL_USE_TLS, EMAIL_USE_SSL)"
    )
    assert run(code, tmp_path, {"TOPAAS_SMTP_URL": url, "TOPAAS_MAIL_FROM": "T <t@b.c>"}).stdout.strip() == expected


@pytest.mark.parametrize(
    ("url", "sender", "complaint"),
    [
        ("mail.example", "t@b.c", "must look like"),
        ("smtps://me:hunter@mail.example:port", "t@b.c", "must look like"),
        ("smtp://mail.example?tls=1", "t@b.c", "must look like"),
        ("smtp://me:hunter@mail.example", "t@b.c", "unencrypted"),
        ("smtp://mail.example", "", "TOPAAS_MAIL_FROM"),
    ],
)
def test_a_mistake_in_the_mail_settings_is_named_without_the_password(monkeypatch, url, sender, complaint):
    monkeypatch.setenv("TOPAAS_SMTP_URL", url)
    monkeypatch.setenv("TOPAAS_MAIL_FROM", sender)
    with pytest.raises(TopaasError, match=complaint) as caught:
        environment.mail_server()
    assert "hunter" not in str(caught.value)


@pytest.mark.parametrize(
    ("variable", "value"),
    [("TOPAAS_OIDC_ISSUER", "http://id.example"), ("TOPAAS_OIDC_CLIENT_ID", ""), ("TOPAAS_OIDC_CLIENT_SECRET", "")],
)
def test_a_mistake_in_the_provider_settings_is_named(monkeypatch, variable, value):
    for name, text in (OIDC | {variable: value}).items():
        monkeypatch.setenv(name, text)
    with pytest.raises(TopaasError, match=variable):
        environment.oidc_provider()


def test_the_extra_is_needed_only_with_a_provider(tmp_path):
    plain, configured = (run(WITHOUT_THE_EXTRA, tmp_path, variables) for variables in ({}, OIDC))
    assert (plain.returncode, plain.stderr) == (0, "")
    assert configured.returncode == 1
    assert "topaas[oidc]" in configured.stderr
    assert "Traceback" not in configured.stderr
