"""`make fuzz`: feed each reader mutated files, and save those that it neither refuses nor reads soundly."""

import argparse
import logging
import os
import sys
import tempfile
import time
from pathlib import Path

import django
from django.test.utils import setup_databases, setup_test_environment, teardown_databases


def main():
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    from tests.fuzzing.readers import FAMILIES, READERS

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join([*FAMILIES, *READERS]))
    parser.add_argument("--seconds", type=float, default=60, help="of CPU time for each reader")
    parser.add_argument("--seed", type=int, default=time.time_ns() % 10**6)
    arguments = parser.parse_args()
    readers = [one for name in arguments.names or FAMILIES for one in FAMILIES.get(name) or [READERS[name]]]
    folder = Path(tempfile.mkdtemp(prefix="topaas-fuzzing-"))
    print(f"Seed {arguments.seed}. If this process dies, the file that did it is {folder / 'last'}.", flush=True)
    logging.disable()
    setup_test_environment()
    databases = setup_databases(verbosity=0, interactive=False, serialized_aliases=())
    try:
        return any([fuzz(reader, arguments.seconds, arguments.seed, folder) for reader in dict.fromkeys(readers)])  # noqa: C419
    finally:
        teardown_databases(databases, verbosity=0)


def fuzz(reader, seconds, seed, folder):
    from tests.fuzzing.campaign import Campaign
    from tests.fuzzing.seeds import Seeds

    seeds = Seeds(name := reader.__name__)
    campaign = Campaign(reader, getattr(seeds, name)(), seeds.owner, seed)
    end = time.process_time() + seconds
    while time.process_time() < end:
        (folder / "last").write_bytes(content := campaign.next_file())
        campaign.attempt(content)
    for number, (content, report) in enumerate(campaign.findings.values(), 1):
        (path := folder / f"{name}-{number}").write_bytes(content)
        print(path, ascii(report).replace("\\n", "\n")[:4000], sep="\n")
    print(f"{name}: {campaign.counts.total()} files in {seconds:g} s, {dict(campaign.counts)}", flush=True)
    return campaign.findings


if __name__ == "__main__":
    sys.exit(main())
