#!/usr/bin/env python
"""The `topaas` command, run from a checkout."""

import sys

from topaas.cli import main

if __name__ == "__main__":
    sys.exit(main())
