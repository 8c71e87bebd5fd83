from faulttree.views import components, diagram, editor, exchange, runs, scenario, trees

urlpatterns = [
    route for part in (trees, runs, editor, scenario, diagram, exchange, components) for route in part.urlpatterns
]
