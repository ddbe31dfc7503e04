import { evaluate } from "../src/core/studies/coverage/evaluate.ts";
import { expect, expectResult, open, slider, test, typeInto } from "./support/index.ts";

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
