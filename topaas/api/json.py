"""JSON in and out, without the cases in which Python's parser guesses or crashes."""

from collections.abc import Mapping
from typing import IO, Any

from django.conf import settings
from django.core.exceptions import RequestDataTooBig
from django.utils.translation import gettext as _
from rest_framework.exceptions import ParseError, ValidationError
from rest_framework.parsers import JSONParser
from rest_framework.renderers import JSONRenderer

from topaas import strict_json


class CarefulJSONParser(JSONParser):
    def parse(
        self, stream: IO[Any], media_type: str | None = None, parser_context: Mapping[str, Any] | None = None
    ) -> Any:
        body = stream.read(settings.DATA_UPLOAD_MAX_MEMORY_SIZE + 1)
        if len(body) > settings.DATA_UPLOAD_MAX_MEMORY_SIZE:
            raise RequestDataTooBig
        try:
            # NaN and numbers that a float would round to 0 go on to their field, which refuses them by name.
            return strict_json.loads(body, parse_float=_float_or_nan)
        except strict_json.RepeatedKeyError as error:
            raise ValidationError({error.key: [str(error)]}) from None
        except ValueError as error:
            raise ParseError(_("The body is not valid JSON: %(cause)s") % {"cause": error}) from None


class CarefulJSONRenderer(JSONRenderer):
    # An error may quote input that UTF-8 cannot encode.
    ensure_ascii = True


def _float_or_nan(text: str) -> float:
    number = float(text)
    return float("nan") if number == 0 and text.lower().split("e")[0].strip("-0.") else number
