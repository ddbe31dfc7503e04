import { readReference } from "../fixtures/reference.ts";
import { readFragment } from "../src/core/document/link.ts";
import { detect } from "../src/core/studies/detection/detect.ts";
import { evaluate } from "../src/core/studies/coverage/evaluate.ts";
import { expect, expectResult, open, resultOf, slider, test, typeInto } from "./support/index.ts";

test("slow and simulated models answer, and an integration time is explained", async ({ page }) => {
  const steady = { targetModel: "swerling0" };
  await open(page, "targetModel=swerling0");
  await expectResult(page, "pdc", evaluate(steady).pdc);
  await expect(page.getByText("Beyond the paper.", { exact: true })).toBeVisible();
  const answer = page.getByLabel("The answer");
  await expect(answer.getByText("simulated", { exact: true })).toBeHidden();

  const simulated = { ...steady, clutterSum: "coherent" };
  await page.evaluate(() => (location.hash = "targetModel=swerling0&clutterSum=coherent"));
  await expect(answer.getByText("simulated", { exact: true })).toBeVisible();

  // A new value replaces the simulations under way.
  await slider(page, "targetRangeM").press("End");
  await expectResult(page, "snrDb", evaluate({ targetRangeM: 300 }).snrDb);
  await typeInto(page, "targetRangeM", "20");
  await expectResult(page, "pdc", evaluate({ ...simulated, targetRangeM: 20 }).pdc);
  await expect(page.locator('[data-figure="sweep"]')).toContainText("Simulated, as this model");

  await page.evaluate(() => (location.hash = "integrationTimeS=0.001"));
  const notice = page.getByRole("status").filter({ hasText: "Theorem 2 no longer applies" });
  await expect(notice).toBeVisible();

  await page.evaluate(() => (location.hash = "view=paper&integrationTimeS=0.001"));
  for (const id of ["4d", "5a", "5b", "5d", "5e", "5f"])
    await expect(page.locator(`[data-figure="${id}"]`)).toContainText(
      "Theorem 2 no longer applies",
    );
});

test("a pasted .cfg leads to a greatest range and a report", async ({ page }) => {
  const [people] = readReference("chirps");
  await open(page, "view=design&detector=clutterMap&clutterDensityPerM2=0.3");
  await page.getByRole("button", { name: /^Chirp/ }).click();
  await page.getByRole("textbox", { name: "Paste a TI .cfg file" }).fill(people.text);
  await page.getByRole("button", { name: "Assume typical figures" }).click();
  // A target faint enough that noise ends the range before the waveform does.
  await typeInto(page, "targetRcsM2", "0.0001");
  await expect(page).toHaveURL(/targetRcsM2=(0\.0001|1e-4)/);
  await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);

  const { scenario } = readFragment(page.url()).document;
  const rangeM = await resultOf(page, "greatestRangeM");
  expect(scenario.pulses).toBe(96);
  expect(rangeM).toBeLessThan(scenario.maxRangeM);
  expect(detect({ ...scenario, targetRangeM: rangeM }).pd).toBeCloseTo(0.9, 4);

  await page.getByRole("tab", { name: "Motion" }).click();
  await page.locator('[data-figure="speed"]').scrollIntoViewIfNeeded();
  await expect(page.locator('[data-figure="speed"]')).toContainText(/multiple of 8\.8\d\sm\/s/);

  await page.getByRole("button", { name: "Report" }).click();
  await expect(page.locator('[data-ready="true"]')).toBeVisible();
  const report = page.getByRole("article", { name: "Report" });
  await expectResult(page, "greatestRangeM", rangeM);
  await expectResult(page, "pd", detect(scenario).pd);
  for (const text of ["PD against range", "PD against speed", "SNR required", "clutter map"])
    await expect(report).toContainText(text);
});
