import gc
import os
from importlib import import_module

from django.conf import settings
from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "topaas.settings")
application = get_wsgi_application()
# The views are loaded now, and live until the end. Searching them for garbage would hold up a request now and then.
import_module(settings.ROOT_URLCONF)
gc.freeze()
# More than a page of records makes. What is still in use at a collection waits for a full one, and those pile up.
gc.set_threshold(10_000, 1, 3)
