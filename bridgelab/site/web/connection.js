// The line to the Python worker, which outlives the page where the browser lets it.
import { download } from "./download.js";
import { inRuntime, RELEASE, SITE } from "./release.js";
import { lookUp, putAway } from "./shared/store.js";

/** @import { Answer, Delivery, Hint, Question } from "./shared/messages.js" */

const SILENCE_MS = 90_000; // a worker that the system kills says nothing

/** @type {Promise<{ port: MessagePort | Worker, lost: Promise<Answer> }> | undefined} */
let line;
let mayShare = true;

function sharedWorker() {
  const { worker, interpreter } = RELEASE.python;
  /** @type {WorkerOptions & { extendedLifetime: boolean }} */
  const options = { type: "module", name: interpreter, extendedLifetime: true };
  try {
    return mayShare ? new SharedWorker(inRuntime(worker), options) : undefined;
  } catch {
    return undefined; // the browser has none, or forbids them with its cookies
  }
}

/** @param {SharedWorker | Worker} worker */
const lineTo = (worker) => ({
  port: "port" in worker ? worker.port : worker,
  /** @type {Promise<Answer>} */
  lost: new Promise((done) => {
    worker.onerror = () => done({ broken: "The worker did not start." });
  }),
});

async function workerScript() {
  const address = inRuntime(RELEASE.python.worker);
  const stored = await (await lookUp(SITE, address))?.blob();
  const isGenuine = async (/** @type {Blob} */ content) => !content.type.includes("html");
  // A copy with the right type, which the host may not have given it.
  const script = new Blob([stored ?? (await download(address, { isGenuine }))], {
    type: "text/javascript",
  });
  if (!stored) await putAway(SITE, address, new Response(script)).catch(() => {});
  return script;
}

async function openLine() {
  const script = await workerScript();
  return lineTo(sharedWorker() ?? new Worker(URL.createObjectURL(script), { type: "module" }));
}

/** Only a returning reader can have a worker that is already running. @param {Hint} hint */
export function hintToWorker(hint) {
  const worker = navigator.serviceWorker?.controller && sharedWorker();
  if (!worker) return;
  worker.port.postMessage(hint);
  const { port, lost } = lineTo(worker);
  // The browser would wait for ever for a script that stalls.
  const checked = workerScript().then(
    () => lost,
    (error) => ({ broken: String(error) }),
  );
  line = Promise.resolve({ port, lost: Promise.race([lost, checked]) });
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
