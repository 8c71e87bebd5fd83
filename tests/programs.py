import os

import pytest


def not_installed(program):
    """CI installs every program, so there a missing one fails the test."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{program} is not installed")
