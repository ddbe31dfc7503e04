import { SUPERSCRIPT_DIGITS } from "../../../core/quantity/format.ts";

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
export function raisePowers(svg: SVGSVGElement): void {
  for (const parent of svg.querySelectorAll("text:not([data-verbatim]), tspan")) {
    for (const node of [...parent.childNodes]) {
      if (node instanceof Text && POWER_OF_TEN.test(node.data)) raiseIn(node, parent);
    }
  }
}
