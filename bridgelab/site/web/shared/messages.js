// What a page and its Python worker say to each other.

/** @typedef {Record<string, [string, Uint8Array]>} Uploads */
/** @typedef {{ pack: string, version: string, pieces: Blob[] }} Delivery */
/**
 * `versions` has every pack of the page's release; `first`, those to have before trying.
 * @typedef {object} Question
 * @property {string} request
 * @property {Uploads} files
 * @property {string[]} first
 * @property {Record<string, string>} versions
 */
/**
 * A question that is about to be asked, with the address, hash and size of each pack's pieces.
 * @typedef {{ coming: Question, sources: Record<string, [string, string, number][]> }} Hint
 */
/** @typedef {{ missing?: string[], result?: string, failure?: string, broken?: string }} Answer */
export {};
