import argparse
import os
import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager, nullcontext
from datetime import date
from pathlib import Path
from typing import IO, Any

from topaas.backup.new_file import new_private_file
from topaas.errors import TopaasError
from topaas.i18n import gettext as _
from topaas.startup import check_database, open_database, start_django

STATUSES = ("draft", "submitted", "returned", "approved", "superseded", "withdrawn")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--output", metavar="FILE", type=Path, help=_("the file to make; it must not exist yet"))
    add("--format", choices=["csv", "excel-nl", "xlsx"], help=_("default: xlsx if the file's name ends so, or csv"))
    add("--layout", choices=["wide", "long"], default="wide", help=_("a row per revision, or per factor and matrix"))
    add("--observations", action="store_true", help=_("the observations instead; a workbook always has both"))
    add("--pseudonymised", action="store_true", help=_("without names, ids, free text or exact times"))
    add("--project", help=_("only this project, by name or id"))
    add("--status", choices=STATUSES)
    add("--scheme", help=_("only this scheme, such as “topaas-2011 v1”, or by id"))
    add("--from", dest="date_from", metavar="DATE", type=_day, help=_("revisions started on or after this day"))
    add("--to", dest="date_to", metavar="DATE", type=_day, help=_("revisions started on or before this day"))
    add("--without-archived", action="store_true", help=_("leave out what is archived"))


def run(arguments: argparse.Namespace) -> None:
    output: Path | None = arguments.output
    file_format = arguments.format or ("xlsx" if output and output.suffix.lower() == ".xlsx" else "csv")
    if output and os.path.lexists(output):
        raise TopaasError(_("%(file)s already exists. Give the name of a new file.") % {"file": output})
    if file_format == "xlsx" and not output:
        raise TopaasError(_("A workbook needs a file. Name one with --output."))
    _open_records()
    destination: AbstractContextManager[IO[bytes]] = (
        new_private_file(output) if output else nullcontext(sys.stdout.buffer)
    )
    with destination as file:
        file.writelines(_content(arguments, file_format))
        file.flush()


def _open_records() -> None:
    start_django()
    from django.db import connection

    from assessments.models import Assessment

    check_database()
    # Before migrating, which would set up a database that was named by mistake.
    if Assessment._meta.db_table not in connection.introspection.table_names():
        raise TopaasError(_("This database holds no TOPAAS records. Check TOPAAS_HOME and DATABASE_URL."))
    open_database()


def _content(arguments: argparse.Namespace, file_format: str) -> Iterator[bytes]:
    from assessments.calibration.export import Selection, Shape, csv_file, xlsx_file
    from assessments.models import StoredScheme
    from topaas.accounts.models import Project

    selection = Selection(
        project=_id_of("--project", arguments.project, Project.objects.all()),
        status=arguments.status,
        scheme=_id_of("--scheme", arguments.scheme, StoredScheme.objects.defer("content")),
        date_from=arguments.date_from,
        date_to=arguments.date_to,
        archived=False if arguments.without_archived else None,
    )
    shape = Shape(arguments.layout, arguments.pseudonymised)
    if file_format == "xlsx":
        return iter([xlsx_file(actor=None, selection=selection, shape=shape)])
    chunks = csv_file(
        actor=None,
        selection=selection,
        shape=shape,
        table="observations" if arguments.observations else "assessments",
        dialect="excel-nl" if file_format == "excel-nl" else "standard",
    )
    return (chunk.encode() for chunk in chunks)


def _id_of(option: str, wanted: str | None, records: Any) -> int | None:
    if wanted is None:
        return None
    names: dict[int, str] = {record.pk: str(record) for record in records.order_by("pk")}
    found = [pk for pk, name in names.items() if wanted == str(pk)]
    found = found or [pk for pk, name in names.items() if wanted.casefold() == name.casefold()]
    if len(found) != 1:
        message = _("%(option)s: “%(name)s” does not name exactly one. Give one of these ids:")
        choices = [f"{pk}  {names[pk]}" for pk in found or names]
        raise TopaasError("\n".join([message % {"option": option, "name": wanted}, *choices]))
    return found[0]


def _day(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise argparse.ArgumentTypeError(_("Enter a date as year-month-day, such as 2026-03-31.")) from None
