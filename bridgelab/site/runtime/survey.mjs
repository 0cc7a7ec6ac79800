// Runs survey.py in Pyodide, with the given folder as /work.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const folder = process.argv[2];
const { loadPyodide } = await import(pathToFileURL(`${folder}/engine/pyodide.mjs`).href);
// Column numbers for tracebacks are a sixth of all bytecode.
const env = { PYTHONNODEBUGRANGES: "1", PYTHONDONTWRITEBYTECODE: "1", PYTHONHASHSEED: "0" };
const pyodide = await loadPyodide({ indexURL: `${folder}/engine/`, env });
pyodide.mountNodeFS("/work", folder);
pyodide.runPython(readFileSync(new URL("survey.py", import.meta.url), "utf8"));
