import { expect, expectResult, open, test, typeInto } from "./support/index.ts";

const AT_50_M = "targetRangeM=50";
const PDC_AT_50_M = 0.46602;
const DEFAULT_PDC = 0.868172;

test.use({ contextOptions: { reducedMotion: "reduce" } });

const expectIdle = (page) => expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
const alertOf = (page, words) => page.getByRole("alert").filter({ hasText: words }).first();

/** Runs some code in each worker before its own. */
function prependToWorkers(context, code) {
  return context.route(/\/(tasks|live-field)-[\w-]+\.js$/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: code + (await response.text()) });
  });
}

for (const [how, death] of [
  ["closes itself", "close()"],
  ["throws", "setTimeout(() => { throw new Error('Out of memory.'); })"],
]) {
  test(`a worker that ${how} in mid-job is reported, and its work is redone`, async ({ page }) => {
    await open(page);
    await expectResult(page, "simulatedPdc", DEFAULT_PDC, 2e-3);
    for (const worker of page.workers())
      await worker.evaluate(`postMessage = () => ${death}; undefined`);

    await typeInto(page, "targetRangeM", "50");
    await expectResult(page, "pdc", PDC_AT_50_M);
    await expectResult(page, "simulatedPdc", PDC_AT_50_M, 2e-3);
    await expect(page.getByRole("status").filter({ hasText: "was restarted" })).toBeVisible();
    await expect(page.getByRole("alert")).toHaveCount(0);
  });
}

test("with no worker at all, every view says so and rests, and one click mends it", async ({
  page,
  context,
}) => {
  await prependToWorkers(context, "throw new Error('No script.');");
  for (const view of [
    "view=waves",
    "view=waves&waves.mode=check",
    "view=site",
    "view=learn",
    "view=design&design.report=on",
    "view=design",
    "embed=4a",
    "view=paper",
    AT_50_M,
  ]) {
    await test.step(view, async () => {
      await open(page, view);
      await expect(alertOf(page, "No script.")).toBeVisible();
      await expectIdle(page);
    });
  }

  await context.unrouteAll({ behavior: "wait" });
  await page.getByRole("button", { name: "Try again" }).first().click();
  await expectResult(page, "pdc", PDC_AT_50_M);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a task's script and a view's are fetched again after they failed", async ({
  page,
  context,
  pageErrors,
}) => {
  await context.route(/\/(formulas|paper-view)-/, (route) => route.abort());
  await open(page, AT_50_M);
  await expect(alertOf(page, "Some results are missing")).toBeVisible();
  await expectIdle(page);
  await page.getByRole("link", { name: "Paper" }).click();
  await expect(alertOf(page, "could not be shown")).toBeVisible();

  await context.unrouteAll({ behavior: "wait" });
  await page.getByRole("link", { name: "Explore" }).click();
  await expectResult(page, "pdc", PDC_AT_50_M);
  await expectResult(page, "simulatedPdc", PDC_AT_50_M, 2e-3);
  await page.getByRole("link", { name: "Paper" }).click();
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(page.locator('[data-figure="4a"]')).toBeVisible();
  await expectResult(page, "pdc", PDC_AT_50_M);
  for (const error of pageErrors.splice(0)) expect(error).toMatch(/Failed to (fetch|load)/);
});

test("a panel that throws outside its card takes only itself down", async ({
  page,
  pageErrors,
}) => {
  // Most panels ask whether they are on the screen, and only they do so with a margin.
  await page.addInitScript(() => {
    window.IntersectionObserver = class extends IntersectionObserver {
      constructor(callback, options) {
        if (options?.rootMargin && !window.mended) throw new Error("A broken panel.");
        super(callback, options);
      }
    };
  });
  await open(page, `view=design&${AT_50_M}`);
  await expect(alertOf(page, "A broken panel.")).toBeVisible();
  await expectResult(page, "pdc", PDC_AT_50_M);

  await page.evaluate(() => (window.mended = true));
  await typeInto(page, "targetRangeM", "10");
  await expectResult(page, "pdc", DEFAULT_PDC);
  await expect(page.getByRole("alert")).toHaveCount(0);
  for (const error of pageErrors.splice(0)) expect(error).toContain("A broken panel.");
});

test("without WebAssembly, each wave feature says why, and the rest works", async ({
  page,
  context,
}) => {
  await prependToWorkers(context, "delete self.WebAssembly;");
  for (const view of [
    "view=waves",
    "view=waves&waves.source=pulse",
    "view=waves&waves.mode=check",
    "view=learn&step=8",
    "embed=3a",
  ]) {
    await test.step(view, async () => {
      await open(page, view);
      await expect(alertOf(page, "needs WebAssembly with SIMD")).toBeVisible();
      await expectIdle(page);
    });
  }
  await open(page, AT_50_M);
  await expectResult(page, "pdc", PDC_AT_50_M);
  await expectResult(page, "simulatedPdc", PDC_AT_50_M, 2e-3);
});
