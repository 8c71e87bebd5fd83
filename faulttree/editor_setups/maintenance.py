LABELS = {}


def editor_setup(_study):
    return {}
