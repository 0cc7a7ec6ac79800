// What the site keeps in a reader's browser, which may refuse it, or evict it at any time.

/** @param {string} root The site's address, as several sites may share a host. */
export const storeName = (root) => `bridgelab 1 ${root}`;

/** Whether a file's name holds the hash of its content. @param {string} address */
export const neverChanges = (address) => /[0-9a-f]{16}[^/]*$/.test(new URL(address).pathname);

/** A static file is the same whatever the query. @param {string} address */
export function keyOf(address) {
  const { origin, pathname } = new URL(address);
  return origin + pathname.replace(/\/$/, "/index.html");
}

/** @param {string} root @param {string} address */
export async function lookUp(root, address) {
  try {
    return await caches.match(keyOf(address), { cacheName: storeName(root) });
  } catch {
    return undefined; // plain http has no store
  }
}

/** @param {string} root @param {string} address @param {Response} response */
export async function putAway(root, address, response) {
  const store = await caches.open(storeName(root));
  await store.put(keyOf(address), response);
}
