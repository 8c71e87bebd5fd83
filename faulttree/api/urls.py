from faulttree.api import checking, components, diagram, exchange, runs, scenario, trees

urlpatterns = [
    route for part in (checking, scenario, exchange, diagram, trees, runs, components) for route in part.urlpatterns
]
