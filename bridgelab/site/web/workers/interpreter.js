// Pyodide, started from packs and from nothing else.

const STDLIB = "/lib/python3.14";
const EMPTY_ZIP = Uint8Array.of(0x50, 0x4b, 5, 6, ...Array(18).fill(0));

/** @typedef {Map<string, Uint8Array<ArrayBuffer>>} Files */

/** @param {Blob[]} pieces @returns {Promise<Files>} */
export async function unpacked(pieces) {
  const { XzReadableStream } = /** @type {any} */ (globalThis)["xz-decompress"];
  const stream = new XzReadableStream(new Blob(pieces).stream());
  const plain = new Uint8Array(await new Response(stream).arrayBuffer());
  let at = plain.indexOf(10) + 1;
  const files = new Map();
  for (const [path, size] of JSON.parse(new TextDecoder().decode(plain.subarray(0, at)))) {
    files.set(path, plain.subarray(at, at + size));
    at += size;
  }
  return files;
}

/** @param {any} disk Emscripten's file system. @param {Files} files */
export function writeFiles(disk, files) {
  for (const [path, content] of files) {
    disk.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    disk.writeFile(path, content, { canOwn: true });
  }
}

/** @param {Files} engine @param {Files} stdlib @returns {Promise<any>} */
export async function startPyodide(engine, stdlib) {
  /** @type {string[]} */
  const addresses = [];
  /** @param {BlobPart | undefined} content @param {string} type */
  function addressOf(content = "", type = "text/javascript") {
    addresses.unshift(URL.createObjectURL(new Blob([content], { type })));
    return addresses[0];
  }
  try {
    const { loadPyodide } = await import(addressOf(engine.get("pyodide.mjs")));
    return await loadPyodide({
      createPyodideModule: (await import(addressOf(engine.get("pyodide.asm.mjs")))).default,
      // Pyodide appends its binary's name to this, where the # makes it a mere fragment.
      indexURL: `${addressOf(engine.get("pyodide.asm.wasm"), "application/wasm")}#/`,
      lockFileContents: new TextDecoder().decode(engine.get("pyodide-lock.json")),
      stdLibURL: addressOf(EMPTY_ZIP, "application/zip"),
      fsInit: async (/** @type {any} */ disk) => writeFiles(disk, stdlib),
      env: { PYTHONDONTWRITEBYTECODE: "1" },
    });
  } finally {
    addresses.forEach(URL.revokeObjectURL);
  }
}

/** The `Interpreter` of `bridgelab.labs.browser`. @param {any} pyodide */
export function startToolkit(pyodide) {
  const spares = pyodide.FS.readFile(`${STDLIB}/spares.json`, { encoding: "utf8" });
  return pyodide.pyimport("bridgelab.labs.browser").Interpreter(spares);
}
