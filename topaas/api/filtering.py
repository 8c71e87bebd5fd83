from typing import Any

from django.db.models import QuerySet
from django.utils.translation import gettext as _
from django_filters.rest_framework import DjangoFilterBackend
from rest_framework.exceptions import ValidationError
from rest_framework.filters import SearchFilter

from topaas.web.words import with_words

LIST_PARAMETERS = ("search", "cursor", "page_size", "format")


class StrictFilterBackend(DjangoFilterBackend):
    """A filter that is misspelt, empty or repeated is refused: ignoring it would hand a script the wrong rows."""

    def filter_queryset(self, request: Any, queryset: QuerySet[Any], view: Any) -> QuerySet[Any]:
        filterset = self.get_filterset_class(view, queryset)
        filters = list(filterset.base_filters) if filterset else []
        known = [*filters, *getattr(view, "other_parameters", LIST_PARAMETERS)]
        errors = {}
        for name, values in request.query_params.lists():
            if name not in known:
                errors[name] = _("There is no such parameter. Use: %(names)s.") % {"names": ", ".join(known)}
            elif name in filters and (len(values) > 1 or not values[0].strip()):
                errors[name] = _("Give this filter exactly one value.")
        if errors:
            raise ValidationError({name: [message] for name, message in errors.items()})
        return super().filter_queryset(request, queryset, view)


class WordsFilter(SearchFilter):
    def filter_queryset(self, request: Any, queryset: QuerySet[Any], view: Any) -> QuerySet[Any]:
        columns = self.get_search_fields(view, request)
        return with_words(queryset, columns, self.get_search_terms(request)) if columns else queryset
