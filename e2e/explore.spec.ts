import {
  dragSlider,
  expect,
  expectResult,
  follow,
  numberBox,
  open,
  resultOf,
  slider,
  test,
  typeInto,
} from "./support/index.ts";

const SPEED_OF_LIGHT = 299_792_458;

/** Theorem 1 worked here, for exponential clutter as bright as the target. */
function theorem1({ density = 0.003, range = 10 }) {
  const signal = (SPEED_OF_LIGHT / 1e9) ** 2 / (4 * Math.PI) ** 3 / range ** 4;
  const noise = 1.380649e-23 * 300 * 1e8;
  return Math.exp(-noise / signal - (Math.PI * density * range * SPEED_OF_LIGHT) / 2e8);
}

async function expectSimulationNear(page, pdc) {
  // The page runs at least 100,000 trials in these scenarios.
  await expectResult(page, "simulatedPdc", pdc, 4 * Math.sqrt((pdc * (1 - pdc)) / 1e5));
}

test("a dragged slider moves the formula, the trials and the chart", async ({ page }) => {
  await open(page);
  await expectResult(page, "pdc", theorem1({}));
  await expectSimulationNear(page, theorem1({}));
  const curve = page.locator('[data-figure="sweep"] .recharts-curve');
  const before = await curve.getAttribute("d");

  await dragSlider(page, "clutterDensityPerM2", 0.6);
  const density = Number.parseFloat(await numberBox(page, "clutterDensityPerM2").inputValue());
  expect(density).toBeGreaterThan(0.02);
  await expectResult(page, "pdc", theorem1({ density }));
  await expectSimulationNear(page, theorem1({ density }));
  await expect(curve).not.toHaveAttribute("d", before);

  const parts = (await resultOf(page, "noiseFactor")) * (await resultOf(page, "clutterFactor"));
  expect(parts).toBeCloseTo(theorem1({ density }), 6);
});

test("the controls, the warnings and the chart", async ({ page }) => {
  await test.step("the keyboard moves a slider, and a changed value can be reset", async () => {
    await follow(page, "");
    await slider(page, "targetRangeM").press("End");
    await expectResult(page, "pdc", theorem1({ range: 300 }));
    await page.getByRole("button", { name: /Reset to 10.m/ }).click();
    await expectResult(page, "pdc", theorem1({}));
  });

  await test.step("density can be typed as a nearest-neighbour distance", async () => {
    await follow(page, "");
    await typeInto(page, "nearestNeighbourM", "5 m");
    await expectResult(page, "pdc", theorem1({ density: 0.01 }));
  });

  await test.step("a validity warning stands beside the result", async () => {
    await follow(page, "bandwidthHz=2e9");
    await expect(page.getByLabel("The answer").getByRole("status")).toContainText("carrier");
  });

  await test.step("the chart plots any result against any parameter", async () => {
    await follow(page, "");
    await page.locator('select[name="explore.y"]').selectOption("optimumBandwidthHz");
    await page.locator('select[name="explore.x"]').selectOption("noiseTempK");
    const chart = page.locator('[data-figure="sweep"] .recharts-surface');
    await expect(chart).toContainText("GHz");
    await expect(chart).toContainText("Noise temperature T (K)");
  });

  await test.step("a logarithmic chart draws a curve that reaches zero as far as it exists", async () => {
    await follow(page, "txPowerDbm=0&targetRangeM=1000&explore.axes=sweep:y");
    const curve = page.locator('[data-figure="sweep"] .recharts-curve');
    await expect(curve).toHaveAttribute("d", /^M[\d.,]+(L[\d.,]+){20,}$/);
  });
});

test("each suggestion gives the P_DC that its button promised", async ({ page }) => {
  for (const name of ["optimum bandwidth", "saturation power", "matched threshold"]) {
    await follow(page, "");
    const button = page.getByRole("button", { name: `Apply the ${name}` });
    await expect(button).toContainText(/0\.\d+/);
    const promised = Number((await button.textContent()).match(/0\.\d+/)[0]);
    expect(promised).not.toBeCloseTo(theorem1({}), 3);
    await button.click();
    await expectResult(page, "pdc", promised, 5e-4);
  }
});

test("an old simulation is never shown as current", async ({ page }) => {
  await open(page, "clutterDensityPerM2=0.5");
  await expectResult(page, "pdc", theorem1({ density: 0.5 }));
  await numberBox(page, "clutterDensityPerM2").fill("0.003");
  await page.evaluate(() => {
    const readout = document.querySelector('[data-result="simulatedPdc"]');
    window.shownAsCurrent = [];
    const record = () => {
      const asked = document.querySelector('[name="clutterDensityPerM2"]').value === "0.003 /m²";
      if (asked && readout.dataset.stale === "false")
        window.shownAsCurrent.push(Number(readout.dataset.value));
    };
    new MutationObserver(record).observe(readout, { attributes: true });
  });
  await page.keyboard.press("Enter");
  await expectSimulationNear(page, theorem1({}));
  const shown = await page.evaluate(() => window.shownAsCurrent);
  expect(shown.length).toBeGreaterThan(0);
  expect(Math.min(...shown)).toBeGreaterThan(0.8);
});

test("on a phone the result stays in sight while a slider moves", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await open(page);
  await page.getByRole("button", { name: "Parameters" }).click();
  await slider(page, "txPowerDbm").press("Home");
  const glance = page.getByRole("complementary").getByText(/^0\.000\d|×10/);
  await expect(glance).toBeInViewport();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
});
