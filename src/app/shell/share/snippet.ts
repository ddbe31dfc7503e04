import { DEFAULT_DOCUMENT, type UserDocument } from "../../../core/document/document.ts";
import type { Embed } from "../../../core/document/embed.ts";
import { writeFragment } from "../../../core/document/link.ts";
import { describeFigure } from "./embed-figures.ts";

/** A slider with its label, at the size that it has on a touch screen. */
const SLIDER_HEIGHT_PX = 64;
const LINK_HEIGHT_PX = 50;

/** Save needs downloads, and the whole page that the link opens needs to print. */
const SANDBOX =
  "allow-scripts allow-same-origin allow-downloads allow-popups allow-popups-to-escape-sandbox";

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
}

/** A link to one figure alone. It leaves out the scene, the survey and other views' settings. */
export function embedLink(address: string, document: UserDocument, embed: Embed): string {
  const { scenario, seed, pins } = document;
  const { view } = describeFigure(embed.figure);
  const kept = Object.entries(document.settings).filter(
    ([key]) => key.startsWith(`${view}.`) && !key.endsWith(".report") && key !== "design.tab",
  );
  const settings = { ...DEFAULT_DOCUMENT.settings, ...Object.fromEntries(kept) };
  return address + writeFragment({ ...DEFAULT_DOCUMENT, scenario, seed, settings, pins, embed });
}

/** The HTML of a frame, tall enough for a phone, where the sliders go under the figure. */
export function iframeSnippet(link: string, { figure, sliders }: Embed): string {
  const { name, heightPx } = describeFigure(figure);
  const attributes = Object.entries({
    src: link,
    title: `${name} (Clutterscope)`,
    width: "100%",
    height: String(heightPx + SLIDER_HEIGHT_PX * sliders.length + LINK_HEIGHT_PX),
    style: "border:0;max-width:900px",
    loading: "lazy",
    sandbox: SANDBOX,
  }).map(([attribute, value]) => `${attribute}="${escapeHtml(value)}"`);
  return `<iframe ${attributes.join(" ")}></iframe>`;
}
