"""Mutate a reader's files, and keep those that it answers in a new way to mutate further."""

import re
import resource
import signal
import traceback
from collections import Counter
from random import Random

from django.db import transaction

from tests.fuzzing.mutation import mutated
from topaas.errors import TopaasError

HANG_SECONDS = 20
MOST_GROWTH_KB = 500_000


class Hang(KeyboardInterrupt):
    """Not an Exception, so that no reader takes it for a damaged file."""


def _hang(*_details):
    raise Hang


def _peak_memory():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss


def outcome(reader, content, owner):
    """The refusal, or "" for a file that is read. Nothing that it stored is kept."""
    undone = transaction.atomic()
    undone._from_testcase = True  # lets a service that insists on its own commit run inside it
    try:
        with undone:
            reader(content, owner)
            transaction.set_rollback(True)
    except TopaasError as error:
        if message := str(error).strip():
            return message
        raise
    return ""


class Campaign:
    def __init__(self, reader, seeds, owner, seed):
        self.reader, self.owner, self.random = reader, owner, Random(seed)
        self.seeds, self.accepted, self.refused = seeds, list(seeds), {}
        self.counts = Counter(read=0, refused=0, failed=0)
        self.findings = {}
        """By where it went wrong: the first such file, and the traceback."""

    def next_file(self):
        random = self.random
        pool = random.choice([self.seeds, self.accepted, self.accepted, self.accepted, [*self.refused.values()]])
        content = random.choice(pool or self.seeds)
        for _ in range(random.choice([1, 1, 1, 2, 3])):
            content = mutated(content, random.choice(self.seeds), random)
        return content

    def attempt(self, content):
        signal.signal(signal.SIGPROF, _hang)
        signal.setitimer(signal.ITIMER_PROF, HANG_SECONDS)
        memory = _peak_memory()
        try:
            refusal = outcome(self.reader, content, self.owner)
            assert _peak_memory() - memory < MOST_GROWTH_KB
        except BaseException as error:  # a Rust panic is not an Exception
            if type(error) is KeyboardInterrupt:
                raise
            self.counts["failed"] += 1
            frame = traceback.extract_tb(error.__traceback__)[-1]
            place = type(error), frame.filename, frame.lineno, _gist(str(error))[-30:]
            self.findings.setdefault(place, (content, traceback.format_exc(limit=-6, chain=False)))
            return
        finally:
            signal.setitimer(signal.ITIMER_PROF, 0)
        self.counts["refused" if refusal else "read"] += 1
        if refusal:
            self.refused.setdefault(_gist(refusal), content)
        else:
            self.accepted.append(content)


def _gist(message):
    """Without the place, and without what it quotes from the file."""
    return re.sub(r"^[^:]*:|“.*?”|<.*?>|[^a-z]", "", message.partition("\n")[0])[:80]
