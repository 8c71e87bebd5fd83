import pytest

from assessments.services import scheme_drafts
from assessments.services.schemes import published_schemes
from tests.conftest import api_for, pages_for
from tests.schemes.building import small_draft


@pytest.fixture
def draft(admin):
    return small_draft(admin)


@pytest.fixture
def copy(admin):
    return scheme_drafts.copy_scheme(actor=admin, scheme=published_schemes().get(name="topaas-2011"))


@pytest.fixture
def admin_api(admin):
    return api_for(admin)


@pytest.fixture
def admin_pages(admin):
    return pages_for(admin)
