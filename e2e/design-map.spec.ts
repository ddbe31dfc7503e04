import { expect, numberBox, open, test, typeInto } from "./support/index.ts";

const linked = (page, key) => new URLSearchParams(new URL(page.url()).hash.slice(1)).get(key);
const linkedNumber = (page, key) => () => Number(linked(page, key));

test("the heat map reads out, moves the scenario, and follows its axes", async ({ page }) => {
  await open(page, "view=design&design.tab=improve");
  const card = page.locator('[data-figure="map"]');
  await card.scrollIntoViewIfNeeded();
  await expect(card).toHaveAttribute("data-resolution", "100");
  await expect(card).toContainText(/reaches the required 0\.9 on \d+% of this map/);
  await expect(card.locator("[data-guides] path").first()).toHaveAttribute("d", /L/);
  await card.evaluate((element) => {
    new MutationObserver(() => (element.dataset.recomputed = "yes")).observe(element, {
      attributeFilter: ["data-resolution"],
    });
  });

  // Two thirds across 10 MHz to 10 GHz, and half way up 3 m to 300 m.
  const plot = card.locator("[data-plot-area]");
  const { width, height } = await plot.boundingBox();
  await plot.click({ position: { x: (2 * width) / 3, y: height / 2 } });
  await expect(card.locator("[data-map-tip]")).toContainText(/Bandwidth1\sGHz/);
  await expect.poll(linkedNumber(page, "bandwidthHz")).toBeGreaterThan(0.98e9);
  expect(linkedNumber(page, "bandwidthHz")()).toBeLessThan(1.02e9);
  expect(Math.abs(linkedNumber(page, "targetRangeM")() - 30)).toBeLessThan(0.6);

  await page.keyboard.press("Shift+ArrowUp");
  await expect(numberBox(page, "targetRangeM")).toHaveValue(/^4[678]/);
  await expect(card).not.toHaveAttribute("data-recomputed");

  await typeInto(page, "txPowerDbm", "-100");
  await card.scrollIntoViewIfNeeded();
  await expect(card).toContainText("No point of this map reaches the required 0.9");

  // Choosing the other axis's key swaps the two.
  await card.getByLabel("Across the map").selectOption("targetRangeM");
  await expect(card.getByLabel("Up the map")).toHaveValue("bandwidthHz");
  await expect.poll(() => linked(page, "design.x")).toBe("targetRangeM");
});
