import { expect, expectResult, follow, open, resultOf, test, typeInto } from "./support/index.ts";

const FOREST = "UHF radar, walker in a pine forest";

const showTab = (page, name) => page.getByRole("tab", { name }).click();
const cardOf = (page, id) => page.locator(`[data-figure="${id}"]`);
const verdictOf = (page) =>
  page
    .getByRole("region", { name: "The requirement" })
    .locator('[data-verdict][data-stale="false"]');

test("a forest radar is sized, pinned beside the original and shared", async ({
  page,
  context,
}) => {
  const verdict = verdictOf(page);
  const compare = cardOf(page, "compare");
  const solve = cardOf(page, "solve");

  await test.step("load the preset, and move the target past its greatest range", async () => {
    await open(page, "view=design");
    await page.getByRole("button", { name: "Presets" }).click();
    await page.getByRole("button", { name: FOREST }).click();
    await expect(page.getByRole("main")).toContainText("Walls and multipath are not modelled");
    await expect(verdict).toHaveText("Passes");
    await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
    await typeInto(page, "targetRangeM", String(1.1 * (await resultOf(page, "greatestRangeM"))));
    await expect(verdict).toHaveText("Fails");
    await expect.poll(() => resultOf(page, "marginDb")).toBeLessThan(0);
  });

  await test.step("pin it", async () => {
    await showTab(page, "Compare");
    await compare.getByRole("button", { name: "Pin", exact: true }).click();
  });

  await test.step("solve for the range, and apply it", async () => {
    await showTab(page, "Improve");
    await solve.getByRole("button", { name: /^Apply .*m$/ }).press("Enter");
    await expect(verdict).toHaveText("Passes");
    await expectResult(page, "pd", 0.905, 0.005);
  });

  await test.step("pin the new design by keyboard", async () => {
    await page.getByRole("tab", { name: "Improve" }).press("End");
    await compare.getByRole("textbox", { name: "Name for the pin" }).fill("<b>Nearer_in</b>");
    await page.keyboard.press("Enter");
    await expect(page).toHaveURL(/pins=/);
  });

  await test.step("a colleague sees the same", async () => {
    await page.getByRole("button", { name: "Share" }).click();
    const link = await page.getByRole("dialog").getByRole("textbox").first().inputValue();
    const other = await context.newPage();
    await other.goto(link);
    await expectResult(other, "pd", await resultOf(page, "pd"), 1e-12);
    const table = other.getByRole("table", { name: "What differs" });
    await expect(table.getByRole("columnheader")).toContainText(["Current", "<b>Nearer_in</b>"]);
    await expect(table.locator("[data-verdict]")).toHaveText(["Passes", "Fails", "Passes"]);

    // A link that names no tab opens on the cards that it sets up.
    await other.goto(link.replace("design.tab=compare", "design.x=txPowerDbm"));
    await expect(cardOf(other, "map")).toBeVisible();
    await expect(table).toBeVisible();
  });
});

test("a pass on P_DC never stands alone, and false alarms can fail a design", async ({ page }) => {
  const verdict = verdictOf(page);
  await open(page, "view=design&requiredPdc=0.8&design.solve=txPowerDbm");
  await expect(verdict).toHaveText(["PDC passes", "PD fails"]);
  await expect(cardOf(page, "solve")).toBeVisible();
  expect(await resultOf(page, "pd")).toBeLessThan(1e-4);

  await page.getByRole("button", { name: /^Suppress by/ }).click();
  await expectResult(page, "pd", 0.905, 0.005);
  await page.getByRole("button", { name: /^Judge by P/ }).click();
  await expect(verdict).toHaveText("Passes");
  await expectResult(page, "simulatedPd", await resultOf(page, "pd"), 0.005);

  await showTab(page, "Range");
  await expect(cardOf(page, "solve")).toHaveCount(0);
  await cardOf(page, "budget").scrollIntoViewIfNeeded();
  await expectResult(page, "eirpDbm", 30);
  await expectResult(page, "requiredSnrDb", 21.144, 1e-3);
  await expect(cardOf(page, "budget")).toContainText(/\+40\.4.dB.*SNR required\+21\.1.dB/);

  await follow(page, "view=design&metric=pd&detector=osCfar&requiredPd=0.5");
  await expect(verdict).toHaveText("Fails on false alarms");
  expect(await resultOf(page, "pd")).toBeGreaterThan(0.5);

  await follow(page, "view=design&design.solve=txPowerDbm");
  await cardOf(page, "solve").scrollIntoViewIfNeeded();
  await expect(cardOf(page, "solve")).toContainText(/clutter caps it at 0\.8[67]/i);
});

test("our additions stay folded away until they are used", async ({ page }) => {
  await open(page, "noiseFigureDb=6");
  await expect(page.locator('input[name="noiseFigureDb"]')).toBeVisible();
  await expect(page.locator('input[name="txGainDbi"]')).toBeHidden();
  await page.getByRole("button", { name: /^Radar: .* beyond the paper/ }).click();
  await typeInto(page, "txGainDbi", "10");
  await expectResult(page, "snrDb", 44.388, 1e-3);
});

test("a radar that is dragged up its mast looks over the furniture", async ({ page }) => {
  const room = "clutterDensityPerM2=0.3&clutterWidthM=0.5&clutterHeightM=1.4&farFieldM=0.3";
  const mount = "targetRangeM=6&targetHeightM=1&radarHeightM=1";
  await open(page, `view=design&design.tab=mount&${room}&${mount}`);
  const side = cardOf(page, "side-view");
  await expect(side).toContainText("can block the path from 30 cm to 5.5 m");

  const radar = side.getByRole("slider", { name: "Radar on its mast" });
  await radar.hover();
  await page.mouse.down();
  await page.mouse.move(0, 0, { steps: 3 });
  await page.mouse.up();
  await expect(page).toHaveURL(/radarHeightM=5(&|$)/);
  // The path comes down to 1.4 m at nine tenths of its 4.47 m, too near the target for a blocker.
  await expect(side).toContainText("No clutter can block the path");
});
