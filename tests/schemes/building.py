"""An invented scheme of three factors. Factor 1 replaces the scores of factor 2."""

from assessments.method.scheme_file import scheme_from_data
from assessments.method.scheme_writing import scheme_data
from assessments.services import scheme_drafts


def text(words):
    return {"en": words, "nl": words}


def factor(number, *scores):
    options = [{"number": at, "score": one, "label": text(f"Answer {at}")} for at, one in enumerate(scores, 1)]
    texts = {"title": text(f"Question {number}"), "dimension": text("Process"), "guidance": text("Choose")}
    return {"number": number, "options": options, **texts}


def matrix(kind, row, column, cells):
    return {"kind": kind, "row_factor": row, "column_factor": column, "reason": text("Overlap"), "cells": cells}


SMALL = scheme_from_data(
    {
        "format": 1,
        "name": "small",
        "version": 1,
        "title": text("Small"),
        "factors": [factor(1, "0", "-1", "-2"), factor(2, "0", "1/3", "-1/2"), factor(3, "0", "1/2", "-1")],
        "matrices": [matrix("replace", 1, 2, [["0", "1/3", "-1/2"], ["0", "1/3", "-1/2"], ["NVT", "1/3", "0"]])],
    }
)


def small_draft(admin, **fields):
    return scheme_drafts.create_draft(actor=admin, content=scheme_data(SMALL), **fields)
