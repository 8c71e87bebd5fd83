from topaas.web.panels import Panel

PANELS: dict[str, list[Panel]] = {
    "task": [],
}
