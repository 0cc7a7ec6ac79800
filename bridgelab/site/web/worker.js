// Runs the bridgelab package in Pyodide, away from the page's thread.
const here = (name) => new URL(name, import.meta.url).href;

async function download(name) {
  const response = await fetch(here(name));
  if (!response.ok) throw new Error(`${name}: ${response.status}`);
  return response.arrayBuffer();
}

async function start() {
  const { loadPyodide } = await import("./pyodide/pyodide.mjs");
  const [pyodide, ...archives] = await Promise.all([
    loadPyodide({ indexURL: here("pyodide/") }),
    download("pyodide/numpy.zip"),
    download("bridgelab.zip"),
  ]);
  const extractDir = pyodide.runPython("import site; site.getsitepackages()[0]");
  for (const archive of archives) pyodide.unpackArchive(archive, "zip", { extractDir });
  return { pyodide, reply: pyodide.pyimport("bridgelab.labs.browser").reply };
}

const started = start();

onmessage = async ({ data: { request, files } }) => {
  let python;
  try {
    python = await started;
  } catch (error) {
    return postMessage({ unavailable: String(error) });
  }
  const uploads = python.pyodide.toPy(files);
  try {
    postMessage({ result: python.reply(JSON.stringify(request), uploads) });
  } catch (error) {
    postMessage({ failure: String(error) });
  } finally {
    uploads.destroy();
  }
};
