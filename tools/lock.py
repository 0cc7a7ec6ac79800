"""Write requirements-lock.txt, and check that it has wheels for every system. Needs uv.

python -m tools.lock              # keeps the versions that still fit
python -m tools.lock --upgrade    # or --upgrade-package NAME
"""

import itertools
import os
import subprocess
import sys
from pathlib import Path

from tools.requirements import LOCK, LOCKED_PYTHONS, WITHOUT, declared, name_of

ROOT = Path(__file__).resolve().parent.parent
SYSTEMS = (
    "x86_64-manylinux_2_28",
    "aarch64-manylinux_2_28",
    "x86_64-apple-darwin",
    "aarch64-apple-darwin",
    "x86_64-pc-windows-msvc",
)
# From these releases on, there is no wheel for Intel Macs of the package or of one that it needs.
NOT_ON_INTEL_MACS = {"argon2-cffi-bindings": "26", "nbconvert": "7.18"}
_INTEL_MAC = "sys_platform == 'darwin' and platform_machine == 'x86_64'"
_OTHERS = "sys_platform != 'darwin' or platform_machine != 'x86_64'"


def resolve(requirements: list[str], *options: str) -> str:
    """Why `requirements` cannot be met from wheels, or nothing if they can."""
    command = [sys.executable, "-m", "uv", "pip", "compile", "-", "--quiet", "--no-annotate"]
    command += ["--only-binary=:all:", *options]
    done = subprocess.run(
        command,
        input="\n".join(requirements),
        cwd=ROOT,
        env=os.environ | {"MACOSX_DEPLOYMENT_TARGET": "14.0"},
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    return done.stderr if done.returncode else ""


def main() -> None:
    options = ["--universal", f"--python-version={LOCKED_PYTHONS[0]}", f"--output-file={LOCK}"]
    options += ["--custom-compile-command=python -m tools.lock", *sys.argv[1:]]
    wanted = declared(ROOT, "test")
    for name, version in NOT_ON_INTEL_MACS.items():
        wanted += [f"{name}<{version} ; {_INTEL_MAC}", f"{name}>={version} ; {_OTHERS}"]
    if failure := resolve(wanted, *options):
        sys.exit(failure)
    needed = [each for each in declared(ROOT, "test") if name_of(each) not in WITHOUT]
    # Elsewhere OpenSees may be skipped, but the full tests must have it somewhere.
    debian = "--python-platform=x86_64-manylinux_2_36", f"--python-version={LOCKED_PYTHONS[0]}"
    failures = [*filter(None, [resolve(declared(ROOT, "test"), f"--constraint={LOCK}", *debian)])]
    for system, python in itertools.product(SYSTEMS, LOCKED_PYTHONS):
        target = f"--constraint={LOCK}", f"--python-platform={system}", f"--python-version={python}"
        # Nearly all is in uv's cache by now, and asking the index again takes minutes.
        if resolve(needed, *target, "--offline") and (failure := resolve(needed, *target)):
            failures.append(f"{system}, Python {python}: {failure}")
        elif resolve(["numba"], *target, "--offline") and resolve(["numba"], *target):
            print(f"{system}, Python {python}: numba has no wheel, and will be skipped")
    sys.exit("\n".join(failures) or None)


if __name__ == "__main__":
    main()
