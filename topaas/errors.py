"""Refusals that are the user's to mend. Pages, API and command line each present them in their own way."""

from collections.abc import Mapping, Sequence

from topaas.i18n import gettext as _


class TopaasError(Exception):
    """Its text names the cause and is fit to show."""

    http_status = 400


class InvalidInputError(TopaasError):
    """Messages by field. A dot marks a nested field, as in `answers.4`."""

    def __init__(self, errors: Mapping[str, str | Sequence[str]]) -> None:
        self.errors = {
            field: [messages] if isinstance(messages, str) else list(messages) for field, messages in errors.items()
        }
        super().__init__("\n".join(message for messages in self.errors.values() for message in messages))


class NotAllowedError(TopaasError):
    """The user may see the thing, but not do this to it."""

    http_status = 403


class NotFoundError(TopaasError):
    """The thing does not exist, or belongs to a project that the user is not in."""

    http_status = 404


class WrongStateError(TopaasError):
    """The action does not apply to the thing as it now stands."""

    http_status = 409


class StaleEditError(TopaasError):
    """Somebody changed the thing after the user read it."""

    http_status = 412


def first_problems(problems: Sequence[object], most: int) -> list[str]:
    """As lines, with a last one that counts them if they are too many."""
    lines = [str(problem) for problem in problems[:most]]
    if len(problems) > most:
        counts = {"shown": most, "total": len(problems)}
        lines.append(_("These are the first %(shown)s of %(total)s problems.") % counts)
    return lines
