"""The OpenAPI schema of the code as it stands."""

import json
from functools import cache

from django.utils import translation
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.renderers import OpenApiJsonRenderer


@cache
def present_schema():
    """Shared: copy before changing it."""
    with translation.override("en"):
        return json.loads(OpenApiJsonRenderer().render(SchemaGenerator().get_schema(public=True), renderer_context={}))


def operations_of(schema):
    return [(method.upper(), path, one) for path, methods in schema["paths"].items() for method, one in methods.items()]
