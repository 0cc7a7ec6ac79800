// The page's one Python worker, started by the first request or ahead of it.
export class Unavailable extends Error {}

export const LOADING = "Loading Python (up to 25 MB, the first time only)…";

let worker;
let queue = Promise.resolve();

function stop() {
  worker.terminate();
  worker = undefined; // so that the next request tries again
}

export function startPython() {
  if (worker) return;
  worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  worker.onerror = stop;
}

function send(request, files) {
  startPython();
  return new Promise((resolve, reject) => {
    const giveUp = (reason) => {
      stop();
      reject(new Unavailable(reason));
    };
    worker.onerror = (event) => giveUp(event.message);
    worker.onmessage = ({ data }) => {
      if (data.unavailable) giveUp(data.unavailable);
      else if (data.failure) reject(new Error(data.failure));
      else resolve(JSON.parse(data.result));
    };
    worker.postMessage({ request, files });
  });
}

export function ask(request, files = {}) {
  const answer = queue.then(() => send(request, files));
  queue = answer.catch(() => {});
  return answer;
}

// Wraps `work` so that calls made while it runs collapse into one more run.
export function latestOnly(work) {
  let running = false;
  let wanted = false;
  return async () => {
    wanted = true;
    if (running) return;
    running = true;
    try {
      while (wanted) {
        wanted = false;
        await work(() => wanted);
      }
    } finally {
      running = false;
    }
  };
}
