import { expect, expectResult, open, resultOf, test } from "./support/index.ts";

test("the lesson's waves run only when asked, and stop when the step is left", async ({ page }) => {
  await open(page, "v=1&view=learn&step=8&learn.answers=7c,8b");
  await expect(page.locator("[data-scatterers]")).toBeAttached();
  await expectResult(page, "theorem1", 0.555, 0.001);
  await expectResult(page, "waveTheory", 0.507, 0.004);
  await expect(page.getByText("No scene is solved yet")).toBeVisible();

  await page.getByRole("button", { name: "Run", exact: true }).click();
  await expect(page.getByText("Yes: Within 0.1 of it")).toBeVisible();
  await page.keyboard.press("PageUp");
  await expectResult(page, "pd", 1.2e-5, 1e-6);
  await page.keyboard.press("PageDown");

  // The exact series gives 0.543 ± 0.008, and a scene's own P_DC has a deviation of a third.
  const status = await page.getByText(/^Stopped after/).textContent();
  const scenes = Number(/\d+/.exec(status)[0]);
  const error = Math.hypot(0.008, 1 / 3 / Math.sqrt(scenes));
  expect(Math.abs((await resultOf(page, "fullwavePdc")) - 0.543)).toBeLessThan(4 * error);

  // In Present there is only the clicker, so coming back to the step goes on with the run.
  await page.keyboard.press("PageUp");
  await page.evaluate(() => (location.hash += "&learn.presenting=on"));
  await expect(page.getByRole("banner").getByText("Explore", { exact: true })).toBeHidden();
  await page.keyboard.press("PageDown");
  await expect(page.getByRole("button", { name: "Stop", exact: true })).toBeVisible();
});
