// The service worker. It knows no release: pages name their own files, and store themselves.
import { lookUp, neverChanges, putAway } from "../shared/store.js";

const service = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const ROOT = service.registration.scope;
const PATIENCE_MS = 4000;

const NOT_KEPT = `<!doctype html><html lang="en"><meta charset="utf-8">
<meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark">
<title>No connection</title><body style="font: 1.1rem/1.5 system-ui; margin: 2rem auto; padding: 1rem; max-width: 32rem">
<h1>No connection</h1><p>The site does not answer, and this page is not stored in your browser.
Pages that you have read are, and “Save for offline” stores the whole book.</p>
<p><a href="">Try again</a> or <a href="javascript:history.back()">go back</a>.</p>`;

/** @param {FetchEvent} event */
async function storedFirst(event) {
  const { request } = event;
  const stored = await lookUp(ROOT, request.url);
  if (stored) return stored;
  const response = await fetch(request);
  // A captive portal or a filter answers every address with a page of its own.
  const isGenuine = !response.redirected && !response.headers.get("Content-Type")?.includes("html");
  if (response.status === 200 && isGenuine) {
    event.waitUntil(putAway(ROOT, request.url, response.clone()).catch(() => {}));
  }
  return response;
}

/** @param {Request} request */
async function wholeAnswer(request) {
  const response = await fetch(request, { cache: "no-cache" });
  if (response.status >= 500) throw new Error(response.statusText);
  await response.clone().arrayBuffer();
  return response;
}

/** @param {FetchEvent} event */
async function networkFirst(event) {
  const { request } = event;
  const stored = await lookUp(ROOT, request.url);
  if (!stored) {
    return fetch(request, { cache: "no-cache" }).catch(() =>
      request.mode === "navigate"
        ? new Response(NOT_KEPT, { headers: { "Content-Type": "text/html" }, status: 503 })
        : Response.error(),
    );
  }
  const fresh = wholeAnswer(request).catch(() => stored);
  event.waitUntil(fresh); // a late answer reaches the HTTP cache, and makes the next one quick
  return Promise.race([fresh, new Promise((done) => setTimeout(done, PATIENCE_MS, stored))]);
}

service.addEventListener("install", () => service.skipWaiting());
service.addEventListener("activate", (event) => event.waitUntil(service.clients.claim()));
service.addEventListener("fetch", (event) => {
  const { url, method, headers } = event.request;
  // The page's own downloads show their progress and check what they get.
  const isDownload = headers.get("Accept") === "application/octet-stream, */*";
  if (method !== "GET" || !url.startsWith(ROOT) || isDownload || /\.(zip|pdf)$/.test(url)) return;
  event.respondWith(neverChanges(url) ? storedFirst(event) : networkFirst(event));
});
