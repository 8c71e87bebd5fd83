from faulttree.api.exchange import exporting, importing

urlpatterns = [*importing.urlpatterns, *exporting.urlpatterns]
