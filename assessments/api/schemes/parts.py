"""One factor, option or matrix of a draft. Each answers with the whole draft and its new ETag."""

from collections.abc import Callable
from typing import Any

from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.api.schemes import serializers
from assessments.api.schemes.drafts import DraftViewSet
from assessments.method import Scheme, scheme_editing
from assessments.method.scheme_cells import split_block
from assessments.services import scheme_drafts
from topaas.errors import InvalidInputError

_ADDED, _CHANGED = ({status: serializers.SchemeDraftSerializer} for status in (201, 200))


class PartViewSet(DraftViewSet):
    def edit(self, edit: Callable[[Scheme], Scheme]) -> Response:
        draft = self.get_object()
        draft = scheme_drafts.edit_draft(actor=self.actor, draft=draft, edition=self.edition_read(draft), edit=edit)
        return self.respond(draft, status=201 if self.request.method == "POST" else 200)


class FactorViewSet(PartViewSet):
    @extend_schema(request=serializers.SchemeFactorSerializer, responses=_ADDED)
    def add(self, request: Request, pk: int) -> Response:
        """Adds a factor, with a number that the scheme's line has never used."""
        draft, fields = self.get_object(), _in_order(self.read_body(serializers.SchemeFactorSerializer))
        draft = scheme_drafts.add_factor(actor=self.actor, draft=draft, edition=self.edition_read(draft), fields=fields)
        return self.respond(draft, status=201)

    @extend_schema(request=serializers.ChangedFactorSerializer, responses=_CHANGED)
    def change(self, request: Request, pk: int, number: int) -> Response:
        """Changes texts and scores. The rows of its `replace` matrix that had the old scores get the new ones."""
        fields = _in_order(self.read_body(serializers.ChangedFactorSerializer))
        if fields.get("number", number) != number:
            raise InvalidInputError({"number": _("This cannot be changed.")})
        return self.edit(lambda scheme: scheme_editing.change_factor(scheme, number, fields))

    @extend_schema(responses=_CHANGED)
    def remove(self, request: Request, pk: int, number: int) -> Response:
        """Retires the factor. The matrices of which it is the row or column factor go with it."""
        return self.edit(lambda scheme: scheme_editing.retire_factor(scheme, number))


class OptionViewSet(PartViewSet):
    @extend_schema(request=serializers.NewOptionSerializer, responses=_ADDED)
    def add(self, request: Request, pk: int, number: int) -> Response:
        """Adds an option after the last."""
        fields = self.read_body(serializers.NewOptionSerializer)
        return self.edit(lambda scheme: scheme_editing.add_option(scheme, number, fields))

    @extend_schema(responses=_CHANGED)
    def remove(self, request: Request, pk: int, number: int, option: int) -> Response:
        """Retires the factor's last option."""
        return self.edit(lambda scheme: scheme_editing.retire_option(scheme, number, option))


class MatrixViewSet(PartViewSet):
    @extend_schema(request=serializers.NewMatrixSerializer, responses=_ADDED)
    def add(self, request: Request, pk: int) -> Response:
        """Without cells, a `replace` matrix starts from the column factor's scores and an `add` matrix from 0."""
        fields = _with_cells(self.read_body(serializers.NewMatrixSerializer))
        kind, row, column = fields["kind"], fields["row_factor"], fields["column_factor"]
        return self.edit(lambda scheme: scheme_editing.add_matrix(scheme, kind, row, column, fields))

    @extend_schema(request=serializers.MatrixCellsSerializer, responses=_CHANGED)
    def change(self, request: Request, pk: int, row: int, column: int) -> Response:
        """Changes the reason and the cells."""
        fields = _with_cells(self.read_body(serializers.MatrixCellsSerializer))
        return self.edit(lambda scheme: scheme_editing.change_matrix(scheme, row, column, fields))

    @extend_schema(responses=_CHANGED)
    def remove(self, request: Request, pk: int, row: int, column: int) -> Response:
        """Removes the matrix."""
        return self.edit(lambda scheme: scheme_editing.remove_matrix(scheme, row, column))


def _in_order(fields: dict[str, Any]) -> dict[str, Any]:
    if any(option.get("number", place) != place for place, option in enumerate(fields["options"], 1)):
        raise InvalidInputError({"options": _("Number the options 1, 2, 3 and so on, in order.")})
    return fields


def _with_cells(fields: dict[str, Any]) -> dict[str, Any]:
    if "block" in fields and "cells" in fields:
        raise InvalidInputError({"block": _("Give the cells or a block, not both.")})
    return fields | {"cells": split_block(fields["block"])} if "block" in fields else fields
