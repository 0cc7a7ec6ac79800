"""The book's tasks, as `run.py` calls them from the project's root."""

import argparse
import sys
from pathlib import Path

from bridgelab._console import print_in_utf8
from bridgelab.core.errors import BridgeLabError
from bridgelab.site.build import build
from bridgelab.site.chromium import MISSING, find_chromium
from bridgelab.site.notebooks import refresh
from bridgelab.site.publish import publish_pdf, publish_zip
from bridgelab.site.server import serve


def main() -> None:
    print_in_utf8()
    parser = argparse.ArgumentParser("python run.py")
    tasks = parser.add_subparsers(dest="task", required=True)
    tasks.add_parser("serve").add_argument("--port", type=int, default=8000)
    tasks.add_parser("refresh").add_argument("notebooks", type=Path, nargs="*")
    for name in ("build", "pdf", "zip"):
        tasks.add_parser(name)
    arguments, root = parser.parse_args(), Path.cwd()
    match arguments.task:
        case "serve":
            serve(build(root), arguments.port)
        case "build":
            print(f"The site is in {build(root)}")
        case "pdf":
            if not find_chromium():
                raise BridgeLabError(MISSING)
            print(f"The book is in {publish_pdf(root)}")
        case "zip":
            print(f"The site is in {publish_zip(root)}")
        case "refresh":
            for path in arguments.notebooks or sorted(root.glob("notebooks/*.ipynb")):
                print(f"Running {path}", flush=True)
                refresh(path)


if __name__ == "__main__":
    try:
        main()
    except (BridgeLabError, OSError) as error:
        sys.exit(str(error))
