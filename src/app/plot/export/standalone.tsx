import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { flattenStyles } from "./flatten.ts";
import { fontFacesFor } from "./fonts.ts";
import { raisePowers } from "./powers.ts";
import { Sheet } from "./sheet.tsx";
import type { Drawing } from "./types.ts";

/** XML cannot hold these even when they are escaped, and a name from a link might. */
const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** The sheet is drawn inside the page, where its styles are, and is gone before the next frame. */
function flatSheet(drawing: Drawing, title: string): string {
  const stage = document.body.appendChild(document.createElement("div"));
  const root = createRoot(stage);
  try {
    flushSync(() => root.render(<Sheet drawing={drawing} title={title} />));
    const svg = stage.querySelector("svg");
    if (!svg) throw new Error("This figure could not be drawn.");
    raisePowers(svg);
    flattenStyles(svg);
    return new XMLSerializer().serializeToString(svg).replace(NOT_XML, "\ufffd");
  } finally {
    root.unmount();
    stage.remove();
  }
}

/** An SVG document that needs nothing from the page: no styles, no theme and no font. */
export async function standaloneSvg(drawing: Drawing, title: string): Promise<string> {
  const sheet = flatSheet(drawing, title);
  const style = `<style>${await fontFacesFor(sheet)}</style>`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n${sheet.replace(/(?=<\/svg>$)/, style)}\n`;
}
