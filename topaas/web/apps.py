from django.apps import AppConfig
from django.utils import translation

from topaas import i18n


class WebConfig(AppConfig):
    name = "topaas.web"

    def ready(self) -> None:
        i18n.delegate_to(translation)
