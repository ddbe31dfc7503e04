import {
  expect,
  expectResult,
  numberBox,
  open,
  resultOf,
  test,
  typeInto,
} from "./support/index.ts";

const FOREST = "UHF radar, walker in a pine forest";
const FOREST_PDC = 0.842659978254;

test("a forest radar is sized, pinned beside the original and shared", async ({
  page,
  context,
}) => {
  const verdict = page.locator('[data-verdict][data-stale="false"]');
  const compare = page.locator('[data-figure="compare"]');
  const solve = page.locator('[data-figure="solve"]');

  await test.step("load the preset and ask for 0.9", async () => {
    await open(page, "requiredPdc=0.8");
    await page.getByRole("link", { name: "Design" }).click();
    await page.getByRole("button", { name: "Presets" }).click();
    await page.getByRole("button", { name: FOREST }).click();
    await expectResult(page, "pdc", FOREST_PDC, 1e-5);
    await expect(page.getByRole("main")).toContainText("Walls and multipath are not modelled");
    await expect(verdict).toHaveText("Passes");
    await typeInto(page, "requiredPdc", "90 %");
    await expect(verdict).toHaveText("Fails");
    expect(await resultOf(page, "marginDb")).toBeLessThan(0);
    expect(await resultOf(page, "pd")).not.toBeCloseTo(FOREST_PDC, 2);
  });

  await test.step("pin the original", async () => {
    await compare.getByRole("button", { name: "Pin", exact: true }).click();
  });

  await test.step("solve for suppression, and apply it", async () => {
    await solve.getByRole("button", { name: "Suppression", exact: true }).click();
    await expect(solve).toHaveAttribute("aria-busy", "false");
    await solve.getByRole("button", { name: /^Apply .*dB/ }).press("Enter");
    await expect(verdict).toHaveText("Passes");
    await expectResult(page, "pdc", 0.901, 0.001);
    const suppression = await numberBox(page, "clutterSuppressionDb").inputValue();
    expect(Number.parseFloat(suppression)).toBeGreaterThan(35);
  });

  await test.step("pin the new design by keyboard", async () => {
    await compare.getByRole("textbox", { name: "Name for the pin" }).fill("<b>More_MTI</b>");
    await page.keyboard.press("Enter");
    await expect(page).toHaveURL(/pins=/);
  });

  await test.step("a colleague sees the same", async () => {
    await page.getByRole("button", { name: "Share" }).click();
    const link = await page.getByRole("dialog").getByRole("textbox").first().inputValue();
    const other = await context.newPage();
    await other.goto(link);
    await expectResult(other, "pdc", await resultOf(page, "pdc"), 1e-12);
    const table = other.getByRole("table", { name: "What differs" });
    await table.scrollIntoViewIfNeeded();
    await expect(table.getByRole("columnheader")).toContainText([FOREST, "<b>More_MTI</b>"]);
    await expect(table.getByRole("row", { name: /Coverage/ })).toContainText(/0\.843.*Fails/);
    await expect(table.getByRole("row", { name: /Suppression/ })).toContainText(/35.dB/);
  });
});

test("the default design explains what it cannot reach", async ({ page }) => {
  await open(page, "view=design&design.solve=txPowerDbm");
  await expect(page.locator('[data-figure="solve"]')).toContainText(/clutter caps it at 0\.8[67]/i);
  expect(await resultOf(page, "pd")).toBeLessThan(1e-4);

  await page.getByRole("button", { name: /^Suppress by/ }).click();
  await expectResult(page, "pd", 0.905, 0.005);

  await page.locator('[data-figure="budget"]').scrollIntoViewIfNeeded();
  await expectResult(page, "eirpDbm", 30);
  await expect(page.locator('[data-figure="budget"]')).toContainText(/\+40\.4.dB/);
});

test("our additions stay folded away until they are used", async ({ page }) => {
  await open(page, "noiseFigureDb=6");
  await expect(page.locator('input[name="noiseFigureDb"]')).toBeVisible();
  await expect(page.locator('input[name="txGainDbi"]')).toBeHidden();
  await page.getByRole("button", { name: /^Radar: .* beyond the paper/ }).click();
  await typeInto(page, "txGainDbi", "10");
  await expectResult(page, "snrDb", 44.388, 1e-3);
});
