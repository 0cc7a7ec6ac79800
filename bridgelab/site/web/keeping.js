// Stores the page that is being read, after the files that it needs, so that it opens with no network.
import { download, inTurn, savesData } from "./download.js";
import { loading, pythonIsReady, storeOwnPacks } from "./python.js";
import { inRuntime, pieceAddress, RELEASE, SITE } from "./release.js";
import { savedBook } from "./saving.js";
import { keyOf, lookUp, neverChanges, putAway, storeName } from "./shared/store.js";

const NEEDS = "X-Needs"; // on a stored page: every file that it may ask for
const READING_MS = 10_000;

/** @param {string} address */
async function keepFile(address) {
  if (await lookUp(SITE, address)) return;
  const isGenuine = async (/** @type {Blob} */ content) => !content.type.includes("html");
  await putAway(SITE, address, new Response(await download(address, { isGenuine })));
}

/** @param {string[]} addresses */
const keepFiles = (addresses) => Promise.all(inTurn([...new Set(addresses)], keepFile));

function filesInUse() {
  const names = performance.getEntriesByType("resource").map(({ name }) => name);
  const own = names.filter((name) => name.startsWith(SITE) && !name.includes("/_runtime/packs/"));
  return own.filter(neverChanges);
}

/** Each picture's files: the one for this screen first. */
function picturesOnPage() {
  return [...document.images].map((image) => {
    const twin = image.parentElement?.querySelector("source");
    const sources = twin ? [image.src, new URL(twin.srcset, location.href).href] : [image.src];
    return twin && matchMedia(twin.media).matches ? sources.reverse() : sources;
  });
}

/** @param {Response | undefined} page */
const needsOf = (page) => page?.headers.get(NEEDS)?.split(" ") ?? [];

/** Drop the files of a replaced page that no stored page needs. @param {string[]} files */
async function dropUnneeded(files) {
  const store = await caches.open(storeName(SITE));
  const pages = (await store.keys()).filter(({ url }) => url.endsWith(".html"));
  const needed = new Set(
    (await Promise.all(pages.map((page) => store.match(page)))).flatMap(needsOf),
  );
  await Promise.all(
    files.filter((file) => !needed.has(file)).map((file) => store.delete(SITE + file)),
  );
}

/** @param {string[]} pictures */
async function keepPage(pictures) {
  const stored = await lookUp(SITE, location.href);
  const files = filesInUse();
  await keepFiles(files);
  // A saved book stays whole, until the reader updates it.
  if (stored && ((await savedBook()) || (await stored.text()).includes(RELEASE.id))) return;
  const isGenuine = async (/** @type {Blob} */ page) => (await page.text()).includes(RELEASE.id);
  const page = await download(location.href, { isGenuine });
  const pieces = Object.values(RELEASE.python?.packs ?? {}).flat();
  const python = RELEASE.python ? [inRuntime(RELEASE.python.worker)] : [];
  const needs = [...files, ...pictures, ...python, ...pieces.map(([hash]) => pieceAddress(hash))];
  const paths = needs.map((address) => keyOf(address).slice(SITE.length));
  const headers = { "Content-Type": "text/html; charset=utf-8", [NEEDS]: paths.join(" ") };
  await putAway(SITE, location.href, new Response(page, { headers }));
  await dropUnneeded(needsOf(stored));
}

export async function keepForOffline() {
  const pictures = picturesOnPage().filter(([own]) => own.startsWith(SITE) && neverChanges(own));
  await new Promise((done) => addEventListener("load", done));
  await navigator.serviceWorker.register(`${SITE}offline.js`).catch(() => {}); // fails with no network
  pythonIsReady.then(storeOwnPacks).catch(() => {});
  await document.fonts.ready;
  await keepPage(pictures.flat());
  // Pictures further down wait until the reader has stayed, and never delay a lab.
  await Promise.race([pythonIsReady, new Promise((done) => setTimeout(done, READING_MS))]);
  if (loading.isSlow) await pythonIsReady;
  await keepFiles([...filesInUse(), ...(savesData() ? [] : pictures.map(([own]) => own))]);
}
