import { expect } from "@playwright/test";
import { open, test, typeInto } from "./support/index.ts";

/** Each canvas's mean brightness in sixteen bands, from top to bottom. */
function fingerprints(canvases) {
  return canvases.map((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const band = data.length / 16;
    return Array.from({ length: 16 }, (_, index) => {
      const bytes = data.subarray(index * band, (index + 1) * band);
      return bytes.reduce((sum, byte) => sum + byte, 0) / band;
    });
  });
}

/** How far, in pixels, the farthest dot of a chart is from the line of its own colour. */
function farthestDotPx(panel) {
  const lines = [...panel.querySelectorAll(".recharts-line-curve")];
  const distances = [...panel.querySelectorAll("[data-dots]")].flatMap((dots, series) => {
    const length = lines[series].getTotalLength();
    const along = Array.from({ length: 301 }, (_, step) =>
      lines[series].getPointAtLength((length * step) / 300),
    );
    return [...dots.querySelectorAll("circle")].map(({ cx, cy }) =>
      Math.min(...along.map(({ x, y }) => Math.hypot(x - cx.baseVal.value, y - cy.baseVal.value))),
    );
  });
  return Math.max(...distances);
}

test("the wave experiment runs in the page, once for each seed", async ({ page }) => {
  const figure2 = page.locator('[data-figure="2"]');
  const maps = figure2.locator("canvas");
  const panel = page.locator('[data-figure="3a"]');
  const gap = panel.locator('[data-largest-gap][data-stale="false"]');

  await test.step("nothing is solved until the figure comes near", async () => {
    await open(page, "view=paper&paper.unpinned=3a:txPowerDbm");
    await expect(page.locator('[data-figure="4a"]')).toHaveAttribute("aria-busy", "false");
    await expect(figure2).toHaveAttribute("aria-busy", "false");
    await expect(maps).toHaveCount(0);
  });

  await test.step("nine different maps appear", async () => {
    await figure2.scrollIntoViewIfNeeded();
    await expect(figure2).toHaveAttribute("aria-busy", "true");
    await expect(maps).toHaveCount(9, { timeout: 90_000 });
    await expect(figure2).toHaveAttribute("aria-busy", "false");
    await expect(figure2).toContainText("3.75 cells per wavelength");
    const prints = await maps.evaluateAll(fingerprints);
    expect(new Set(prints.map(String)).size).toBe(9);
    for (const bands of prints)
      expect(bands[8], "brightest at the source").toBeGreaterThan(bands[0]);
  });

  await test.step("the maps print", async () => {
    await page.emulateMedia({ media: "print" });
    await expect(maps.filter({ visible: true })).toHaveCount(9);
    await page.emulateMedia({ media: null });
  });

  await test.step("Fig. 3a gets dots on its lines", async () => {
    await panel.scrollIntoViewIfNeeded();
    expect(Number(await gap.getAttribute("data-largest-gap"))).toBeLessThan(0.03);
    await expect(panel.locator("[data-dots] circle")).toHaveCount(30);
    expect(await panel.evaluate(farthestDotPx)).toBeLessThan(6);
  });

  await test.step("low power parts them, with no new wave runs", async () => {
    await typeInto(page, "txPowerDbm", "-10");
    await expect(figure2).toHaveAttribute("aria-busy", "false", { timeout: 1000 });
    await expect(gap).toContainText("because noise now matters");
    expect(await panel.evaluate(farthestDotPx)).toBeGreaterThan(50);
  });

  await test.step("the maps are kept across a change of view", async () => {
    const views = page.getByRole("banner");
    await views.getByText("Explore", { exact: true }).click();
    await expect(figure2).toHaveCount(0);
    await views.getByText("Paper", { exact: true }).click();
    await figure2.waitFor();
    expect(await maps.count()).toBe(9);
  });

  await test.step("a new draw replaces the maps", async () => {
    const [before] = await maps.first().evaluateAll(fingerprints);
    await figure2.getByRole("button", { name: "Draw again" }).click();
    await expect(figure2).toHaveAttribute("aria-busy", "true");
    const redrawn = figure2.getByRole("button", { name: /^Draw 1 at 0\.1\s/ }).locator("canvas");
    await expect(redrawn).toBeVisible();
    expect((await redrawn.evaluateAll(fingerprints))[0]).not.toEqual(before);
  });
});

test("a browser without the solver's WebAssembly is told why, and can try again", async ({
  page,
  context,
}) => {
  const refuseModules = `self.realModule = WebAssembly.Module;
    WebAssembly.Module = function () { throw new Error("no SIMD"); };`;
  await context.route("**/tasks-*.js", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: refuseModules + (await response.text()) });
  });
  const figure2 = page.locator('[data-figure="2"]');
  await open(page, "view=paper");
  await figure2.scrollIntoViewIfNeeded();
  await expect(figure2.getByRole("alert")).toContainText("WebAssembly");
  await expect(figure2).toHaveAttribute("aria-busy", "false");

  await context.unrouteAll({ behavior: "wait" });
  for (const worker of page.workers()) {
    await worker.evaluate(() => void (WebAssembly.Module = self.realModule ?? WebAssembly.Module));
  }
  await figure2.getByRole("button", { name: "Try again" }).click();
  await expect(figure2.locator("canvas").first()).toBeVisible();
  await expect(figure2.getByRole("alert")).toHaveCount(0);
});
