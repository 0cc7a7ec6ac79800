"""`bridgelab new`"""

import argparse
import shlex

from bridgelab.cli import Output
from bridgelab.cli.options import add_force, output_path
from bridgelab.core import Table
from bridgelab.core.errors import look_up
from bridgelab.core.tables.decoding import read_bytes
from bridgelab.files.examples import example_files


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("example", nargs="?", help="its name; leave it out to list them")
    parser.add_argument("file", nargs="?", help="the file to write (default EXAMPLE.toml)")
    add_force(parser)


def run(arguments: argparse.Namespace) -> Output:
    examples = example_files()
    if arguments.example is None:
        about = {
            name: path.read_text("utf-8").partition("\n")[0].lstrip("# ")
            for name, path in examples.items()
        }
        table = Table(("Example", "What it is"), about.items())
        rows = [{"name": name, "description": text} for name, text in about.items()]
        return Output(
            {"examples": rows}, f"{table}\n\nStart from one: bridgelab new EXAMPLE FILE.toml"
        )
    name = arguments.example.removesuffix(".toml")
    source = look_up("example", name, examples)
    content = read_bytes(source)
    target = output_path(arguments.file or f"{name}.toml", arguments.force)
    target.write_bytes(content)
    command = "check" if source.stem == name else "section"
    advice = f"Wrote {target}. Edit it, then run: bridgelab {command} {shlex.quote(str(target))}"
    return Output({"example": name, "file": str(target)}, advice)
