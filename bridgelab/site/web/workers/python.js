// Runs the toolkit for every page of one release, or for one page where workers cannot be shared.
import { startPyodide, startToolkit, unpacked, writeFiles } from "./interpreter.js";

/** @import { Answer, Delivery, Question } from "../shared/messages.js" */

/** @type {Map<string, { version: string, paths: string[] }>} */
const installed = new Map();
/** @type {import("./interpreter.js").Files} */
let engine = new Map();
/** @type {any} */
let pyodide;
/** @type {any} */
let toolkit;

/** Packs come in the order of `first`, so each starts while the next is still on its way.
 * @param {Delivery} delivery @returns {Promise<Answer>} */
async function install({ pack, version, pieces }) {
  if (installed.get(pack)?.version === version) return {};
  const files = await unpacked(pieces);
  if (pack === "engine") engine = files;
  else if (pack === "stdlib") {
    pyodide = await startPyodide(engine, files);
    engine.clear();
  } else {
    for (const path of installed.get(pack)?.paths ?? []) pyodide.FS.unlink(path);
    writeFiles(pyodide.FS, files);
    // importlib.invalidate_caches would need importlib.metadata, and all that it imports.
    pyodide.runPython("import sys; sys.path_importer_cache.clear()");
    toolkit?.installed(pack);
    if (pack === "numpy") pyodide.pyimport("numpy");
  }
  installed.set(pack, { version, paths: [...files.keys()] });
  return {};
}

/** @param {Question} question @returns {Answer} */
function answer({ request, files, first, versions }) {
  const missing = first.filter((pack) => installed.get(pack)?.version !== versions[pack]);
  if (missing.length) return { missing };
  toolkit ??= startToolkit(pyodide);
  const uploads = pyodide.toPy(files);
  try {
    const result = toolkit.answer(request, uploads);
    return toolkit.missing ? { missing: [toolkit.missing] } : { result };
  } catch (error) {
    if (!(error instanceof pyodide.ffi.PythonError)) throw error;
    return { failure: String(error) };
  } finally {
    uploads.destroy();
  }
}

let turn = Promise.resolve();
let broken = "";

/** Each message brings its own port for the answer. @param {MessageEvent} event */
function receive({ data, ports: [port] }) {
  turn = turn.then(async () => {
    try {
      if (broken) throw broken;
      port.postMessage("pack" in data ? await install(data) : answer(data));
    } catch (error) {
      // Anything but a Python exception leaves the interpreter in doubt, so pages start their own.
      broken = String(error);
      port.postMessage({ broken });
    }
  });
}

addEventListener("message", receive);
addEventListener("connect", (event) => {
  /** @type {MessageEvent} */ (event).ports[0].onmessage = receive;
});
