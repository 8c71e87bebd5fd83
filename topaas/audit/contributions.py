"""What the apps above this one add to the audit, found by module name so that imports run one way."""

from importlib import import_module
from typing import Any

from django.apps import AppConfig, apps
from django.utils.module_loading import module_has_submodule


def our_apps() -> list[AppConfig]:
    return [app for app in apps.get_app_configs() if app.name.split(".")[0] in ("topaas", "assessments", "faulttree")]


def contributed(module: str, name: str) -> list[Any]:
    """`name` from each of our apps that has it in such a module."""
    modules = [import_module(f"{app.name}.{module}") for app in our_apps() if module_has_submodule(app.module, module)]
    return [getattr(found, name) for found in modules if hasattr(found, name)]
