"""What the apps above this one add to the audit, found by module name so that imports run one way."""

from importlib import import_module
from typing import Any

from django.apps import apps
from django.utils.module_loading import module_has_submodule


def contributed(module: str, name: str) -> list[Any]:
    """`name` from each installed app of ours that has such a module."""
    ours = [app for app in apps.get_app_configs() if app.name.split(".")[0] in ("topaas", "assessments", "faulttree")]
    return [
        getattr(import_module(f"{app.name}.{module}"), name) for app in ours if module_has_submodule(app.module, module)
    ]
