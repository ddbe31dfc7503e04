import { expect, numberBox, open, test, typeInto } from "./support/index.ts";

test("the rail finds a hidden key, and resets to a preset's value after a reload", async ({
  page,
}) => {
  const rail = page.getByRole("complementary", { name: "Parameters" });
  await open(page, "view=design&requiredPd=0.8");

  await test.step("a search finds the wind, and what switches it on", async () => {
    await expect(numberBox(page, "txPowerDbm")).toBeVisible();
    await expect(numberBox(page, "windSpeedMps")).toBeHidden();
    await rail.getByRole("searchbox").fill("wind");
    await expect(rail).toContainText("No effect now: it needs more than one pulse.");
    await typeInto(page, "pulses", "16");
    await expect(rail).not.toContainText("No effect now");
    await typeInto(page, "windSpeedMps", "18 km/h");
    await rail.getByRole("searchbox").press("Escape");
    await expect(numberBox(page, "txPowerDbm")).toBeVisible();
    await expect(numberBox(page, "windSpeedMps")).toHaveValue("5 m/s");
  });

  await test.step("a preset keeps the requirement, and its values are those to reset to", async () => {
    await page.getByRole("button", { name: "Presets" }).click();
    await page.getByRole("button", { name: "people counting" }).click();
    await expect(numberBox(page, "requiredPd")).toHaveValue("0.8");
    await typeInto(page, "pulses", "32");
    await expect(page).toHaveURL(/pulses=32/);
    await page.reload();
    await rail.getByRole("button", { name: "Reset to 96" }).click();
    await expect(numberBox(page, "pulses")).toHaveValue("96");
    await expect(rail.getByRole("button", { name: /^Reset to/ })).toHaveCount(1);
  });
});
