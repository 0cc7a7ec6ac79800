// Asking Python, after fetching whichever packs it still lacks.
import { hintToWorker, tellWorker } from "./connection.js";
import { download, inTurn, megabytes, Unavailable } from "./download.js";
import { pieceAddress, RELEASE, SITE } from "./release.js";
import { hasHash } from "./shared/hash.js";
import { lookUp, putAway } from "./shared/store.js";

/** @import { Answer, Uploads } from "./shared/messages.js" */

/** How far Python has come. It fires `change`, and `ready` after each answer. */
export const loading = Object.assign(new EventTarget(), { done: 0, total: 0, isSlow: false });

export const pythonIsReady = new Promise((done) => loading.addEventListener("ready", done));

export const loadingText = () =>
  loading.done < loading.total
    ? `Loading Python: ${megabytes(loading.done, loading.total)}.`
    : "Starting Python…";

let hasBroken = false;

/** @param {string} pack */
const versionOf = (pack) => RELEASE.python.packs[pack].map(([hash]) => hash).join("");

/** @param {[string, number]} piece */
async function fetchPiece([hash, size], onProgress = (/** @type {number} */ _) => {}) {
  const address = pieceAddress(hash);
  const isGenuine = (/** @type {Blob} */ content) => hasHash(content, hash, size);
  const stored = await (await lookUp(SITE, address))?.blob().catch(() => {});
  if (stored && (await isGenuine(stored))) return stored;
  const cache = hasBroken ? "reload" : "force-cache"; // on plain http, only xz finds a damaged piece
  const content = await download(address, { isGenuine, onProgress, cache });
  await putAway(SITE, address, new Response(content)).catch(() => {});
  return content;
}

/** A running Python may have packs that the store has lost, or never had. */
export async function storeOwnPacks() {
  const { first, packs } = RELEASE.python;
  for (const piece of first.flatMap((pack) => packs[pack])) {
    if (!(await lookUp(SITE, pieceAddress(piece[0])))) await fetchPiece(piece);
  }
}

/** Fetch ahead what other chapters need of the toolkit, so that their labs start at once. */
export async function fetchRestOfToolkit() {
  await pythonIsReady;
  await new Promise((done) => setTimeout(done, 1500)); // the reader may be moving a slider
  const { later, packs } = RELEASE.python;
  for (const piece of later.flatMap((pack) => packs[pack])) await fetchPiece(piece);
}

/** @param {string[]} packs @returns {Promise<Answer>} */
async function deliver(packs) {
  const pieces = packs.flatMap((pack) => RELEASE.python.packs[pack]);
  const arrived = new Map();
  /** @param {[string, number]} piece @param {number} bytes */
  function count(piece, bytes) {
    loading.done += bytes - (arrived.get(piece) ?? 0);
    arrived.set(piece, bytes);
    loading.dispatchEvent(new Event("change"));
  }
  Object.assign(loading, { done: 0, total: pieces.reduce((sum, [, size]) => sum + size, 0) });
  const coming = inTurn(pieces, async (piece) => {
    const content = await fetchPiece(piece, (bytes) => count(piece, bytes));
    count(piece, content.size);
    return content;
  });
  const settled = Promise.allSettled(coming);
  // A Python that is already running takes a chapter's pack too quickly to be worth telling of.
  const timer = setTimeout(() => {
    loading.isSlow = true;
    loading.dispatchEvent(new Event("change"));
  }, 400);
  try {
    for (const pack of packs) {
      const own = await Promise.all(coming.splice(0, RELEASE.python.packs[pack].length));
      const answer = await tellWorker({ pack, version: versionOf(pack), pieces: own });
      if (answer.broken) return answer;
    }
    return {};
  } finally {
    await settled; // so that a retry fetches nothing twice
    clearTimeout(timer);
  }
}

/** @param {object} request @param {Uploads} files */
function questionOf(request, files) {
  const { packs, first } = RELEASE.python;
  const versions = Object.fromEntries(Object.keys(packs).map((pack) => [pack, versionOf(pack)]));
  return { request: JSON.stringify(request), files, first, versions };
}

/** Tell a running Python which lab is about to be wanted. @param {string} address */
export function expectLab(address) {
  const { packs, first } = RELEASE.python;
  const sourcesOf = (/** @type {string} */ pack) =>
    packs[pack].map(
      (piece) => /** @type {[string, string, number]} */ ([pieceAddress(piece[0]), ...piece]),
    );
  const sources = Object.fromEntries(first.map((pack) => [pack, sourcesOf(pack)]));
  hintToWorker({ coming: questionOf({ action: "draw", address, settings: {} }, {}), sources });
}

/** @param {object} request @param {Uploads} files */
async function send(request, files) {
  // Each round brings a pack or a new worker, so more rounds than this would be going in a circle.
  for (let [round, breaks] = [0, 0]; round < 12; round++) {
    let answer = await tellWorker(questionOf(request, files));
    if (answer.missing) answer = await deliver(answer.missing);
    hasBroken ||= Boolean(answer.broken);
    if (answer.result) {
      loading.dispatchEvent(new Event("ready"));
      return JSON.parse(answer.result);
    }
    if (answer.failure || (answer.broken && ++breaks === 2)) {
      throw new Error(answer.failure ?? answer.broken);
    }
  }
  throw new Error("Python keeps asking for packs that it has been given.");
}

/** @type {Promise<any> | undefined} */
let lastAsked;

/** Requests go one at a time, and those that wait on a failed download fail with it.
 * @param {object} request @param {Uploads} files */
export function askPython(request, files = {}) {
  const asked = Promise.resolve(lastAsked)
    .catch((error) => {
      if (error instanceof Unavailable) throw error;
    })
    .then(() => send(request, files));
  lastAsked = asked;
  const forget = () => {
    loading.isSlow = false;
    if (lastAsked === asked) lastAsked = undefined;
  };
  asked.then(forget, forget);
  return asked;
}

/** Wraps `work` so that calls made while it runs collapse into one more run.
 * @param {(isSuperseded: () => boolean) => Promise<void>} work */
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
