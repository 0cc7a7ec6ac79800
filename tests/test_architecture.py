import ast
import subprocess
import sys
from pathlib import Path

PACKAGE = Path(__file__).parents[1] / "bridgelab"
IN_BROWSER = ["core", "charts", "motions", "sections", "frames", "codes", "design", "nonlinear"]
IN_BROWSER += ["studies", "labs", "chapters"]
LAYERS = [*IN_BROWSER, "files", "verification", "site", "cli"]


def imported_layers(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import | ast.ImportFrom):
            assert not getattr(node, "level", 0), f"{path}: write imports in full"
            prefix = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
            for name in node.names:
                top, *rest = (prefix + name.name).split(".")
                if top == "bridgelab" and rest and rest[0] in LAYERS:
                    yield rest[0]


def test_imports_point_to_earlier_layers():
    assert {path.parent.name for path in PACKAGE.glob("*/__init__.py")} == set(LAYERS)
    wrong = [
        (str(path), imported)
        for rank, layer in enumerate(LAYERS)
        for path in (PACKAGE / layer).rglob("*.py")
        for imported in imported_layers(path)
        if LAYERS.index(imported) > rank
    ]
    assert wrong == []


def third_party_imports(program):
    listing = (
        f"import sys; before = set(sys.modules)\n{program}\n"
        "print(*{name.split('.')[0] for name in set(sys.modules) - before})"
    )
    names = subprocess.check_output([sys.executable, "-c", listing], text=True).splitlines()[-1]
    public = {name for name in names.split() if not name.startswith(("_", "cython_runtime"))}
    return public - sys.stdlib_module_names - {"bridgelab"}


def test_the_browser_s_layers_import_only_numpy():
    modules = [
        ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts)
        for layer in IN_BROWSER
        for path in (PACKAGE / layer).rglob("*.py")
        if not path.stem.endswith("_numba")
    ]
    assert third_party_imports(f"import {', '.join(modules)}") == {"numpy"}


def test_help_imports_nothing_heavy():
    program = "from bridgelab.cli import main\ntry: main(['--help'])\nexcept SystemExit: pass"
    assert third_party_imports(program) == set()
