"""The scale benchmark's addresses on a small organisation and on a larger one."""

from collections import defaultdict
from urllib.parse import urlsplit

from django.db import connection, transaction
from django.test.utils import CaptureQueriesContext
from django.urls import get_resolver, resolve

from assessments.models import Assessment
from benchmarks.scale.addresses import CALCULATIONS, EVERYBODY, lists_and_details
from benchmarks.scale.generator import fill
from benchmarks.scale.samples import sample_ids
from tests.conftest import pages_for
from topaas.accounts.models import User
from topaas.accounts.services import tokens
from topaas.audit.verification import verify
from topaas.history import shelves

MOST_QUERIES = 50
ADDRESSES = [
    *((user, address) for user, address in lists_and_details() if user != "officer"),
    # The review page works out its figures in a process of its own.
    *(("admin", address) for address in CALCULATIONS if "review" not in address),
]


def query_counts(projects, modules):
    with transaction.atomic():
        fill(projects, modules=modules)
        assert Assessment.objects.count() > projects * modules * 20
        assert verify().problems == []
        people = User.objects.in_bulk(EVERYBODY, field_name="username")
        tokens.create_token(actor=None, user=people["admin"], name="One")
        ids, clients, counts = sample_ids(), {name: pages_for(user) for name, user in people.items()}, {}
        clients["admin"].get("/schemes/")  # stores the shipped schemes
        for user, address in ADDRESSES:
            shelves._kept.clear()
            with CaptureQueriesContext(connection) as queries:
                assert clients[user].get(address.format(**ids)).status_code == 200, address
            counts[user, address] = len(queries)
        transaction.set_rollback(True)
    return counts


def test_no_page_or_endpoint_takes_more_queries_for_more_rows(db):
    few, many = query_counts(projects=3, modules=3), query_counts(projects=5, modules=6)
    assert {key: (few[key], count) for key, count in many.items() if count > min(few[key], MOST_QUERIES)} == {}


def test_every_list_and_detail_of_the_api_is_among_the_addresses():
    paths = (urlsplit(address.format_map(defaultdict(int))).path for _user, address in ADDRESSES)
    names = get_resolver().namespace_dict["api"][1].reverse_dict
    wanted = {f"api:{name}" for name in names if isinstance(name, str) and name.endswith(("-list", "-detail"))}
    assert len(wanted) > 30
    assert wanted - {resolve(path).view_name for path in paths} == set()
