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
