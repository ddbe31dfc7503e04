import { evaluate } from "../src/core/index.ts";
import { expect, expectResult, follow, numberBox, open, test, typeInto } from "./support/index.ts";

const DEFAULT_PDC = 0.868172;

test("boxes take quantities as engineers type them", async ({ page }) => {
  await open(page);
  const scenario = {};
  for (const [key, typed, value, shown] of [
    ["carrierHz", "2.4G", 2.4e9, "2.4 GHz"],
    ["bandwidthHz", "1e9", 1e9, "1 GHz"],
    ["txPowerDbm", "100mW", 20, "20 dBm"],
    ["targetRcsM2", "0,5", 0.5, "0.5 m²"],
    ["clutterRcsM2", "−10\u00a0dBsm", 0.1, "0.1 m²"],
    ["clutterDensityPerM2", "800 / ha", 0.08, "0.08 /m²"],
    ["thresholdRatio", "5 %", 0.05, "0.05"],
    ["targetRangeM", "50 ft", 15.24, "15.24 m"],
    ["noiseTempK", "17 °C", 290.15, "290.15 K"],
  ]) {
    await typeInto(page, key, typed);
    scenario[key] = value;
    await expectResult(page, "pdc", evaluate(scenario).pdc, 1e-12);
    await expect(numberBox(page, key)).toHaveValue(shown);
  }
});

test("decibels are converted once, and leaving a box keeps every digit", async ({ page }) => {
  await open(page);
  await typeInto(page, "thresholdRatio", "3 dB");
  await expectResult(page, "pdc", 0.828284);

  await numberBox(page, "thresholdRatio").press("Enter");
  await numberBox(page, "thresholdRatio").blur();
  await typeInto(page, "noiseTempK", "301");
  await expect(page).toHaveURL(/thresholdRatio=1\.99526231496.*noiseTempK=301/);

  await typeInto(page, "noiseTempK", "300");
  await typeInto(page, "thresholdRatio", "3");
  await expectResult(page, "pdc", 0.808815);
});

test("bad text gets a message beside its box and changes nothing", async ({ page }) => {
  await open(page);
  for (const [key, typed, words] of [
    ["targetRangeM", "1,000", "Type 1000 or 1"],
    ["targetRangeM", "2", "from 3 m"],
    ["bandwidthHz", "5 m", "milli or mega"],
    ["txPowerDbm", "5 kg", "dBm, dBW"],
    ["clutterRcsM2", "", "Type an area"],
    ["targetRcsM2", "<b>NaN</b>", "not a number"],
  ]) {
    await typeInto(page, key, typed);
    await expect(page.locator(`[data-parameter="${key}"]`).getByRole("alert")).toContainText(words);
    await expect(numberBox(page, key)).toHaveAttribute("aria-invalid", "true");
  }
  await expectResult(page, "pdc", DEFAULT_PDC);

  // A good change brings the address up to date, which shows that no bad one came before it.
  await typeInto(page, "targetRangeM", "20");
  await expect(page).toHaveURL(/#v=1&targetRangeM=20$/);
  await expect(page.locator('[data-parameter="targetRangeM"]').getByRole("alert")).toHaveCount(0);
});

test("a press without Enter takes the typed value, and still counts", async ({ page }) => {
  await open(page);
  const apply = page.getByRole("button", { name: "Apply the optimum bandwidth" });
  await expect(apply).toBeEnabled();
  await numberBox(page, "targetRangeM").fill("20");
  await apply.click();
  const applied = () => Number(new URLSearchParams(new URL(page.url()).hash).get("bandwidthHz"));
  const { optimumBandwidthHz } = evaluate({ targetRangeM: 20 });
  await expect.poll(() => applied() / optimumBandwidthHz).toBeCloseTo(1, 2);

  // The message about bad text must not move the button from under the press.
  await numberBox(page, "txPowerDbm").fill("5 kg");
  await page.locator('[data-parameter="bandwidthHz"]').getByRole("button").click();
  await expect.poll(applied).toBe(0);
  await expect(numberBox(page, "txPowerDbm")).toHaveAttribute("aria-invalid", "true");

  await page.emulateMedia({ reducedMotion: "reduce" });
  await follow(page, "view=waves&waves.source=pulse");
  await numberBox(page, "scene.bandwidthHz").fill("400 MHz");
  await page.getByRole("button", { name: "Cylinder", exact: true }).click();
  await expect(numberBox(page, "scene.bandwidthHz")).toHaveValue("400 MHz");
  await numberBox(page, "scene.bandwidthHz").fill("250 MHz");
  await page.getByRole("application", { name: "The scene, to draw in" }).click();
  await expect(numberBox(page, "scene.bandwidthHz")).toHaveValue("250 MHz");
});
