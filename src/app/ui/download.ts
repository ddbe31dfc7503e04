/** Long enough for any browser to have begun the download. */
const KEEP_MS = 60_000;

export function downloadBlob(name: string, blob: Blob): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}

export function downloadText(name: string, text: string, type = "text/plain"): void {
  downloadBlob(name, new Blob([text], { type: `${type};charset=utf-8` }));
}

/** A file's name without its ending, ours or another's. */
export function fileStem(name: string): string {
  return name.replace(/(?:\.clutterscope)?\.\w{1,4}$/, "");
}
