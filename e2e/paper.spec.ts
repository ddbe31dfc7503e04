import {
  dragSlider,
  expect,
  expectResult,
  follow,
  numberBox,
  open,
  test,
  typeInto,
} from "./support/index.ts";

const CURVES = { "3a": 3, "3b": 3, "4a": 3, "4b": 3, "4c": 3, "4d": 2, "4e": 3, "4f": 3 };
Object.assign(CURVES, { "5a": 3, "5b": 3, "5c": 3, "5d": 3, "5e": 3, "5f": 4 });

const panel = (page, id) => page.locator(`[data-figure="${id}"]`);
const curves = (page, id) => panel(page, id).locator(".recharts-curve");

test("all 14 panels are drawn, with their marks", async ({ page }) => {
  await open(page, "view=paper");
  for (const [id, count] of Object.entries(CURVES))
    await expect(curves(page, id)).toHaveCount(count);
  await expect(panel(page, "4c")).toContainText(/Saturation 9\.61.dBm/);
  await expect(panel(page, "4d")).toContainText(/Optimum 1\.76.GHz.*Optimum 1\.84.GHz/);
  await expect(panel(page, "4f")).toContainText("Limit 0.754");
});

test("panels follow a slider, and one button returns to the paper's values", async ({ page }) => {
  await open(page, "view=paper");
  const near = curves(page, "4a").first();
  const far = curves(page, "5b").first();
  await expect(far).toHaveAttribute("d", /L/);
  const [nearBefore, farBefore] = [await near.getAttribute("d"), await far.getAttribute("d")];

  await dragSlider(page, "thresholdRatio", 0.6);
  await expect(near).not.toHaveAttribute("d", nearBefore);
  await far.scrollIntoViewIfNeeded();
  await expect(far).not.toHaveAttribute("d", farBefore);

  await page.getByRole("button", { name: "Paper’s values" }).click();
  await expect(near).toHaveAttribute("d", nearBefore);
  await expectResult(page, "pdc", 0.868, 5e-4);
});

test("the panels' own controls", async ({ page }) => {
  await test.step("a click on a plot moves the scenario there", async () => {
    await follow(page, "view=paper");
    await expect(curves(page, "4a")).toHaveCount(3);
    await panel(page, "4a").locator("[data-plot-area]").click();
    await expect(numberBox(page, "targetRangeM")).toHaveValue(/^27\.[3-7].m$/);
  });

  await test.step("a released value follows its slider", async () => {
    await follow(page, "view=paper");
    const figure = panel(page, "4d");
    await figure.locator('[data-pin="noiseTempK"]').click();
    await typeInto(page, "noiseTempK", "6000");
    // Four times the held temperature halves the optimum.
    await expect(figure).toContainText(/Optimum 879.MHz/);
    await expect(page).toHaveURL(/paper\.unpinned=4d/);
  });

  await test.step("Monte Carlo dots and the printed (18) can be overlaid", async () => {
    await follow(page, "view=paper");
    await page.getByRole("button", { name: "Monte Carlo dots" }).click();
    await expect(panel(page, "4b").locator("[data-dots] circle")).toHaveCount(30);
    await page.getByRole("button", { name: "(18) as printed" }).click();
    await expect(curves(page, "5c")).toHaveCount(4);
  });

  await test.step("an axis switches to logarithmic, and grows to keep its marker in view", async () => {
    await follow(page, "view=paper&targetRangeM=180");
    await panel(page, "4b").getByRole("button", { name: "log y" }).click();
    const chart = panel(page, "4b").locator(".recharts-surface");
    await expect(chart).toContainText("10⁻¹²");
    await expect(chart).toContainText("200");
  });

  await test.step("the fitted preset moves the knee and the optimum", async () => {
    await follow(page, "view=paper");
    await page.getByRole("button", { name: "Presets" }).click();
    await page.getByRole("button", { name: /Fitted to the paper/ }).click();
    await expect(panel(page, "4c")).toContainText(/Saturation 22\.3.dBm/);
    await expect(panel(page, "4d")).toContainText(/Optimum 407.MHz/);
  });
});
