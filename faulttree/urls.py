from faulttree.views import components, diagram, editor, exchange, runs, scenario, studies, versions

urlpatterns = [
    route
    for part in (studies, versions, runs, editor, scenario, diagram, exchange, components)
    for route in part.urlpatterns
]
