from faulttree.views import (
    components,
    diagram,
    editor,
    exchange,
    library,
    plans,
    redundancy,
    runs,
    scenario,
    studies,
    versions,
)

_PARTS = (
    studies,
    versions,
    runs,
    plans,
    editor,
    scenario,
    diagram,
    exchange,
    components,
    library,
    redundancy,
)
urlpatterns = [route for part in _PARTS for route in part.urlpatterns]
