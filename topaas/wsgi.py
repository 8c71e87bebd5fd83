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
# What is in use during a collection waits for a full one. At the default of 700 that is every page of records, and
# clearing them all at once holds up one request in ten.
gc.set_threshold(10_000, 1, 10)
