"""Find the rows that hold every word, in a way that lets PostgreSQL use its indexes of trigrams."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

from django.db.models import Model, Q, QuerySet

FEW = 200


def with_words(rows: QuerySet[Any], columns: Sequence[str], words: Iterable[str]) -> QuerySet[Any]:
    """Each word may be in any of the columns. These may lie past foreign keys, as in `module__name`."""
    for word in words:
        rows = rows.filter(_holding(rows.model, columns, word))
    return rows


def _holding(model: Any, columns: Sequence[str], word: str) -> Q:
    ways, by_relation = [], defaultdict(list)
    for column in columns:
        relation, _separator, rest = column.partition("__")
        if model._meta.get_field(relation).is_relation:
            by_relation[relation].append(rest)
        else:
            ways.append(Q((f"{column}__icontains", word)))
    for relation, inner in by_relation.items():
        related: type[Model] = model._meta.get_field(relation).related_model
        # No index serves an OR across tables, so a rare word is looked up first. A common one soon fills a page.
        ids = list(related._base_manager.filter(_holding(related, inner, word)).values_list("pk", flat=True)[: FEW + 1])
        if len(ids) <= FEW:
            ways.append(Q((f"{relation}__in", ids)))
        else:
            ways += [Q((f"{relation}__{column}__icontains", word)) for column in inner]
    return Q(*ways, _connector=Q.OR)
