import { expect, expectResult, open, resultOf, slider, test } from "./support/index.ts";

/** Free space settles at once, which leaves the cores to the tests that are not about H(r). */
const EMPTY = "view=waves&waves.density=0";
const STEP_S = 0.7e-10;

const button = (page, name) => page.getByRole("button", { name, exact: true });
const field = (page) => page.locator(':not([aria-busy="true"]) > * > canvas[data-field]');
const timeOf = (page) => resultOf(page, "simulatedTimeS");

/** A digest of the canvas's pixels, once it shows the current scene. */
function picture(page) {
  return field(page).evaluate(async (canvas) => {
    const bytes = new TextEncoder().encode(canvas.toDataURL());
    return new Uint8Array(await crypto.subtle.digest("SHA-1", bytes)).join();
  });
}

/** The picture, once it is the same a quarter of a second later. A playing field never is. */
async function stillPicture(page) {
  let still;
  await expect(async () => {
    still = await picture(page);
    await page.waitForTimeout(250);
    expect(await picture(page)).toBe(still);
  }).toPass({ timeout: 30_000 });
  return still;
}

async function expectChange(page, before) {
  await expect.poll(() => picture(page)).not.toBe(before);
}

test("the field plays, pauses, steps and restarts, and stops when the view is left", async ({
  page,
}) => {
  await open(page, EMPTY);
  await expectChange(page, await picture(page));
  await expectChange(page, await picture(page));
  await expect(field(page)).toBeInViewport({ ratio: 1 });
  await expect(button(page, "Pause")).toBeInViewport({ ratio: 1 });

  await button(page, "Pause").click();
  const paused = await stillPicture(page);
  const pausedAt = await timeOf(page);
  await button(page, "Step").click();
  await expectChange(page, paused);
  await expectResult(page, "simulatedTimeS", pausedAt + STEP_S, STEP_S / 100);

  await button(page, "Restart").click();
  await expectResult(page, "simulatedTimeS", 0, 0);
  await button(page, "Play").click();
  await expect.poll(() => timeOf(page)).toBeGreaterThan(0);
  await expectResult(page, "fittedExponent", 1);

  const liveWorkers = () => page.workers().filter((worker) => worker.url().includes("live-field"));
  expect(liveWorkers()).toHaveLength(1);
  await page.evaluate(() => (location.hash = "view=explore"));
  await expect.poll(liveWorkers).toHaveLength(0);
});

test("with reduced motion the field waits, and follows the controls and the link", async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, EMPTY);
  const empty = await stillPicture(page);
  await expect(button(page, "Play")).toBeVisible();
  const timeToCornerS = (10 * Math.SQRT2) / 299_792_458;
  expect(await timeOf(page)).toBeGreaterThan(timeToCornerS);

  await slider(page, "waves.density").click({ position: { x: 40, y: 10 } });
  await expect(page).toHaveURL(/waves\.density=0\.0\d/);
  await expect(page.locator("[data-scatterers]")).toHaveAttribute("d", /^M/);
  await expectChange(page, empty);

  const firstDraw = await stillPicture(page);
  await button(page, "Draw again").click();
  await expectChange(page, firstDraw);

  const secondDraw = await stillPicture(page);
  await page.getByRole("radio", { name: "Magnitude" }).check();
  await expectChange(page, secondDraw);
  await expect(page).toHaveURL(/waves\.display=magnitude/);
});

test("the paper's scene gives a q near 1, with a warning about its grid", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, "view=waves");
  await expect(page.getByRole("status").filter({ hasText: "3.75 cells" })).toBeVisible();
  await expectResult(page, "fittedExponent", 1, 0.15);
  expect(await resultOf(page, "fittedExponent")).not.toBeCloseTo(1, 6);
  await expect(page.getByText("The widest gap is at")).toBeVisible();
});

test("a field whose worker cannot start says so, and starts when asked again", async ({ page }) => {
  const script = "**/live-field*.js";
  await page.route(script, (route) =>
    route.fulfill({ contentType: "text/javascript", body: 'throw new Error("No kernel.");' }),
  );
  await open(page, EMPTY);
  await expect(page.getByRole("alert")).toContainText("The live field stopped");

  await page.unroute(script);
  await button(page, "Try again").click();
  await expect.poll(() => timeOf(page)).toBeGreaterThan(0);
  await expect(page.getByRole("alert")).toHaveCount(0);
});
