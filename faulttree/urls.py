from faulttree.views import (
    components,
    diagram,
    editor,
    exchange,
    library,
    plans,
    portable,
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
    portable,
    components,
    library,
    redundancy,
)
urlpatterns = [route for part in _PARTS for route in part.urlpatterns]
