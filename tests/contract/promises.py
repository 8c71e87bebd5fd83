"""What a program may rely on in an OpenAPI schema, and which of it a later schema takes back."""

import re
from dataclasses import dataclass, field

from tests.contract.description import operations_of

ANY = frozenset({"array", "boolean", "integer", "null", "number", "object", "string"})


@dataclass
class Place:
    """An operation, parameter, body or field. Its key is the path to it, from the operation."""

    is_input: bool
    required: bool = False
    types: set = field(default_factory=set)
    values: set = field(default_factory=set)
    """Empty if it is no enum."""


def broken_promises(released, present):
    """One line for each; what lies within something that is gone is not listed too."""
    old, new = Places(released), Places(present)
    found = []
    for key in [*old, *(key for key in new if key not in old)]:
        if len(key) == 1 or (key[:-1] in old and key[:-1] in new):
            found += [f"{' '.join(key)}: {fault}" for fault in _faults(old.get(key), new.get(key))]
    return found


def _faults(old, new):
    if new is None:
        yield "is gone"
        return
    if new.is_input and new.required and not (old and old.required):
        yield "is newly required"
    if old is None:
        return
    if new.is_input and (refused := old.types - new.types):
        yield f"no longer takes {', '.join(sorted(refused))}"
    if not new.is_input and (unforeseen := new.types - old.types):
        yield f"may now be {', '.join(sorted(unforeseen))}"
    if not new.is_input and old.required and not new.required:
        yield "may now be absent"
    if new.values and (lost := old.values - new.values):
        yield f"lost the values {', '.join(sorted(lost))}"
    if new.is_input and new.values and not old.values:
        yield "now takes only some values"


class Places(dict):
    """All that a schema describes, but for the refusals."""

    def __init__(self, schema):
        self._components = schema["components"]["schemas"]
        for method, path, operation in operations_of(schema):
            # A program fills in a path by position, so the names in it promise nothing.
            root = (f"{method} {re.sub(r'{[^}]*}', '{}', path)}",)
            self[root] = self[*root, f"operationId {operation['operationId']}"] = Place(is_input=False)
            self._add_request(root, operation, in_path=re.findall(r"{([^}]*)}", path))
            for status, answer in operation["responses"].items():
                if status.startswith("2"):
                    self._add_answer((*root, status), answer)

    def _add_request(self, key, operation, in_path):
        for one in operation.get("parameters", ()):
            name = in_path.index(one["name"]) + 1 if one["in"] == "path" else one["name"]
            self._add((*key, f"{one['in']} {name}"), one["schema"], is_input=True, required=one.get("required"))
        body = operation.get("requestBody", {})
        for media_type, content in body.get("content", {}).items():
            self._add((*key, f"body {media_type}"), content["schema"], is_input=True, required=body.get("required"))

    def _add_answer(self, key, answer):
        self[key] = Place(is_input=False)
        for name, header in answer.get("headers", {}).items():
            self._add((*key, f"header {name}"), header["schema"], is_input=False, required=header.get("required"))
        for media_type, content in answer.get("content", {}).items():
            self._add((*key, media_type), content["schema"], is_input=False)

    def _add(self, key, node, is_input, required=False):
        place = self.setdefault(key, Place(is_input, bool(required)))
        node = self._components[node["$ref"].rpartition("/")[2]] if "$ref" in node else node
        branches = [branch for keyword in ("allOf", "anyOf", "oneOf") for branch in node.get(keyword, ())]
        for branch in branches:
            self._add(key, branch, is_input)
        place.types |= set() if branches else _types_of(node)
        place.types |= {"null"} if node.get("nullable") else set()
        place.values |= set(map(str, node.get("enum", ())))
        for name, inner in node.get("properties", {}).items():
            self._add((*key, name), inner, is_input, name in node.get("required", ()))
        for keyword, name in (("items", "[]"), ("additionalProperties", "{}")):
            if isinstance(node.get(keyword), dict):
                self._add((*key, name), node[keyword], is_input)


def _types_of(node):
    if "type" not in node:
        return ANY
    return {"number", "integer"} if node["type"] == "number" else {node["type"]}
