from concurrent.futures import ThreadPoolExecutor
from unittest import mock

from django.db import connection

from assessments.services import software
from tests.backup.steps import back_up, lose_everything, restore_from
from topaas.audit.verification import verify
from topaas.backup import rows


def test_writes_between_the_tables_neither_wait_nor_get_in(record, assessor, tmp_path):
    before, read_table = verify(), rows.lines_of

    def write(name):
        try:
            software.create_module(actor=assessor, project=record.project, name=name)
        finally:
            connection.close()

    def write_then_read(model):
        with ThreadPoolExecutor() as other:
            other.submit(write, model._meta.label).result()
        return read_table(model)

    with mock.patch.object(rows, "lines_of", write_then_read):
        backup = back_up(tmp_path / "record.zip")
    assert verify().entries > before.entries
    lose_everything()
    assert restore_from(backup) == before
