// Links and files: how settings and results reach an explorer, and leave it.

// Python judges a link. One that names no explorer goes to the first, which says that it is damaged.
export function linkedExplorer() {
  const query = new URLSearchParams(location.search);
  if (![...query.keys()].some((key) => /^(finseq|explorer|set\..*)$/.test(key))) return null;
  const explorers = [...document.querySelectorAll(".finseq-explorer")];
  return (
    explorers.find(({ dataset }) => dataset.name === query.get("explorer")) ??
    explorers.find(({ id }) => `#${id}` === location.hash) ??
    explorers[0]
  );
}

// Once the settings differ from the link's, a reload must not bring those back.
export function dropLinkFromAddress(panel) {
  if (linkedExplorer() === panel) history.replaceState(null, "", location.pathname + location.hash);
}

export function putLinkInAddress(panel, query) {
  history.replaceState(null, "", `?${query}#${panel.id}`);
  return location.href;
}

// Safari writes to the clipboard only during the click itself, so it is handed a promise.
export async function copyWhenReady(promisedText) {
  if (!window.ClipboardItem) return navigator.clipboard.writeText(await promisedText);
  const blob = promisedText.then((text) => new Blob([text], { type: "text/plain" }));
  blob.catch(() => {}); // the caller reports why there is no text
  return navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
}

export const FILE_TYPES = {
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  html: "text/html",
  xml: "application/xml",
  csv: "text/csv",
  json: "application/json",
  zip: "application/zip",
  svg: "image/svg+xml",
};

// Python's replies are JSON, so a file that is not text comes as base64.
export const bytesOf = (base64) => Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));

// `contents` is text or bytes.
export function download(contents, name, suffix) {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(new Blob([contents], { type: FILE_TYPES[suffix] }));
  anchor.download = `${name}.${suffix}`;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}
