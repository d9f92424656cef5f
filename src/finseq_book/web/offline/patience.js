// A connection may be dead without failing, at the start of a reply or in the middle of one.

/**
 * Resolves once the whole reply has come, and rejects if nothing comes for `patience` milliseconds.
 * @param {string} address
 * @param {RequestInit & {patience: number, onBytes?: (count: number) => void}} options
 */
export async function fetchWhole(address, { patience, onBytes, signal, ...options }) {
  const stop = new AbortController();
  const giveUp = () => stop.abort();
  signal?.throwIfAborted();
  signal?.addEventListener("abort", giveUp);
  let timer = setTimeout(giveUp, patience);
  try {
    const response = await fetch(address, { ...options, signal: stop.signal });
    const reader = response.clone().body?.getReader();
    const chunks = [];
    for (let next; reader && !(next = await reader.read()).done; ) {
      clearTimeout(timer);
      timer = setTimeout(giveUp, patience);
      chunks.push(next.value);
      onBytes?.(next.value.length);
    }
    return { response, bytes: await new Blob(chunks).arrayBuffer() };
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", giveUp);
  }
}
