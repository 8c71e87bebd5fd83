"""What the API accepts must be valid by its schema, apart from the other spellings that it takes on purpose."""

import json

from jsonschema import Draft4Validator, validators
from rest_framework.fields import BooleanField
from schemathesis.core import NotSet
from schemathesis.transport.serialization import Binary

from topaas.notation import parse_number

_DEFAULT_IF_UNREADABLE = {"page_size", "view"}


def _is_number(value):
    try:
        parse_number(str(value))
    except ValueError:
        return False
    return True


def _is_boolean(value):
    return isinstance(value, str | int | float) and str(value).lower() in _BOOLEANS


_BOOLEANS = {str(value).lower() for value in BooleanField.TRUE_VALUES | BooleanField.FALSE_VALUES} | {"1.0", "0.0"}
_SPELLINGS = {
    "number": _is_number,
    "integer": lambda value: _is_number(value) and parse_number(str(value)).is_integer(),
    "boolean": _is_boolean,
    "string": lambda value: isinstance(value, str | int | float) and not isinstance(value, bool),
}


def _type(validator, name, value, schema):
    if not (name in _SPELLINGS and _SPELLINGS[name](value)):
        yield from Draft4Validator.VALIDATORS["type"](validator, name, value, schema)


_Lenient = validators.extend(Draft4Validator, {"type": _type})


def faults_in(case, response):
    """What is invalid in a request that was accepted."""
    if case.path.endswith("/check/") and json.loads(response.content)["errors"]:
        return []
    # Only lists refuse a parameter that they do not know.
    checked = {parameter.name for parameter in case.operation.query} - _DEFAULT_IF_UNREADABLE
    query = {name: value for name, value in _as_text(case.query).items() if name in checked}
    parts = {"query": (case.operation.query.schema, query)}
    if not isinstance(case.body, NotSet) and case.body is not None:
        body = _without_nulls(case.body) if case.media_type == "application/json" else _as_text(case.body)
        parts["body"] = (case.operation.get_body_for_media_type(case.media_type).validation_schema, body)
    return [
        f"{'.'.join(map(str, [part, *error.absolute_path]))}: {error.message}"
        for part, (schema, value) in parts.items()
        for error in _Lenient(schema).iter_errors(value)
    ]


def _without_nulls(value):
    """Null stands for an absent field."""
    if isinstance(value, dict):
        return {key: _without_nulls(inner) for key, inner in value.items() if inner is not None}
    return [_without_nulls(inner) for inner in value] if isinstance(value, list) else value


def _as_text(fields):
    """As a query or a form carries them: text, of which the last counts, and of which none stands for absent."""
    texts = {}
    for name, value in fields.items() if isinstance(fields, dict) else ():
        given = [_text(one) for one in (value if isinstance(value, list) else [value]) if one is not None]
        if given and given[-1] != "":
            texts[name] = given if name == "files" else given[-1]
    return texts


def _text(value):
    return "a file" if isinstance(value, bytes | Binary) else value if isinstance(value, str) else json.dumps(value)
