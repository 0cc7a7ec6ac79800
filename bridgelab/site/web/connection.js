// The line to the Python worker, which outlives the page where the browser lets it.
import { download } from "./download.js";
import { inRuntime, RELEASE, SITE } from "./release.js";
import { lookUp, putAway } from "./shared/store.js";

/** @import { Answer, Delivery, Question } from "./shared/messages.js" */

const SILENCE_MS = 90_000; // a worker that the system kills says nothing

/** @type {Promise<{ port: MessagePort | Worker, lost: Promise<Answer> }> | undefined} */
let line;
let mayShare = true;

/** @param {string} address @param {WorkerOptions} options */
function sharedWorker(address, options) {
  try {
    return mayShare ? new SharedWorker(address, options) : undefined;
  } catch {
    return undefined; // the browser has none, or forbids them with its cookies
  }
}

async function openLine() {
  const address = inRuntime(RELEASE.python.worker);
  const type = "text/javascript";
  let script = await (await lookUp(SITE, address))?.blob();
  if (!script) {
    const isGenuine = async (/** @type {Blob} */ content) => !content.type.includes("html");
    script = await download(address, { isGenuine });
    await putAway(SITE, address, new Response(script.slice(0, script.size, type))).catch(() => {});
  }
  /** @type {WorkerOptions & { extendedLifetime: boolean }} */
  const options = { type: "module", name: RELEASE.python.interpreter, extendedLifetime: true };
  // A page's own worker starts from a copy, so it needs no right type from the host.
  const worker =
    sharedWorker(address, options) ??
    new Worker(URL.createObjectURL(new Blob([script], { type })), options);
  return {
    port: "port" in worker ? worker.port : worker,
    lost: new Promise((done) => {
      worker.onerror = () => done({ broken: "The worker did not start." });
    }),
  };
}

function hangUp() {
  line?.then(({ port }) => ("close" in port ? port.close() : port.terminate())).catch(() => {});
  line = undefined;
}

/** @param {Question | Delivery} message @returns {Promise<Answer>} */
export async function tellWorker(message) {
  line ??= openLine();
  const { port, lost } = await line.catch((error) => {
    line = undefined;
    throw error;
  });
  const { port1: answers, port2 } = new MessageChannel();
  let timer = 0;
  /** @type {Promise<Answer>} */
  const answered = new Promise((done) => {
    answers.onmessage = ({ data }) => done(data);
    timer = setTimeout(done, SILENCE_MS, { broken: "The worker does not answer." });
  });
  port.postMessage(message, [port2]);
  const answer = await Promise.race([lost, answered]);
  clearTimeout(timer);
  answers.close();
  if (answer.broken) {
    console.warn(answer.broken);
    mayShare = false;
    hangUp();
  }
  return answer;
}

// A shared worker may end while the page waits in the browser's history.
addEventListener("pageshow", (event) => event.persisted && hangUp());
