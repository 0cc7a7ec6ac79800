"""Loaded before pytest's other plugins, to spare each process work that no test looks at."""

import os
import sys
from pathlib import Path

# nbval imports jsonschema, which would spend seconds on an optional grammar of addresses.
sys.modules["rfc3987_syntax"] = None


def pytest_configure(config):
    if config.getoption("nbval", False):
        os.environ["PYTHONSTARTUP"] = str(Path(__file__).with_name("kernel.py"))
