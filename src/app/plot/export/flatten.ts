/** Each is written out where it differs from the parent's. */
const INHERITED = [
  "fill",
  "fill-opacity",
  "fill-rule",
  "stroke",
  "stroke-width",
  "stroke-opacity",
  "stroke-dasharray",
  "stroke-linecap",
  "stroke-linejoin",
  "paint-order",
  "font-size",
  "font-weight",
  "font-style",
  "text-anchor",
  "dominant-baseline",
  "image-rendering",
  "visibility",
];

/** Each is written out where it differs from this initial value. */
const NOT_INHERITED = {
  opacity: "1",
  display: "inline",
  "stop-color": "rgb(0, 0, 0)",
  "stop-opacity": "1",
};

const PAGE_ONLY = /^(class|style|cursor|tabindex|role|pointer-events|data-.*|aria-.*)$/;

/** Each property that takes a colour, with the one that takes its opacity. */
const PAINTS = { fill: "fill-opacity", stroke: "stroke-opacity", "stop-color": "stop-opacity" };

/** The last term of `rgba(0, 0, 0, 0.5)` or of `oklab(0.5 0 0 / 0.5)`. */
const ALPHA = /(?:(?<=^rgba.*),|\/)\s*([\d.e-]+)\)$/;

/** An opaque colour of any space as `rgb()`, which is all that Inkscape and librsvg read. */
function inSrgb(colour: string): string {
  if (colour.startsWith("rgb")) return colour.replace("rgba", "rgb");
  const context = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("This figure's colours could not be read.");
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  return `rgb(${context.getImageData(0, 0, 1, 1).data.slice(0, 3).join(", ")})`;
}

/** An element's computed styles, with each colour split into `rgb()` and an opacity. */
function plainStyles(computed: CSSStyleDeclaration): Record<string, string> {
  const names = [...INHERITED, ...Object.keys(NOT_INHERITED)];
  const styles = Object.fromEntries(names.map((name) => [name, computed.getPropertyValue(name)]));
  for (const [paint, opacity] of Object.entries(PAINTS)) {
    const colour = computed.getPropertyValue(paint);
    if (!colour.endsWith(")") || colour.startsWith("url")) continue;
    const alpha = Number(ALPHA.exec(colour)?.[1] ?? 1);
    styles[paint] = inSrgb(colour.replace(ALPHA, ")"));
    styles[opacity] = String(alpha * Number(styles[opacity]));
  }
  return styles;
}

/** A computed value as an attribute that older programs read too. */
function portable(value: string): string {
  return value.replace(/(?<=\d)px/g, "").replace(/url\("[^#]*(#.*)"\)/, "url($1)");
}

type Look = [name: string, value: string | null];

/** A stroke that ignores scaling would turn to a hairline in a PNG, so it gets a size of its own. */
function scaledStroke(element: Element, own: CSSStyleDeclaration): Look[] {
  const matrix =
    own.vectorEffect === "non-scaling-stroke" &&
    element instanceof SVGGeometryElement &&
    element.getScreenCTM();
  if (!matrix) return [];
  const scale = Math.hypot(matrix.a, matrix.b);
  const scaled = (lengths: string) =>
    lengths.replace(/[\d.]+px/g, (length) => (parseFloat(length) / scale).toPrecision(4));
  return [
    ["stroke-width", scaled(own.strokeWidth)],
    ["stroke-dasharray", scaled(own.strokeDasharray)],
    ["vector-effect", null],
  ];
}

function looksOf(element: Element): Look[] {
  const own = getComputedStyle(element);
  const styles = plainStyles(own);
  const parent = plainStyles(getComputedStyle(element.parentElement ?? element));
  const unless = (name: string, usual: string | undefined): Look => {
    const value = styles[name] ?? "";
    // The page's reset makes every svg a block, which means nothing inside another.
    return [name, value === usual || value === "block" ? null : portable(value)];
  };
  return [
    ...INHERITED.map((name) => unless(name, parent[name])),
    ...Object.entries(NOT_INHERITED).map(([name, initial]) => unless(name, initial)),
    ...scaledStroke(element, own),
  ];
}

/** Reads styles in the light theme. The theme is restored before the next paint. */
function inLightTheme<Result>(read: () => Result): Result {
  const { dataset } = document.documentElement;
  const { theme = "light" } = dataset;
  dataset.theme = "light";
  try {
    return read();
  } finally {
    dataset.theme = theme;
  }
}

/** Turns what the page's styles give to everything inside an attached SVG into plain attributes. */
export function flattenStyles(svg: SVGSVGElement): void {
  const elements = [...svg.querySelectorAll("*")];
  const styled = inLightTheme(() => elements.map((each) => [each, looksOf(each)] as const));
  for (const [element, looks] of styled) {
    for (const name of element.getAttributeNames()) {
      if (PAGE_ONLY.test(name)) element.removeAttribute(name);
    }
    for (const [name, value] of looks) {
      if (value === null) element.removeAttribute(name);
      else element.setAttribute(name, value);
    }
  }
}
