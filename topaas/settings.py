"""Django settings. All that varies comes from the environment; docs/running.md and accounts.md list it."""

import os
from datetime import timedelta
from pathlib import Path
from urllib.parse import urlsplit

import django_stubs_ext

from topaas import __version__, home, i18n
from topaas.accounts import environment
from topaas.database import database_settings

django_stubs_ext.monkeypatch()

PACKAGE_FOLDER = Path(__file__).parent
DATA_FOLDER = home.data_folder()

DEBUG = False
SECRET_KEY = os.environ.get("TOPAAS_SECRET_KEY") or home.secret_key()
DATABASES = {"default": database_settings(DATA_FOLDER)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

_public_url = urlsplit(os.environ.get("TOPAAS_URL", ""))
ALLOWED_HOSTS = [
    "localhost",
    "127.0.0.1",
    "[::1]",
    *os.environ.get("TOPAAS_HOSTS", "").replace(",", " ").split(),
]
if _public_url.hostname:
    ALLOWED_HOSTS.append(_public_url.hostname)
    CSRF_TRUSTED_ORIGINS = [f"{_public_url.scheme}://{_public_url.netloc}"]
if _public_url.scheme == "https":
    SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")

INSTALLED_APPS = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "axes",
    "rest_framework",
    "django_filters",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "django_tasks_db",
    "topaas.web",
    "topaas.audit",
    "topaas.accounts",
    "topaas.history",
    "assessments",
    "faulttree",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "topaas.web.middleware.ResponseHeaders",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "topaas.web.middleware.AppendSlash",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "topaas.web.middleware.Refusals",
    "topaas.web.interrupted.SignInRequired",
    "axes.middleware.AxesMiddleware",
]
ROOT_URLCONF = "topaas.urls"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [PACKAGE_FOLDER / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.template.context_processors.i18n",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
            "builtins": [
                "django.templatetags.i18n",
                "django.templatetags.static",
                "topaas.web.templatetags.ui",
            ],
        },
    }
]

STATIC_URL = "/static/"
STATICFILES_DIRS = [PACKAGE_FOLDER / "static"]
# Served straight from the installed packages, so there is no collectstatic step.
WHITENOISE_USE_FINDERS = True

STORAGES = {
    "default": {"BACKEND": "topaas.audit.files.DurableStorage", "OPTIONS": {"location": DATA_FOLDER / "evidence"}},
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}
EVIDENCE_MAX_MB = home.whole_number("TOPAAS_EVIDENCE_MB", default=25)

TASKS = {"default": {"BACKEND": "django_tasks_db.DatabaseBackend"}}
RUN_SECONDS = home.whole_number("TOPAAS_RUN_SECONDS", default=60)
RUN_MB = home.whole_number("TOPAAS_RUN_MB", default=2048)

AUTH_USER_MODEL = "accounts.User"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator", "OPTIONS": {"min_length": 10}},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
    {"NAME": "django.contrib.auth.password_validation.NumericPasswordValidator"},
    {"NAME": "django.contrib.auth.password_validation.UserAttributeSimilarityValidator"},
]
PASSWORD_RESET_TIMEOUT = 3 * 24 * 3600
LOGIN_URL = "sign-in"
LOGIN_REDIRECT_URL = "home"
LOGOUT_REDIRECT_URL = "sign-in"
CSRF_FAILURE_VIEW = "topaas.web.error_pages.outdated_form"

AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "django.contrib.auth.backends.ModelBackend"]
AXES_FAILURE_LIMIT = home.whole_number("TOPAAS_LOCK_FAILURES", default=5)
AXES_COOLOFF_TIME = timedelta(minutes=home.whole_number("TOPAAS_LOCK_MINUTES", default=15))
# Not by address, as Axes' check advises: behind a proxy, one person's typos would lock everybody out.
AXES_LOCKOUT_PARAMETERS = ["username"]
SILENCED_SYSTEM_CHECKS = ["axes.W006"]
AXES_HANDLER = "topaas.accounts.lock_out.Handler"
AXES_USERNAME_CALLABLE = "topaas.accounts.lock_out.counted_name"
AXES_LOCKOUT_CALLABLE = "topaas.accounts.lock_out.locked_page"
AXES_USERNAME_FORM_FIELD = "username"
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_DISABLE_ACCESS_LOG = True

OIDC_PROVIDER = environment.oidc_provider()

MAIL_SERVER = environment.mail_server()
EMAIL_TIMEOUT = 10
if MAIL_SERVER:
    EMAIL_HOST, EMAIL_PORT = MAIL_SERVER.host, MAIL_SERVER.port
    EMAIL_HOST_USER, EMAIL_HOST_PASSWORD = MAIL_SERVER.user, MAIL_SERVER.password
    EMAIL_USE_TLS = MAIL_SERVER.scheme == "smtp+starttls"
    EMAIL_USE_SSL = MAIL_SERVER.scheme == "smtps"
    DEFAULT_FROM_EMAIL = MAIL_SERVER.sender

LANGUAGE_CODE = i18n.default_language()
LANGUAGES = list(i18n.LANGUAGES.items())
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
LOCALE_PATHS = [i18n.LOCALE_FOLDER]
TIME_ZONE = os.environ.get("TOPAAS_TIME_ZONE", "Europe/Amsterdam")

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "topaas.accounts.api.authentication.BearerAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["topaas.accounts.api.authentication.TokenAllowsMethod"],
    "DEFAULT_PARSER_CLASSES": ["topaas.api.json.CarefulJSONParser"],
    "DEFAULT_RENDERER_CLASSES": ["topaas.api.json.CarefulJSONRenderer"],
    "DEFAULT_FILTER_BACKENDS": [
        "topaas.api.filtering.StrictFilterBackend",
        "rest_framework.filters.SearchFilter",
    ],
    "DEFAULT_PAGINATION_CLASS": "topaas.api.pagination.ByIdPagination",
    "DEFAULT_SCHEMA_CLASS": "topaas.api.schema.TopaasSchema",
    "DEFAULT_METADATA_CLASS": None,
    "EXCEPTION_HANDLER": "topaas.api.errors.error_response",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "TOPAAS API",
    "DESCRIPTION": "Score software tasks and keep the assessments. Make a token on your profile page.",
    "VERSION": __version__,
    "SERVE_INCLUDE_SCHEMA": False,
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "COMPONENT_SPLIT_REQUEST": True,
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "%(asctime)s %(levelname)s %(name)s: %(message)s"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        # A 4xx is the user's business, and its address may hold a one-time link.
        "django.request": {"level": "ERROR"},
        # Axes warns at every wrong password; the locks are in the audit log.
        "axes": {"level": "ERROR"},
    },
}
