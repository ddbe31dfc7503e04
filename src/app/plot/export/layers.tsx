import type { Drawing, KeyEntry } from "./types.ts";

type Box = Record<"x" | "y" | "width" | "height", number>;

function copyOfSvg(svg: SVGSVGElement, box: Box) {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  for (const control of copy.querySelectorAll("[data-unsaved]")) control.remove();
  for (const [name, value] of Object.entries(box)) copy.setAttribute(name, String(value));
  return <g ref={(group) => group?.replaceChildren(copy)} />;
}

/**
 * The svg and canvas layers inside an element, as they lie on the page now. What is marked
 * `data-unsaved` is left out. A canvas keeps the colours that it was painted in.
 */
export function layersOf(frame: Element): Pick<Drawing, "width" | "height" | "body"> {
  const { left, top, width, height } = frame.getBoundingClientRect();
  const body = [...frame.querySelectorAll<SVGSVGElement | HTMLCanvasElement>("svg, canvas")]
    .filter((layer) => !layer.parentElement?.closest("svg") && !layer.closest("[data-unsaved]"))
    .map((layer, index) => {
      const on = layer.getBoundingClientRect();
      const box = { x: on.left - left, y: on.top - top, width: on.width, height: on.height };
      if (layer instanceof SVGSVGElement) return <g key={index}>{copyOfSvg(layer, box)}</g>;
      return <image key={index} {...box} href={layer.toDataURL()} preserveAspectRatio="none" />;
    });
  return { width, height, body };
}

/** The legend of a list on the page, whose items each hold an svg symbol and a name. */
export function legendOf(list: Element): KeyEntry[] {
  return [...list.querySelectorAll("li")].map((item) => {
    const svg = item.querySelector("svg");
    const { width, height } = (svg ?? item).getBoundingClientRect();
    const symbol = svg && copyOfSvg(svg, { x: -width / 2, y: -height / 2, width, height });
    return { name: item.textContent.trim(), plain: true, symbol };
  });
}
