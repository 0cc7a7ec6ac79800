"""What has been released stays. `python -m tests.test_public_api` records new names."""

import argparse
import importlib
import pkgutil
from operator import attrgetter
from pathlib import Path

import pytest

import bridgelab
from bridgelab import cli
from bridgelab._imports import MOVED
from bridgelab.site.reference import parameters, public_members, public_modules

RELEASED = Path(__file__).with_name("public_api.txt")


def today():
    """Each name with its arguments: `x` is required, `x=` optional, and `*x` given by keyword."""
    api = {}
    modules = {module.__name__: module for module in (bridgelab, *public_modules())}
    modules |= {old: importlib.import_module(old) for old, new in MOVED.items() if new in modules}
    for path, module in modules.items():
        for name, member in public_members(module):
            api[f"{path}.{name}"] = [
                "*" * (each.kind >= each.VAR_POSITIONAL)
                + each.name
                + "=" * (each.default is not each.empty)
                for each in parameters(member) or ()
            ]
    for found in pkgutil.iter_modules(cli.__path__):
        command = importlib.import_module(f"bridgelab.cli.{found.name}")
        if hasattr(command, "configure"):
            parser = argparse.ArgumentParser(add_help=False)
            command.configure(parser)
            api[f"command:{found.name}"] = [f"*{flag}=" for flag in parser._option_string_actions]
    return api


def still_accepts(old, new):
    positional = [[name.rstrip("=") for name in each if name[0] != "*"] for each in (old, new)]
    required = [{name.lstrip("*") for name in each if name[-1] != "="} for each in (old, new)]
    names = [{name.strip("*=") for name in each} for each in (old, new)]
    in_order = positional[1][: len(positional[0])] == positional[0]
    return in_order and required[1] <= required[0] and names[0] <= names[1]


def test_the_released_api_still_holds():
    api = today()
    released = [line.split() for line in RELEASED.read_text("utf-8").splitlines()]
    broken = [
        name for name, *old in released if name not in api or not still_accepts(old, api[name])
    ]
    assert broken == []
    assert set(api) == {name for name, *_ in released}, __doc__


@pytest.mark.parametrize(
    "line",
    RELEASED.with_name("notebook_names.txt").read_text("utf-8").splitlines(),
    ids=lambda line: line.split()[0],
)
def test_what_the_released_notebooks_use_is_still_there(line):
    module, *names = line.split()
    for name in names:
        first = name.partition(".")[0]
        assert attrgetter(name)(__import__(module, fromlist=[first])) is not None


def test_a_break_is_recognised():
    assert still_accepts(["a", "*b"], ["a", "c=", "*b="])
    for new in (["c=", "a", "*b"], ["a"], ["a", "*b", "*c"], ["*a", "*b"]):
        assert not still_accepts(["a", "*b"], new)


if __name__ == "__main__":
    lines = [" ".join([name, *taken]) + "\n" for name, taken in sorted(today().items())]
    RELEASED.write_text("".join(lines), "utf-8")
