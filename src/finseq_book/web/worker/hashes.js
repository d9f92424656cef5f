// Cache Storage holds files by their hashes, so Python's worker and an offline copy can share them.

/** @param {BufferSource} bytes */
export async function hashOf(bytes) {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** @type {(hash: string, site: string) => string} `site` is any address of the origin. */
export const keyOfFile = (hash, site) => new URL(`/finseq-file/${hash}`, site).href;
