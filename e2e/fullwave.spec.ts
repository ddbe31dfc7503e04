import { expect, expectResult, open, resultOf, test, typeInto } from "./support/index.ts";

const button = (page, name) => page.getByRole("button", { name, exact: true });

test("the check runs, stops, dims when outdated, sweeps, and mends a scenario that does not fit", async ({
  page,
}) => {
  const waves = page.locator('[data-result="fullwavePdc"]');
  const controls = page.locator("[data-check]");
  await open(page, "view=waves&waves.mode=check&waves.scenes=5000&waves.sweepScenes=2");
  await button(page, "Reference").click();
  await expectResult(page, "theorem1", 0.555, 1e-3);
  await expectResult(page, "coherentTheory", 0.544, 1e-3);
  await expectResult(page, "waveTheory", 0.507, 4e-3);
  expect(await resultOf(page, "fullwavePdc")).toBeNull();

  await button(page, "Run the check").click();
  await expect(controls).toContainText(/([3-9]|\d\d+) of 5000 scenes/);
  await page.getByRole("banner").getByText("Explore", { exact: true }).click();
  await page.getByRole("banner").getByText("Waves", { exact: true }).click();
  await button(page, "Stop").click();
  await expect(controls).toContainText("Stopped after");
  const pdc = await resultOf(page, "fullwavePdc");
  expect(pdc).toBeGreaterThan(0);
  expect(pdc).toBeLessThan(1);
  await expect(page.locator("[data-conclusion]").first()).toContainText(/\d\.\d{3} to \d\.\d{3}/);
  await expect(page.locator("[data-scene]")).toContainText("cylinder");

  await typeInto(page, "bandwidthHz", "1 GHz");
  await expect(waves).toHaveAttribute("data-stale", "true");
  await expect(controls).toContainText(/earlier scenario, with bandwidth 200\sMHz/);
  await expect(button(page, "Run the check")).toBeDisabled();
  await expect(controls).toContainText(/nearest that fits has bandwidth 400\sMHz/);
  await button(page, "Use the nearest that fits").click();
  await expect(button(page, "Run the check")).toBeEnabled();

  await button(page, "Go back").click();
  await expect(waves).toHaveAttribute("data-stale", "false");
  expect(await resultOf(page, "fullwavePdc")).toBe(pdc);

  await button(page, "Run the sweep").click();
  await expect(page.locator("[data-sweep]")).toContainText("12 scenes solved");
  await expect(page.locator("[data-sweep] [data-conclusion]")).toContainText("too early");
  await button(page, "Run the sweep").dblclick();
  await expect(page.locator("[data-sweep]")).toContainText("12 scenes solved");

  await page.locator("[data-sweep]").getByText("Range", { exact: true }).click();
  await expect(page.locator("[data-sweep]")).toContainText("Target range");
  await expect(page.locator("[data-sweep]")).toContainText("Wave theory");
  await expect(button(page, "Run the sweep")).toBeEnabled();

  const stoppedAt = Number(/Stopped after (\d+)/.exec(await controls.textContent())[1]);
  await button(page, "Run the check").dblclick();
  await button(page, "Stop").click();
  const goneOnTo = Number(/Stopped after (\d+)/.exec(await controls.textContent())[1]);
  expect(goneOnTo).toBeGreaterThanOrEqual(stoppedAt);
});
