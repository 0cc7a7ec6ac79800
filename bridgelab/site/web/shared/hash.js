// Checking a download against the name that the build gave it.

/** Whether `content` has this hash. Plain http cannot tell, and relies on xz's own check.
 * @param {Blob} content @param {string} hash @param {number} size */
export async function hasHash(content, hash, size) {
  if (content.size !== size || !crypto.subtle) return content.size === size;
  const sum = await crypto.subtle.digest("SHA-256", await content.arrayBuffer());
  return new DataView(sum).getBigUint64(0) === BigInt(`0x${hash}`);
}
