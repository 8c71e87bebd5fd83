from faulttree.api import (
    checking,
    components,
    diagram,
    exchange,
    impact,
    library,
    portable,
    redundancy,
    runs,
    scenario,
    studies,
)

_PARTS = (checking, scenario, exchange, portable, diagram, studies, runs, impact, library, components, redundancy)
urlpatterns = [route for part in _PARTS for route in part.urlpatterns]
