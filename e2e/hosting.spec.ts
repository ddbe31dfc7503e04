import { serve } from "./support/command.ts";
import { expect, expectResult, resultOf, test } from "./support/index.ts";

/** Uses each engine's worker, and checks that all that the page fetched lay under its address. */
async function expectWorksFrom(page, address) {
  const fetched = [];
  page.context().on("request", (request) => fetched.push(request.url()));

  await page.goto(`${address}#v=1&bandwidthHz=1e9`);
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(false);
  await expectResult(page, "pdc", 0.985071);
  expect(await resultOf(page, "simulatedPdc")).toBeCloseTo(0.985, 1);

  await page.goto(`${address}#v=1&view=waves`);
  const canvas = page.locator("canvas[data-field]");
  const firstPicture = await canvas.screenshot();
  await expect.poll(async () => firstPicture.equals(await canvas.screenshot())).toBe(false);

  expect(page.workers().length).toBeGreaterThan(0);
  expect(fetched.filter((url) => !url.startsWith(address) && !/^(blob|data):/.test(url))).toEqual(
    [],
  );
}

test("the page works from a sub-path of a plain static host", async ({ page, baseURL }) => {
  expect(new URL(baseURL).pathname).not.toBe("/");
  await expectWorksFrom(page, baseURL);
});

test("the page works from the command's own server", async ({ page }) => {
  const { link, stop } = await serve();
  try {
    await expectWorksFrom(page, link);
  } finally {
    stop();
  }
});

test("an old browser is told so, even if it cannot parse the page's script", async ({
  page,
  pageErrors,
}) => {
  const notice = page.getByText("This browser is too old");
  await page.route("**/assets/*.js", (route) =>
    route.fulfill({ contentType: "text/javascript", body: "?" }),
  );
  await page.goto("./");
  await expect(notice).toBeHidden();

  await page.addInitScript(() => delete HTMLElement.prototype.popover);
  await page.reload();
  await expect(notice).toBeVisible();
  await expect(notice).toContainText("Safari 17");
  // One syntax error for each load.
  expect(pageErrors.splice(0)).toHaveLength(2);
});

test("a tap outside closes a menu where the browser does not", async ({ page }) => {
  await page.goto("./");
  const menu = page.locator(":popover-open");
  // The browser's own dismissal ignores events that a script makes.
  const tap = (target) => target.dispatchEvent("pointerup", { pointerType: "touch" });
  for (const name of ["Save", "Share"]) {
    const button = page.getByRole("button", { name, exact: true }).first();
    await button.click();
    await tap(menu.getByRole("button").first());
    await tap(button);
    await expect(menu).toBeVisible();
    await tap(page.locator("main h2").first());
    await expect(menu).toHaveCount(0);
  }
});
