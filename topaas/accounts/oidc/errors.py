from topaas.errors import TopaasError


class ProviderDownError(TopaasError):
    """The provider cannot be reached, or does not speak the protocol. The text is for the server's log."""

    http_status = 503


class BadAnswerError(TopaasError):
    """The provider's answer does not prove who is signing in. The text is for the server's log."""

    http_status = 403
