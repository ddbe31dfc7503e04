import { readFile, writeFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import AxeBuilder from "@axe-core/playwright";
import Papa from "papaparse";
import { runCommand } from "./support/command.ts";
import { expect, open, test, typeInto } from "./support/index.ts";

/** Chooses from a card's Save menu without scrolling to it, and gives the file. */
async function save(card, format) {
  const downloading = card.page().waitForEvent("download");
  await card.getByRole("button", { name: "Save", exact: true }).dispatchEvent("click");
  await card.getByRole("button", { name: format }).dispatchEvent("click");
  const download = await downloading;
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

function rowsOf({ bytes }) {
  return Papa.parse(bytes.toString(), { dynamicTyping: true, skipEmptyLines: true }).data;
}

/** Shows a saved SVG in a tab of its own, with no network. */
async function openAlone(context, { bytes }, testInfo) {
  const path = testInfo.outputPath("figure.svg");
  await writeFile(path, bytes);
  await context.setOffline(true);
  const tab = await context.newPage();
  await tab.goto(pathToFileURL(path).href);
  await expect(tab.locator("parsererror")).toHaveCount(0);
  return tab;
}

test.use({ colorScheme: "dark" });

test("a panel off the screen saves the library's numbers, and an SVG that stands alone", async ({
  page,
  context,
}, testInfo) => {
  const panel = page.locator('[data-figure="4f"]');
  await page.setViewportSize({ width: 1100, height: 500 });
  await open(page, "view=paper&paper.dots=on");
  await expect(panel).toHaveAttribute("aria-busy", "false");
  await typeInto(page, "thresholdRatio", "2");
  await expect(panel).not.toBeInViewport();

  await test.step("the CSV", async () => {
    const file = await save(panel, "CSV");
    const { stdout } = await runCommand(["figure", "4f", "--set", "thresholdRatio=2"]);
    const theory = JSON.parse(stdout).series.filter(({ kind }) => kind === "theory");
    const [header, ...rows] = rowsOf(file);
    expect(file.bytes.toString()).toMatch(/^\ufeffSeries,/);
    expect(header.slice(2, 4)).toEqual([
      "Clutter RCS σ_c (m^2)",
      "Detection coverage P_DC (probability)",
    ]);

    const saved = rows.filter((row) => row[1] === "line");
    const expected = theory.flatMap(({ scenario, points }) =>
      points.map(([x, y]) => [
        `α = ${scenario.weibullShape}`,
        expect.closeTo(x, 12),
        expect.closeTo(y, 12),
      ]),
    );
    expect(saved.map(([name, , x, y]) => [name, x, y])).toEqual(expected);

    const dots = rows.filter((row) => row[1] === "dot");
    expect(new Set(dots.map(([name]) => name)).size).toBe(theory.length);
    expect(dots.every(([, , , y, low, high]) => low < y && y < high)).toBe(true);
  });

  await test.step("the PNG", async () => {
    const { bytes } = await save(panel, "PNG");
    expect(bytes.toString("latin1", 1, 4)).toBe("PNG");
    expect(bytes.readUInt32BE(16)).toBeGreaterThan(2000);
  });

  await test.step("the SVG", async () => {
    const file = await save(panel, "SVG");
    expect(file.name).toBe("clutterscope-4f-clutter-rcs.svg");
    expect(file.bytes.toString()).not.toMatch(/var\(|class=|foreignObject|polyline/);
    const tab = await openAlone(context, file, testInfo);
    await expect(tab.locator("text", { hasText: "Detection coverage PDC" })).toHaveCSS(
      "fill",
      "rgb(22, 27, 36)",
    );
    await expect(tab.locator("text", { hasText: "α = 1.5" })).toBeVisible();
    // One face for the Latin letters and one for the Greek.
    const fonts = () => tab.evaluate(() => [...document.fonts].map(({ status }) => status));
    await expect.poll(fonts).toEqual(["loaded", "loaded"]);
  });
});

test("a pin's name stays text in the CSV, the table and the SVG", async ({
  page,
  context,
}, testInfo) => {
  const names = ["=1+1", "+x", "@a", '<b>&"_c'];
  const card = page.locator('[data-figure="compare"]');
  await open(page, "view=design");
  for (const name of names) {
    await card.getByRole("textbox", { name: "Name for the pin" }).fill(name);
    await page.keyboard.press("Enter");
  }

  const series = new Set(rowsOf(await save(card, "CSV")).map(([name]) => name));
  expect([...series]).toEqual(expect.arrayContaining(["'=1+1", "'+x", "'@a", '<b>&"_c']));

  await test.step("the table, by keyboard", async () => {
    const button = card.getByRole("button", { name: "Save", exact: true });
    await button.press("Enter");
    await card.getByRole("button", { name: "Show the data" }).press("Enter");
    const dialog = page.getByRole("dialog", { name: "Compare scenarios" });
    await expect(dialog.getByRole("cell", { name: "=1+1", exact: true }).first()).toBeAttached();
    const axe = new AxeBuilder({ page }).include("dialog[open]").exclude("tbody tr:nth-child(n+4)");
    expect((await axe.analyze()).violations).toEqual([]);
    await page.keyboard.press("Escape");
    await expect(dialog).toBeHidden();
    await expect(button).toBeFocused();
  });

  const tab = await openAlone(context, await save(card, "SVG"), testInfo);
  expect(await tab.locator("text").allTextContents()).toEqual(expect.arrayContaining(names));
});

test("a layout and a field save with their scale", async ({ page, context }, testInfo) => {
  await open(page, "clutterDensityPerM2=0.1");
  const layout = page.locator('[data-figure="1"]');
  const [header, ...rows] = rowsOf(await save(layout, "CSV"));
  expect(header.slice(0, 4)).toEqual(["x (m)", "y (m)", "RCS (m^2)", "In the cell"]);
  // The target is at 10 m, in a cell that is c / (2 × 100 MHz) deep.
  const inCell = ([x, y]) => Math.abs(Math.hypot(x, y) - 10) < 1.499 / 2;
  expect(rows.filter(inCell).length).toBeGreaterThan(0);
  expect(rows.filter((row) => row[3] === "yes")).toEqual(rows.filter(inCell));
  const drawing = await save(layout, "SVG");
  expect(drawing.bytes.toString()).not.toContain("non-scaling-stroke");

  await page.getByRole("link", { name: "Waves" }).click();
  await expect(page.locator('[data-result="simulatedTimeS"]')).not.toHaveAttribute(
    "data-value",
    "0",
  );
  const { bytes } = await save(page.locator("section:has(canvas[data-field])"), "PNG");
  expect(bytes.toString("latin1", 1, 4)).toBe("PNG");
  expect(bytes.readUInt32BE(16)).toBeGreaterThan(2400);

  const tab = await openAlone(context, drawing, testInfo);
  for (const words of ["x (m)", "y (m)", "Clutter in the cell"])
    await expect(tab.getByText(words, { exact: true })).toBeVisible();
});
