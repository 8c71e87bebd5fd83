"""Real servers and workers, on databases of their own, whatever DATABASE_URL says."""

import shutil
from uuid import uuid4

import psycopg
import pytest

from tests.faults.sites import Site
from tests.installed.conftest import free_port
from tests.postgresql import find_programs, running_postgresql
from tests.programs import not_installed


@pytest.fixture(scope="package")
def postgresql():
    if not find_programs():
        not_installed("PostgreSQL")
    with running_postgresql(free_port()) as server:
        yield server


def administer(postgresql, statement):
    with psycopg.connect(postgresql.url(), autocommit=True) as connection:
        connection.execute(statement)


@pytest.fixture(scope="package")
def sqlite_template(tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("sqlite"))
    site.set_scene()
    return site


@pytest.fixture(scope="package")
def postgresql_template(tmp_path_factory, postgresql):
    administer(postgresql, "CREATE DATABASE scene")
    site = Site(tmp_path_factory.mktemp("postgresql"), DATABASE_URL=postgresql.url("scene"))
    site.set_scene()
    return site


def copy_of(template, folder):
    shutil.copytree(template.home, folder / "data")
    return Site(folder, template.scene)


@pytest.fixture
def on_sqlite(sqlite_template, tmp_path):
    return copy_of(sqlite_template, tmp_path)


@pytest.fixture
def database_name():
    return f"test_{uuid4().hex}"


@pytest.fixture
def on_postgresql(postgresql, postgresql_template, database_name, tmp_path):
    administer(postgresql, f"CREATE DATABASE {database_name} TEMPLATE scene")
    return Site(tmp_path, postgresql_template.scene, DATABASE_URL=postgresql.url(database_name))


@pytest.fixture(params=["sqlite", "postgresql"])
def site(request):
    return request.getfixturevalue(f"on_{request.param}")
