"""The mails that carry a password link."""

import logging
from smtplib import SMTPRecipientsRefused, SMTPResponseException

from django.conf import settings
from django.core.mail import EmailMessage
from django.utils.translation import gettext as _

from topaas import home
from topaas.accounts.models import User
from topaas.errors import TopaasError

logger = logging.getLogger(__name__)


class MailError(TopaasError):
    """The mail server did not take the message."""


def is_configured() -> bool:
    return settings.MAIL_SERVER is not None


def send_password_link(user: User, path: str) -> None:
    """The link points at the configured address: a request's Host header is for its sender to choose."""
    if user.last_login or user.password_set_at:
        subject = _("Set a new password for TOPAAS")
        opening = _("A new password was requested for your TOPAAS account “%(name)s”.")
    else:
        subject = _("Your account for TOPAAS")
        opening = _("You have been given the TOPAAS account “%(name)s”.")
    paragraphs = [
        opening % {"name": user.username},
        _("Choose a password with this link. It works once, within three days."),
        home.site_address() + path,
        _("If you did not expect this mail, you can ignore it."),
    ]
    _send(user.email, subject, "\n\n".join(paragraphs) + "\n")


def _send(address: str, subject: str, body: str) -> None:
    try:
        # Mail software decodes "=?…?=" in a header, which could turn this into another address.
        if "=?" in address:
            raise ValueError(_("The address holds an encoded word."))
        EmailMessage(subject, body, to=[address], headers={"Auto-Submitted": "auto-generated"}).send()
    except (OSError, ValueError) as error:
        logger.error("The mail to %r was not sent: %r", address, error)
        message = _("The mail to %(address)s could not be sent (%(cause)s).")
        raise MailError(message % {"address": address, "cause": _cause(error)}) from error


def _cause(error: Exception) -> str:
    """The server's own words, which smtplib would show as a tuple with bytes."""
    if isinstance(error, SMTPRecipientsRefused):
        error = SMTPResponseException(*next(iter(error.recipients.values())))
    if isinstance(error, SMTPResponseException) and isinstance(error.smtp_error, bytes):
        return f"{error.smtp_code} {error.smtp_error.decode(errors='replace')}"
    return str(error)
