"""A second release on a host, in which one chapter's page and Python differ from the built site."""

import json
import lzma

from bridgelab.site.bundle import digest
from tests.browser.driving import page_of, release_of

SITE_PACKAGES = "/lib/python3.14/site-packages/"


def redeploy(host, lab, source):
    """Replace the module that defines `lab` by `source`, and take the old pack off the host."""
    path, module = page_of(lab), lab.address.partition(":")[0]
    page = host.content(path).decode()
    release = release_of(page)
    [(old_hash, old_size)] = release["python"]["packs"][module.rpartition(".")[0]]
    old_piece = f"_runtime/packs/{old_hash}.bin"
    index, _, contents = lzma.decompress(host.content(old_piece)).partition(b"\n")
    files = {}
    for name, size in json.loads(index):
        files[name], contents = contents[:size], contents[size:]
    file = f"{SITE_PACKAGES}{module.replace('.', '/')}.py"
    files.pop(f"{file}c", None)
    files[file] = source.encode()
    index = json.dumps([[name, len(content)] for name, content in files.items()]).encode()
    piece = lzma.compress(index + b"\n" + b"".join(files.values()), check=lzma.CHECK_CRC32)
    new_piece, new_id = f"_runtime/packs/{digest(piece)}.bin", digest(piece + b"page")
    page = page.replace(f'"{old_hash}",{old_size}', f'"{digest(piece)}",{len(piece)}')
    page = page.replace(release["id"], new_id).encode()
    listed = json.loads(host.content("_runtime/contents.json"))["files"]
    listed = [entry for entry in listed if entry[0] not in (path, old_piece)]
    listed += [[path, new_id, len(page)], [new_piece, digest(piece), len(piece)]]
    host.replaced |= {
        old_piece: None,
        new_piece: piece,
        path: page,
        "_runtime/contents.json": json.dumps({"release": new_id, "files": listed}).encode(),
        "_runtime/release.txt": new_id.encode(),
    }
