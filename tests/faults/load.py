"""32 clients that write at once."""

import threading
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import requests

from tests.children import eventually
from tests.faults.clients import Autosaving, Counting, Creating, Running, SigningIn, Uploading

CROWD = {Autosaving: 12, Counting: 8, Uploading: 4, Creating: 5, SigningIn: 1, Running: 2}
NO_ANSWER = "no answer"


class Load:
    def __init__(self, scene, *addresses):
        kinds = list(Counter(CROWD).elements())
        # In pairs, so that clients who share a record talk to different servers.
        self.clients = [kind(n, addresses[n // 2 % len(addresses)], scene) for n, kind in enumerate(kinds)]
        self.failures = {}
        """The last failure of each status."""
        self._stopping, self._threads = threading.Event(), []

    @contextmanager
    def writing(self):
        self._stopping.clear()
        with ThreadPoolExecutor(len(self.clients)) as pool:
            self._threads = [pool.submit(self._keep_writing, client) for client in self.clients]
            try:
                yield self
            finally:
                self._stopping.set()
        self._raise_crash()

    def advance(self, writes=32):
        """Wait until so many more writes are acknowledged, with one of every kind."""
        before = {kind: len(self.ledger(kind)) for kind in CROWD}
        # A wait for each step, as a busy machine may take long over all of them.
        for total in range(sum(before.values()), sum(before.values()) + writes):
            self._wait(lambda total=total: sum(len(client.ledger) for client in self.clients) > total)
        self._wait(lambda: all(len(self.ledger(kind)) > count for kind, count in before.items()))

    def suffer(self):
        """Wait until there have been as many more failures as there are clients."""
        goal = self._failure_count() + len(self.clients)
        self._wait(lambda: self._failure_count() >= goal)

    def ledger(self, kind):
        return [item for client in self._of(kind) for item in client.ledger]

    def assert_nothing_lost(self, *, may_fail_with=()):
        assert {status: text for status, text in self.failures.items() if status not in may_fail_with} == {}
        for kind in CROWD:
            clients = self._of(kind)
            clients[0].api.close()  # its idle connection may lead to a server that has gone
            kind.check(self.ledger(kind), sum(client.unsure for client in clients), clients[0])

    def _keep_writing(self, client):
        while not self._stopping.is_set():
            client.tries += 1
            try:
                if acknowledged := client.write():
                    client.ledger.append(acknowledged)
            except requests.RequestException as error:
                client.unsure += 1
                self.failures[NO_ANSWER if error.response is None else error.response.status_code] = str(error)
                time.sleep(0.3)

    def _wait(self, condition):
        try:
            eventually(lambda: self._raise_crash() or condition())
        except AssertionError as error:
            error.add_note(f"{ {kind.__name__: len(self.ledger(kind)) for kind in CROWD} } {self.failures}")
            raise

    def _raise_crash(self):
        for thread in self._threads:
            if thread.done():
                thread.result()

    def _of(self, kind):
        return [client for client in self.clients if isinstance(client, kind)]

    def _failure_count(self):
        return sum(client.unsure for client in self.clients)
