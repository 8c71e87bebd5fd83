from faulttree.api import checking, components, diagram, exchange, impact, runs, scenario, trees

urlpatterns = [
    route
    for part in (checking, scenario, exchange, diagram, trees, runs, impact, components)
    for route in part.urlpatterns
]
