import { readFile } from "node:fs/promises";
import { expect, open, test } from "./support/index.ts";

const WINDY = "carrierHz=10e9&pulses=32&windSpeedMps=8&detector=caCfar&clutterDensityPerM2=0.02";

test("the scope plays and counts, rests while paused, and saves its frame", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, `v=1&view=design&design.tab=motion&${WINDY}`);
  const card = page.locator('[data-figure="scope"]');
  await card.scrollIntoViewIfNeeded();
  const picture = () => card.locator("canvas").evaluate((canvas) => canvas.toDataURL());
  const layouts = async () =>
    Number(await card.locator("[data-layouts]").getAttribute("data-layouts"));

  await expect.poll(layouts).toBeGreaterThan(0);
  await expect(card).toHaveAttribute("aria-busy", "false");
  await expect(card.getByRole("img")).toHaveAccessibleName(/The target is at 10\sm and 1 m\/s/);
  const [still, counted] = [await picture(), await layouts()];
  await page.waitForTimeout(200);
  expect(await picture()).toBe(still);

  await card.getByRole("button", { name: "Play the scope" }).click();
  await expect.poll(picture).not.toBe(still);
  await expect.poll(layouts).toBeGreaterThan(counted);
  await expect(card).toHaveAttribute("aria-busy", "false");

  await card.getByRole("button", { name: /^Save/ }).click();
  const saving = page.waitForEvent("download");
  await page.getByRole("button", { name: /SVG/ }).click();
  const svg = await readFile(await (await saving).path(), "utf8");
  expect(svg).toContain("Radial speed (m/s)");
  expect(svg).toContain("data:image/png");
});
