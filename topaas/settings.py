"""Django settings. All that varies comes from the environment; docs/settings.md lists it."""

import os
from datetime import timedelta
from pathlib import Path

import django_stubs_ext

from topaas import __version__, environment, home, i18n, logs
from topaas.accounts.environment import mail_server, oidc_provider
from topaas.database import database_settings

django_stubs_ext.monkeypatch()
environment.warn_of_slips()

PACKAGE_FOLDER = Path(__file__).parent
DATA_FOLDER = home.data_folder()

DEBUG = False
SECRET_KEY = os.environ.get("TOPAAS_SECRET_KEY") or home.secret_key()
DATABASES = {"default": database_settings(DATA_FOLDER)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *environment.host_names()]
if _public_url := environment.public_url():
    ALLOWED_HOSTS.append(str(_public_url.hostname))
    CSRF_TRUSTED_ORIGINS = [f"{_public_url.scheme}://{_public_url.netloc}"]
    SECURE_SSL_HOST = _public_url.netloc
# The server itself speaks no TLS.
BEHIND_PROXY = environment.is_behind_tls()
if BEHIND_PROXY:
    SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
# Only on request: behind a proxy that sends no X-Forwarded-Proto, the redirect would never end.
SECURE_HSTS_SECONDS = environment.hsts_seconds()
SECURE_SSL_REDIRECT = SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_SECONDS > 0
SECURE_REDIRECT_EXEMPT = ["^health/$"]
SILENCED_SYSTEM_CHECKS = [
    # Locking by address too: in an office that shares one, one person's typos would lock everybody out.
    "axes.W006",
    # HSTS preloading: it binds a whole domain and takes months to undo, so it is for the domain's owner to ask.
    "security.W021",
]

REQUESTS_PER_MINUTE = home.whole_number("TOPAAS_REQUESTS_PER_MINUTE", default=30_000)
# A full matrix of a scheme, and a full scenario, each come close to Django's 1,000.
DATA_UPLOAD_MAX_NUMBER_FIELDS = 10_000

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
    "topaas.web.request_log.RequestLog",
    "topaas.web.middleware.ReadsToTheEnd",
    "topaas.web.middleware.ResponseHeaders",
    "topaas.web.middleware.RedirectsKeepBody",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "topaas.web.rate_limit.RateLimit",
    "django.middleware.common.CommonMiddleware",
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
AXES_LOCKOUT_PARAMETERS = ["username"]
AXES_HANDLER = "topaas.accounts.lock_out.Handler"
AXES_USERNAME_CALLABLE = "topaas.accounts.lock_out.counted_name"
AXES_LOCKOUT_CALLABLE = "topaas.accounts.lock_out.locked_page"
AXES_USERNAME_FORM_FIELD = "username"
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_DISABLE_ACCESS_LOG = True

OIDC_PROVIDER = oidc_provider()

MAIL_SERVER = mail_server()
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
TIME_ZONE = environment.time_zone()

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
        "topaas.api.filtering.WordsFilter",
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

LOGGING = logs.configuration()
