import { expect } from "@playwright/test";
import { inflateRawSync } from "node:zlib";

/** Loads the page afresh with a link's fragment, such as `view=paper&targetRangeM=20`. */
export async function open(page, fragment = "") {
  // An address that differs only in its fragment would not load the page again.
  if (page.url() !== "about:blank") await page.goto("about:blank");
  await page.goto(fragment ? `./#${fragment.replace(/^#/, "")}` : "./");
}

/** Goes to a link without loading the page again, which is far quicker, and waits for its results. */
export async function follow(page, fragment) {
  await page.goto(`./#v=1&${fragment}`);
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await expect(page.locator("main h2").first()).toBeAttached();
  await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
}

/** A shown result, once neither it nor anything around it is busy. Null if it has no number. */
export async function resultOf(page, key) {
  const settled = page.locator(
    `[data-result="${key}"]:not([aria-busy="true"], [aria-busy="true"] *)`,
  );
  const value = await settled.first().getAttribute("data-value");
  return value === null || value === "" || value === "null" ? null : Number(value);
}

/** Waits for a result to settle within a tolerance of a value. */
export async function expectResult(page, key, value, tolerance = 1e-6) {
  const distance = async () => Math.abs(((await resultOf(page, key)) ?? Infinity) - value);
  await expect
    .poll(distance, { message: `the distance of ${key} from ${value}` })
    .toBeLessThanOrEqual(tolerance);
}

/** The plan in the page's address. Undefined until it has one. */
export function linkedPlan(page) {
  const packed = new URLSearchParams(new URL(page.url()).hash.slice(1)).get("plan");
  return packed ? JSON.parse(String(inflateRawSync(Buffer.from(packed, "base64url")))) : undefined;
}

export function numberBox(page, key) {
  return page.locator(`input[name="${key}"]:visible`).first();
}

export function slider(page, key) {
  return page.locator(`[data-parameter="${key}"] [role="slider"]:visible`).first();
}

/** Replaces the text of a number box, and presses Enter. */
export async function typeInto(page, key, text) {
  await numberBox(page, key).fill(text);
  await numberBox(page, key).press("Enter");
}

/** Drags a slider with the mouse, from where it stands to a fraction of the way along its track. */
export async function dragSlider(page, key, fraction, { steps = 8, release = true } = {}) {
  const track = slider(page, key);
  await track.hover();
  const { x, y, width, height } = await track.boundingBox();
  const start = await track.evaluate(({ value, min, max }) => (value - min) / (max - min));
  // A press on the very edge could miss the slider.
  const xAt = (share) => x + 1 + share * (width - 2);
  await page.mouse.move(xAt(start), y + height / 2);
  await page.mouse.down();
  await page.mouse.move(xAt(fraction), y + height / 2, { steps });
  if (release) await page.mouse.up();
}
