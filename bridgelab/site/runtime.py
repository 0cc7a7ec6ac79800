"""Adding to a built site what brings it to life."""

from pathlib import Path

from bridgelab.site import bundle


def install(site: Path) -> None:
    """Fill `_runtime`. It comes last in a build, because it lists every file of the site."""
    (site / "_runtime").mkdir(exist_ok=True)
    (site / "_runtime" / "bridgelab-source.zip").write_bytes(bundle.installable_source())
