// "Save for offline": stores every file of one release, and later only those that have changed.
import { download, inTurn, megabytes, Unavailable, whyUnavailable } from "./download.js";
import { inRuntime, SITE } from "./release.js";
import { hasHash } from "./shared/hash.js";
import { lookUp, neverChanges, putAway, storeName } from "./shared/store.js";

/** @typedef {[path: string, mark: string, size: number]} Entry */
/** @typedef {{ release: string, files: Entry[] }} Contents */

const SAVED = inRuntime("saved.json"); // in the store only: the contents, once all of them are there
const MARK = "X-Mark";
/** Some hosts give the wrong ones. @type {Record<string, string>} */
const TYPES = {
  css: "text/css",
  html: "text/html; charset=utf-8",
  js: "text/javascript",
  svg: "image/svg+xml",
};

const addressIn = (/** @type {Entry} */ [path]) => new URL(path, SITE).href;

/** @returns {Promise<Contents | undefined>} */
export const savedBook = async () => (await lookUp(SITE, SAVED))?.json();

/** @param {Entry} entry @param {(bytes: number) => void} onProgress */
async function saveFile(entry, onProgress) {
  const [address, [path, mark, size]] = [addressIn(entry), entry];
  const stored = await lookUp(SITE, address);
  if (stored && (neverChanges(address) || stored.headers.get(MARK) === mark)) return;
  // Hosts add to pages, so a page is known by the id inside it.
  const isGenuine = async (/** @type {Blob} */ content) =>
    (path.endsWith(".html") && (await content.text()).includes(mark)) ||
    hasHash(content, mark, size);
  const cache = neverChanges(address) ? "force-cache" : "no-cache";
  const content = await download(address, { isGenuine, onProgress, cache });
  const type = TYPES[path.slice(path.lastIndexOf(".") + 1)] ?? content.type;
  const headers = { "Content-Type": type, [MARK]: mark };
  await putAway(SITE, address, new Response(content, { headers }));
}

/** @param {(done: number, total: number) => void} report */
async function saveBook(report) {
  navigator.storage.persist?.();
  if (!(await navigator.serviceWorker.register(`${SITE}offline.js`))) {
    throw new Error("Without a service worker, what is stored could not be opened.");
  }
  const isGenuine = async (/** @type {Blob} */ list) =>
    (await list.text()).startsWith('{"release"');
  const list = await download(inRuntime("contents.json"), { isGenuine, cache: "no-cache" });
  /** @type {Contents} */
  const { files } = JSON.parse(await list.text());
  const total = files.reduce((sum, [, , size]) => sum + size, 0);
  let done = 0;
  /** @param {Entry} entry */
  async function saveAndCount(entry) {
    let counted = 0;
    const count = (/** @type {number} */ bytes) => {
      done += bytes - counted;
      counted = bytes;
      report(done, total);
    };
    await saveFile(entry, count);
    count(entry[2]);
  }
  // Pages come last, so that an interrupted update leaves each with all of its own release.
  for (const isPage of [false, true]) {
    const saving = inTurn(
      files.filter(([path]) => path.endsWith(".html") === isPage),
      saveAndCount,
    );
    await Promise.allSettled(saving);
    await Promise.all(saving);
  }
  await putAway(SITE, SAVED, new Response(list));
  const [store, current] = [await caches.open(storeName(SITE)), new Set(files.map(addressIn))];
  const outdated = (await store.keys()).filter(({ url }) => url !== SAVED && !current.has(url));
  await Promise.all(outdated.map((request) => store.delete(request)));
}

/** The message, and the button's label if there is something to do. */
async function savedState() {
  const saved = await savedBook();
  if (!saved) return ["", "Save for offline"];
  const stored = new Set((await (await caches.open(storeName(SITE))).keys()).map(({ url }) => url));
  if (!saved.files.every((entry) => stored.has(addressIn(entry)))) {
    return ["The browser has dropped part of the saved book.", "Save for offline"];
  }
  return ["Saved. The whole book opens here with no connection.", ""];
}

async function hasNewerRelease() {
  const saved = await savedBook();
  const asked = saved && download(inRuntime("release.txt"), { cache: "no-cache" });
  const latest = await asked?.then((text) => text.text()).catch(() => "");
  return /^[0-9a-f]{16}$/.test(latest ?? "") && latest !== saved?.release;
}

/** @param {Element[]} places */
export async function offerSaving(places) {
  const controls = places.map((place) => {
    place.innerHTML =
      '<button type="button" hidden></button><progress aria-label="Saving the book" hidden>' +
      '</progress><span></span><p role="status"></p>';
    const [button, bar, amount, message] = /** @type {HTMLElement[]} */ ([...place.children]);
    button.addEventListener("click", save);
    return { button, bar, amount, message };
  });

  /** @param {string[]} state @param {[number, number]} [progress] */
  function show([text, label], progress) {
    for (const { button, bar, amount, message } of controls) {
      if (message.textContent !== text) message.textContent = text;
      Object.assign(button, { textContent: label, hidden: !label });
      Object.assign(bar, { hidden: !progress, value: progress ? progress[0] / progress[1] : 0 });
      amount.textContent = progress ? megabytes(...progress) : "";
    }
  }

  async function save() {
    const saving = ["Saving. Stay on this page, or press the button again later to go on.", ""];
    show(saving);
    try {
      await saveBook((done, total) => show(saving, [done, total]));
      show(await savedState());
    } catch (error) {
      const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
      const why = isFull ? "The browser has no room for it." : "The browser could not store it.";
      const isLink = error instanceof Unavailable || error instanceof TypeError;
      show([`The book is not saved yet. ${isLink ? whyUnavailable(error) : why}`, "Retry"]);
    }
  }

  if (!navigator.serviceWorker) {
    return show(["This browser or address cannot save the book. Use the zip instead.", ""]);
  }
  show(await savedState());
  if (await hasNewerRelease()) {
    show(["The book has changed since you saved it.", "Update the saved book"]);
  }
}
