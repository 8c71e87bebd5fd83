from faulttree.api import (
    checking,
    components,
    diagram,
    exchange,
    impact,
    library,
    plans,
    portable,
    redundancy,
    runs,
    scenario,
    studies,
)

_PARTS = (
    checking,
    scenario,
    exchange,
    portable,
    diagram,
    studies,
    runs,
    plans,
    impact,
    library,
    components,
    redundancy,
)
urlpatterns = [route for part in _PARTS for route in part.urlpatterns]
