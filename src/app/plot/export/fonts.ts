/** The page's font, and then those that a program without web fonts is likely to have. */
export const FONT_STACK = "'Inter Variable', Inter, Helvetica, Arial, 'DejaVu Sans', sans-serif";

function covers(unicodeRange: string, codePoints: readonly number[]): boolean {
  return unicodeRange.split(",").some((range) => {
    const ends = range.trim().slice("U+".length).split("-");
    const [low = 0, high = low] = ends.map((hex) => parseInt(hex, 16));
    return codePoints.some((codePoint) => codePoint >= low && codePoint <= high);
  });
}

function dataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(new Error("The font could not be read."));
    reader.readAsDataURL(blob);
  });
}

async function embedded({ style, parentStyleSheet }: CSSFontFaceRule): Promise<string> {
  const [, address = ""] = /url\("?([^")]+)/.exec(style.getPropertyValue("src")) ?? [];
  const response = await fetch(new URL(address, parentStyleSheet?.href ?? location.href));
  if (!response.ok) throw new Error("The font could not be fetched.");
  const source = await dataUrl(new Blob([await response.blob()], { type: "font/woff2" }));
  const range = style.getPropertyValue("unicode-range");
  return `@font-face{font-family:"Inter Variable";font-weight:100 900;font-display:swap;src:url(${source});unicode-range:${range}}`;
}

/** CSS that carries those parts of the page's font which a text needs. */
export async function fontFacesFor(text: string): Promise<string> {
  const codePoints = Array.from(new Set(text), (character) => character.codePointAt(0) ?? 0);
  const needed = [...document.styleSheets]
    .filter(({ href }) => href === null || href.startsWith(location.origin))
    .flatMap((sheet) => [...sheet.cssRules])
    .filter((rule) => rule instanceof CSSFontFaceRule)
    .filter(({ style }) => style.getPropertyValue("font-family").includes("Inter"))
    .filter(({ style }) => covers(style.getPropertyValue("unicode-range"), codePoints));
  // If a font fails to load, the figure is still saved, in the next font of the stack.
  const faces = await Promise.all(needed.map((rule) => embedded(rule).catch(() => "")));
  return faces.join("\n");
}
