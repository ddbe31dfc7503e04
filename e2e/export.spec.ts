import { readFile, writeFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import AxeBuilder from "@axe-core/playwright";
import { Resvg } from "@resvg/resvg-js";
import Papa from "papaparse";
import { runCommand } from "./support/command.ts";
import { expect, follow, open, test, typeInto } from "./support/index.ts";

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
    await expect(tab.locator("text", { hasText: /^Your scenario: / })).toBeVisible();
    // One face for the Latin letters and one for the Greek.
    const fonts = () => tab.evaluate(() => [...document.fonts].map(({ status }) => status));
    await expect.poll(fonts).toEqual(["loaded", "loaded"]);
  });
});

test("a pin's name stays text in the CSV, the table and the SVG", async ({
  page,
  context,
}, testInfo) => {
  const names = ["=1+1", "+x", "@a long name that differs only at its end", '<b>&"_c'];
  const card = page.locator('[data-figure="compare"]');
  await open(page, "view=design&design.tab=compare");
  for (const name of names) {
    await card.getByRole("textbox", { name: "Name for the pin" }).fill(name);
    await page.keyboard.press("Enter");
  }

  await test.step("no pin hides another on the map", async () => {
    await page.getByRole("tab", { name: "Improve" }).click();
    await page.locator('[data-figure="map"]').scrollIntoViewIfNeeded();
    const markers = page.locator('[data-marker="pin"]');
    await expect(markers).toHaveCount(4);
    const widths = await markers.evaluateAll((all) => all.map((one) => one.getBBox().width));
    for (const index of [0, 1, 2]) expect(widths[index]).toBeGreaterThan(widths[index + 1] + 8);
    await page.getByRole("tab", { name: "Compare" }).click();
    await card.scrollIntoViewIfNeeded();
  });

  const series = new Set(rowsOf(await save(card, "CSV")).map(([name]) => name));
  expect([...series]).toEqual(expect.arrayContaining(["'=1+1", "'+x", `'${names[2]}`, '<b>&"_c']));

  const inLegend = card.locator("[role=img] + ul").getByText(names[2]);
  expect(await inLegend.evaluate((name) => name.scrollWidth - name.clientWidth)).toBe(0);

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
  const texts = await tab.locator("text").allTextContents();
  expect(texts).toEqual(expect.arrayContaining(names));
  expect(texts).not.toContain("Current");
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

/** The share of a picture's pixels that are not white, as a renderer that is no browser draws it. */
function inkedShare(svg) {
  const options = { background: "white", font: { loadSystemFonts: false } };
  const { pixels } = new Resvg(svg, options).render();
  let inked = 0;
  for (let at = 0; at < pixels.length; at += 4) if (pixels[at] < 245) inked++;
  return inked / (pixels.length / 4);
}

function expectPortable({ name, bytes }) {
  const svg = bytes.toString();
  const paints = [...svg.matchAll(/ (?:fill|stroke|[a-z-]*color)="([^"]*)"/g)].map(
    ([, paint]) => paint,
  );
  const isPlain = (paint) => /^(none|#[\da-f]+|rgb\(\d+, \d+, \d+\)|url\(#.+\))$/.test(paint);
  expect(
    paints.filter((paint) => !isPlain(paint)),
    name,
  ).toEqual([]);
  expect(inkedShare(svg), name).toBeGreaterThan(0.01);
  expect(/<title>(.*?)<\/title>/.exec(svg)[1], name).not.toContain("?");
}

test("every SVG that a view offers draws outside a browser, under a title that is no question", async ({
  page,
}, testInfo) => {
  const views = [
    "explore",
    "design",
    "site",
    "waves",
    "waves&waves.source=pulse",
    "waves&waves.mode=check",
    "paper",
  ];
  for (const view of views) {
    // A tall window makes every panel compute. Fig. 3's wave runs are too slow, and it draws as Fig. 4 does.
    await page.setViewportSize({ width: 1440, height: view === "paper" ? 500 : 3000 });
    await follow(page, `view=${view}`);
    const menus = page.locator('button[aria-label="Save"]:not([data-figure^="3"] *):visible');
    await expect(menus.first()).toBeVisible();
    for (const button of await menus.all()) {
      const menu = page.getByRole("dialog", { name: "Save this figure" });
      await button.dispatchEvent("click");
      await expect(menu.getByRole("button").first()).toBeVisible();
      const choices = await menu.getByRole("button", { name: "SVG" }).all();
      if (choices.length === 0) await page.keyboard.press("Escape");
      for (const [index, choice] of choices.entries()) {
        if (index > 0) await button.dispatchEvent("click");
        const [download] = await Promise.all([
          page.waitForEvent("download"),
          choice.dispatchEvent("click"),
        ]);
        const name = download.suggestedFilename();
        await download.saveAs(testInfo.outputPath(name));
        expectPortable({ name, bytes: await readFile(testInfo.outputPath(name)) });
      }
    }
  }
  const bandwidth = await readFile(testInfo.outputPath("clutterscope-4d-bandwidth.svg"), "utf8");
  expect(bandwidth).toContain("Held: ");
});
