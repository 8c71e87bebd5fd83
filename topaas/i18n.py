"""Translation for code that must also run without Django.

On its own it speaks TOPAAS_LANGUAGE. Inside the web app it follows the request's language.
"""

import gettext as catalogues
import os
from functools import cache
from pathlib import Path
from typing import Protocol

LOCALE_FOLDER = Path(__file__).parent / "locale"
LANGUAGES = {"en": "English", "nl": "Nederlands"}


class Translator(Protocol):
    def gettext(self, message: str) -> str: ...

    def get_language(self) -> str | None: ...


def default_language() -> str:
    code = os.environ.get("TOPAAS_LANGUAGE", "en")[:2].lower()
    return code if code in LANGUAGES else "en"


@cache
def catalogue(code: str) -> catalogues.NullTranslations:
    return catalogues.translation("django", LOCALE_FOLDER, [code], fallback=True)


class _Standalone:
    def gettext(self, message: str) -> str:
        return catalogue(default_language()).gettext(message)

    def get_language(self) -> str:
        return default_language()


_translator: Translator = _Standalone()


def delegate_to(translator: Translator) -> None:
    global _translator
    _translator = translator


def gettext(message: str) -> str:
    return _translator.gettext(message)


def gettext_noop(message: str) -> str:
    """Mark a text for the catalogue; it is translated where it is shown."""
    return message


def language() -> str:
    return (_translator.get_language() or "en")[:2]
