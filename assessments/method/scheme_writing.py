"""A scheme as its file. `read_scheme` gives it back unchanged."""

import json
from dataclasses import asdict
from typing import Any

from assessments.method.scheme import Factor, Matrix, Scheme
from assessments.method.scheme_file import FORMAT


def scheme_data(scheme: Scheme) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "name": scheme.name,
        "version": scheme.version,
        "title": asdict(scheme.title),
        "factors": [_factor_data(factor) for factor in scheme.factors],
        "matrices": [_matrix_data(matrix) for matrix in scheme.matrices],
    }


def write_scheme(scheme: Scheme) -> str:
    return json.dumps(scheme_data(scheme), ensure_ascii=False, indent=2) + "\n"


def _factor_data(factor: Factor) -> dict[str, Any]:
    return {
        "number": factor.number,
        "dimension": asdict(factor.dimension),
        "title": asdict(factor.title),
        "guidance": asdict(factor.guidance),
        "options": [
            {"number": one.number, "score": str(one.score), "label": asdict(one.label)} for one in factor.options
        ],
    }


def _matrix_data(matrix: Matrix) -> dict[str, Any]:
    return {
        "kind": matrix.kind,
        "row_factor": matrix.row_factor,
        "column_factor": matrix.column_factor,
        "reason": asdict(matrix.reason),
        "cells": [["NVT" if cell is None else str(cell) for cell in row] for row in matrix.cells],
    }
