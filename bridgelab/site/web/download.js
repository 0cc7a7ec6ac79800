// Fetching over a link that stalls and breaks: every download ends, whole or with its reason.

const STALL_MS = [8000, 10_000, 12_000]; // one for each try
const AT_ONCE = 3; // enough to hide the latency, and few enough to leave room for a frame

/** Whether the reader has asked their browser to spend few bytes. */
export const savesData = () => /** @type {any} */ (navigator).connection?.saveData === true;

export class Unavailable extends Error {}

/** The host no longer has this release's file. */
export class Replaced extends Unavailable {}

/**
 * @typedef {object} Wanted
 * @property {(content: Blob) => Promise<boolean>} [isGenuine]
 * @property {(bytes: number) => void} [onProgress] Gets the bytes of this file so far.
 * @property {RequestCache} [cache]
 */

/** @param {string} address @param {Wanted} wanted @returns {Promise<Blob>} */
export async function download(address, { isGenuine, onProgress, cache = "force-cache" } = {}) {
  /** @type {Uint8Array<ArrayBuffer>[]} */
  let parts = [];
  let [size, furthest, canResume] = [0, 0, false];

  /** @param {number} patience */
  async function attempt(patience) {
    const stop = new AbortController();
    let timer = setTimeout(() => stop.abort(), patience);
    try {
      const headers = new Headers({ Accept: "application/octet-stream, */*" });
      if (canResume && size) headers.set("Range", `bytes=${size}-`);
      const response = await fetch(address, { cache, headers, signal: stop.signal });
      if (response.status === 404 && cache !== "force-cache") throw new Replaced(address);
      if (response.status !== 206) [parts, size] = [[], 0];
      if (!response.ok || !response.body) throw new Unavailable(`${address}: ${response.status}`);
      canResume = !response.headers.has("Content-Encoding");
      const reader = response.body.getReader();
      for (let part = await reader.read(); !part.done; part = await reader.read()) {
        clearTimeout(timer);
        timer = setTimeout(() => stop.abort(), patience);
        parts.push(part.value);
        size += part.value.length;
        onProgress?.(size);
      }
      const content = new Blob(parts, { type: response.headers.get("Content-Type") ?? "" });
      if (!isGenuine || (await isGenuine(content))) return content;
      [parts, size] = [[], 0];
      throw new Unavailable(`${address} is not the file that was asked for`);
    } finally {
      clearTimeout(timer);
    }
  }

  for (let failures = 0; ; failures++) {
    try {
      return await attempt(STALL_MS[failures]);
    } catch (error) {
      if (error instanceof Replaced) throw error;
      if (size > furthest) [furthest, failures] = [size, 0]; // a try that got further is free
      if (failures + 1 === STALL_MS.length) throw new Unavailable(String(error));
      cache = "reload"; // the browser's cache may hold the fault
      await new Promise((done) => setTimeout(done, navigator.onLine ? 300 * 3 ** failures : 0));
    }
  }
}

/** Starts `work` on a few items at a time, in order, and on none after a failure.
 * @template T, R @param {T[]} items @param {(item: T) => Promise<R>} work */
export function inTurn(items, work) {
  /** @type {((value?: unknown) => void)[]} */
  const waiting = [];
  /** @type {unknown} */
  let failure;
  return items.map(async (item, index) => {
    if (index >= AT_ONCE) await new Promise((go) => waiting.push(go));
    try {
      if (failure) throw failure;
      return await work(item);
    } catch (error) {
      failure = error;
      throw error;
    } finally {
      waiting.shift()?.();
    }
  });
}

/** @param {unknown} error What a reader is told of a failed download. */
export function whyUnavailable(error) {
  if (error instanceof Replaced) return "The book has been updated since this page was opened.";
  return navigator.onLine ? "The download was interrupted." : "There is no connection.";
}

/** @param {number} done @param {number} total */
export const megabytes = (done, total) =>
  `${(done / 1e6).toFixed(1)} of ${Math.max(total / 1e6, 0.1).toFixed(1)} MB`;
