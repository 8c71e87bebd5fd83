"""The real settings, in a throw-away data folder."""

import atexit
import os
import shutil
import tempfile

os.environ["TOPAAS_HOME"] = tempfile.mkdtemp(prefix="topaas-tests-")
atexit.register(shutil.rmtree, os.environ["TOPAAS_HOME"], ignore_errors=True)
# No test may reach a developer's own mail server or provider, or depend on their limits.
for name in (
    *("TOPAAS_SMTP_URL", "TOPAAS_OIDC_ISSUER", "TOPAAS_URL", "TOPAAS_HSTS_DAYS", "TOPAAS_LOG_LEVEL"),
    *("TOPAAS_LOCK_FAILURES", "TOPAAS_LOCK_MINUTES", "TOPAAS_REQUESTS_PER_MINUTE"),
):
    os.environ.pop(name, None)

from topaas.settings import *  # noqa: E402, F403
from topaas.settings import DATA_FOLDER, DATABASES  # noqa: E402

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
if "sqlite" in DATABASES["default"]["ENGINE"]:
    # A file, so that threads and the live server lock it as they would in production.
    DATABASES["default"]["TEST"] = {"NAME": str(DATA_FOLDER / "test.sqlite3")}
