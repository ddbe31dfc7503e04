import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { SUPERSCRIPT_DIGITS } from "../../../core/quantity/format.ts";
import { flattenStyles } from "./flatten.ts";
import { fontFacesFor } from "./fonts.ts";
import { Sheet } from "./sheet.tsx";
import type { Drawing } from "./types.ts";

const POWER_OF_TEN = new RegExp(`(?<=10)(⁻?[${SUPERSCRIPT_DIGITS}]+)`);
/** As shares of the size of the text around it. */
const RAISED = { size: 0.75, lift: 0.4 };

function plainDigits(power: string): string {
  return power.replace(/./g, (sign) =>
    sign === "⁻" ? "−" : String(SUPERSCRIPT_DIGITS.indexOf(sign)),
  );
}

function raiseIn(text: Text, parent: Element): void {
  const fontPx = parseFloat(getComputedStyle(parent).fontSize);
  const lift = (RAISED.lift * fontPx).toFixed(1);
  const spans = text.data.split(POWER_OF_TEN).map((piece, index) => {
    const span = document.createElementNS("http://www.w3.org/2000/svg", "tspan");
    const isPower = index % 2 === 1;
    span.textContent = isPower ? plainDigits(piece) : piece;
    if (index > 0) span.setAttribute("dy", isPower ? `-${lift}` : lift);
    if (isPower) span.setAttribute("font-size", (RAISED.size * fontPx).toFixed(1));
    return span;
  });
  text.replaceWith(...spans);
}

/**
 * Sets the power in 10⁻¹⁰ as ordinary digits, raised. The font has only some of the superscript
 * characters, and the rest would come from whatever font a reader has.
 */
function raisePowers(svg: SVGSVGElement): void {
  for (const parent of svg.querySelectorAll("text:not([data-verbatim]), tspan")) {
    for (const node of [...parent.childNodes]) {
      if (node instanceof Text && POWER_OF_TEN.test(node.data)) raiseIn(node, parent);
    }
  }
}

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
