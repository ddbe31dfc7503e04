import { expect, open, resultOf, slider, test, typeInto } from "./support/index.ts";

const workingIn = (page) => page.getByRole("dialog", { name: "The working" });

async function expectWorkedValue(page, value) {
  const shown = () =>
    workingIn(page).locator("[data-worked-value]").getAttribute("data-worked-value");
  await expect.poll(async () => Number(await shown()) / value).toBeCloseTo(1, 9);
}

test("the working loads when opened, follows the scenario and leads on", async ({ page }) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await open(page);
  const pdc = await resultOf(page, "pdc");
  expect(fetched.filter((url) => /katex|working/i.test(url))).toEqual([]);
  await expect(slider(page, "bandwidthHz")).toHaveAccessibleDescription(/A wider band/);

  const button = page.getByRole("button", { name: "Show the working for Detection coverage" });
  await button.press("Enter");
  const working = workingIn(page);
  await expect(working).toContainText("Theorem 1, equation (7)");
  await expectWorkedValue(page, pdc);

  await typeInto(page, "targetRangeM", "20");
  await expect(working.locator("math").filter({ hasText: "20\\,\\mathrm{m}" })).toHaveCount(2);
  await expectWorkedValue(page, await resultOf(page, "pdc"));

  await working.getByRole("button", { name: "Noise power" }).click();
  await expectWorkedValue(page, 1.380649e-23 * 300 * 1e8);
  await working.getByRole("button", { name: "Back a step" }).click();
  await expect(working).toContainText("Theorem 1");
  await page.keyboard.press("Escape");
  await expect(working).toBeHidden();
  await expect(button).toBeFocused();
});

test("a panel's working takes its curve, fits a phone and owns up to additions", async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, "view=paper&clusterSize=5");
  await expect(page.locator("#figure-4")).toContainText("Our extended model against");

  await page.getByRole("button", { name: "Show the working for Fig. 5c" }).click();
  const working = workingIn(page);
  await expectWorkedValue(page, 0.5);
  await working.getByRole("radio", { name: "2", exact: true }).check();
  await expect(working).toContainText("The paper prints erf where erfc holds");
  await expect.poll(() => working.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
});
