from faulttree.api import checking, components, diagram, exchange, impact, runs, scenario, studies

urlpatterns = [
    route
    for part in (checking, scenario, exchange, diagram, studies, runs, impact, components)
    for route in part.urlpatterns
]
