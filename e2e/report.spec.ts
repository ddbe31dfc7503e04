import { expect, expectResult, open, test, typeInto } from "./support/index.ts";

const TITLE = "Hall_3 <b>review</b>";

async function pageCount(page, format) {
  const pdf = await page.pdf({ format });
  return pdf.toString("latin1").match(/\/Type \/Page\b/g).length;
}

test("the report prints whole, in light colours, on two pages", async ({ page, baseURL }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize({ width: 900, height: 500 });
  await page.addInitScript(() => {
    window.print = () => {
      const count = (selector) => document.querySelectorAll(selector).length;
      window.printed = { busy: count("[aria-busy=true]"), charts: count(".recharts-surface") };
    };
  });
  await open(page, "bandwidthHz=1e9");
  await page.getByRole("button", { name: "My scenarios" }).click();
  await page.getByRole("button", { name: "Report" }).click();
  await page.getByRole("button", { name: "Print" }).click();
  await expect.poll(() => page.evaluate(() => window.printed)).toEqual({ busy: 0, charts: 2 });
  await expect(page).toHaveURL(/design\.report=on/);

  const report = page.getByRole("article", { name: "Report" });
  await page.getByLabel("Title of the report").fill(TITLE);
  await expect(report.getByRole("heading", { level: 2 })).toHaveText(TITLE);
  await expectResult(page, "pdc", 0.985071);
  await expect(report).toContainText("Walls and multipath are not modelled");
  await expect(report).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await expect(report.getByRole("link")).toHaveText(`${baseURL}#v=1&view=design&bandwidthHz=1e9`);
  await expect(report.getByRole("img", { name: "QR code" })).toBeVisible();
  expect([await pageCount(page, "A4"), await pageCount(page, "Letter")]).toEqual([2, 2]);

  await test.step("once a job fails, it does not print", async () => {
    // Nothing holds this lock, so the page learns at once that each new worker is gone.
    const body = "postMessage({ lock: 'unheld' }); close()";
    await page.route(/\/tasks-[\w-]+\.js$/, (route) =>
      route.fulfill({ contentType: "text/javascript", body }),
    );
    for (const worker of page.workers())
      await worker.evaluate("postMessage = () => close(); undefined");
    await page.goto("./#v=1&view=design&design.report=on&bandwidthHz=2e9");
    await expect(page.getByRole("button", { name: "Print" })).toBeDisabled();
    await page.emulateMedia({ media: "print" });
    await expect(report).toBeHidden();
    await expect(page.getByText("so it cannot be printed")).toBeVisible();
    await page.emulateMedia({ media: null });
  });

  await page.getByRole("link", { name: "Design", exact: true }).click();
  await expect(report).toHaveCount(0);
});

test("a view prints its panels up to date, or says that they are not", async ({ page }) => {
  await page.setViewportSize({ width: 1100, height: 500 });
  await page.addInitScript(() => {
    window.print = () => {
      const behind = document.querySelectorAll("[aria-busy=true], [data-stale=true]");
      window.printed = { behind: behind.length };
    };
  });
  await open(page, "view=design");
  await typeInto(page, "targetRangeM", "20");
  const budget = page.locator('[data-figure="budget"]');
  const printedNote = () => budget.evaluate((card) => getComputedStyle(card, "::before").content);
  await page.emulateMedia({ media: "print" });
  expect(await printedNote()).toContain("Not up to date");
  await page.emulateMedia({ media: null });

  await page.keyboard.press("Control+p");
  await expect.poll(() => page.evaluate(() => window.printed)).toEqual({ behind: 0 });
  await page.emulateMedia({ media: "print" });
  expect(await printedNote()).toBe("none");
});
