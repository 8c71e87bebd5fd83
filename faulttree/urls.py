from faulttree.views import components, diagram, editor, exchange, runs, scenario, trees, versions

urlpatterns = [
    route
    for part in (trees, versions, runs, editor, scenario, diagram, exchange, components)
    for route in part.urlpatterns
]
