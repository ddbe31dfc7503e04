import { runCommand } from "./support/command.ts";
import { expect, expectResult, numberBox, open, test, typeInto } from "./support/index.ts";

const MARKUP = "<img src=x onerror=alert(1)>";

async function openMenu(page) {
  await page.getByRole("button", { name: "My scenarios" }).click();
  return page.getByRole("dialog", { name: "My scenarios" });
}

async function saveAs(menu, name) {
  await menu.getByLabel("Name for this scenario").fill(name);
  await menu.getByRole("button", { name: "Save", exact: true }).click();
}

test("a saved file gives the command the page's numbers, and opens again", async ({ page }) => {
  await open(page, "bandwidthHz=1e9");
  const menu = await openMenu(page);
  await menu.getByLabel("Name for this scenario").fill("Hall: 3");
  const saving = page.waitForEvent("download");
  await menu.getByRole("button", { name: "Save file" }).click();
  const download = await saving;
  expect(download.suggestedFilename()).toBe("Hall 3.json");
  const { pdc } = JSON.parse((await runCommand(["eval", await download.path()])).stdout);
  await expectResult(page, "pdc", pdc, 1e-12);

  await open(page, "targetRangeM=20");
  const bad = { name: "bad.json", mimeType: "text/plain", buffer: Buffer.from('{"lossDb": -1}') };
  await (await openMenu(page)).locator("[type=file]").setInputFiles(bad);
  await expect(page.getByRole("alert")).toContainText("lossDb is -1");
  await expect(numberBox(page, "targetRangeM")).toHaveValue(/^20/);

  await (await openMenu(page)).locator("[type=file]").setInputFiles(await download.path());
  await expectResult(page, "pdc", pdc, 1e-12);
  await expect(page).toHaveURL(/#v=1&bandwidthHz=1e9$/);
  await page.goBack();
  await expect(numberBox(page, "targetRangeM")).toHaveValue(/^20/);
});

test("two tabs share named scenarios, beside a damaged one", async ({ page, context }) => {
  await open(page);
  await page.evaluate(() => localStorage.setItem("clutterscope.scenario.Old", "{"));
  const other = await context.newPage();
  await open(other, "targetRangeM=20");
  const otherMenu = await openMenu(other);
  await saveAs(otherMenu, MARKUP);
  // A tab behind another gets few frames, which would slow every click.
  await page.bringToFront();
  const menu = await openMenu(page);
  await expect(menu).toContainText("could not be read");
  await saveAs(menu, "__proto__");
  await expect(menu.getByRole("listitem")).toHaveCount(3);

  await saveAs(menu, MARKUP);
  await menu.getByRole("button", { name: "Keep it" }).click();
  await menu.getByRole("button", { name: `Delete ${MARKUP}` }).click();
  await menu.getByRole("button", { name: "Undo" }).click();
  await menu.getByRole("button", { name: `Rename ${MARKUP}` }).click();
  await page.keyboard.type("Far");
  await page.keyboard.press("Enter");
  await expect(otherMenu.getByRole("button", { name: "Delete Far" })).toBeVisible();

  await menu.getByRole("button", { name: /^Far/ }).click();
  await expect(numberBox(page, "targetRangeM")).toHaveValue(/^20/);
  expect(await page.evaluate(() => localStorage.getItem("clutterscope.scenario.Old"))).toBe("{");
});

test("with storage blocked, a small phone's page works and says so", async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Denied", "SecurityError");
      },
    });
  });
  await open(page);
  await typeInto(page, "bandwidthHz", "1 GHz");
  await expectResult(page, "pdc", 0.985071);
  await page.setViewportSize({ width: 320, height: 640 });
  await page.getByRole("button", { name: "Use the dark theme" }).click();
  await expect(page.getByText("Your theme lasts only for this visit")).toBeVisible();
  const menu = await openMenu(page);
  await saveAs(menu, "Hall");
  await expect(menu.getByRole("alert")).toContainText("storage is blocked");
  const header = page.getByRole("banner");
  expect(await header.evaluate(({ scrollWidth }) => scrollWidth)).toBe(320);
});
