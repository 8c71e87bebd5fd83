from faulttree.views.exchange import exporting, importing

urlpatterns = [*importing.urlpatterns, *exporting.urlpatterns]
