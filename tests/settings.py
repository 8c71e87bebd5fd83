"""The real settings, in a throw-away data folder."""

import atexit
import os
import shutil
import tempfile

os.environ["TOPAAS_HOME"] = tempfile.mkdtemp(prefix="topaas-tests-")
atexit.register(shutil.rmtree, os.environ["TOPAAS_HOME"], ignore_errors=True)

from topaas.settings import *  # noqa: E402, F403
from topaas.settings import DATA_FOLDER, DATABASES  # noqa: E402

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
if "sqlite" in DATABASES["default"]["ENGINE"]:
    # A file, so that threads and the live server lock it as they would in production.
    DATABASES["default"]["TEST"] = {"NAME": str(DATA_FOLDER / "test.sqlite3")}
