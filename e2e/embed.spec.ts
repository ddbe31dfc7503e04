import { once } from "node:events";
import { createServer } from "node:http";
import { expect, open, slider, test, typeInto } from "./support/index.ts";

/** A course page on another origin. It shows whatever HTML the test gives it. */
const withCoursePage = test.extend({
  showInCourse: async ({ context }, use) => {
    let body = "";
    const server = createServer((_request, response) => {
      response.setHeader("Content-Type", "text/html; charset=utf-8");
      response.end(`<!doctype html><title>Radar 101</title><body style="margin:0">${body}`);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    await use(async (html) => {
      body = html;
      const course = await context.newPage();
      await course.goto(`http://127.0.0.1:${server.address().port}/`);
      return course;
    });
    server.close();
    server.closeAllConnections();
  },
});

function denyStorageInFrames() {
  if (window === window.top) return;
  const deny = () => {
    throw new DOMException("Denied", "SecurityError");
  };
  for (const name of ["localStorage", "sessionStorage", "indexedDB", "caches"])
    Object.defineProperty(window, name, { get: deny });
  Object.defineProperty(navigator, "serviceWorker", { get: deny });
}

withCoursePage("Share's snippet works in another page", async ({ page, context, showInCourse }) => {
  await context.addInitScript(denyStorageInFrames);
  await open(page, "targetRangeM=20");
  await page.getByRole("button", { name: "Share" }).click();
  await page.getByRole("combobox", { name: "Figure" }).selectOption("4d");
  await page.getByText("Sliders:").click();
  await page.getByRole("checkbox", { name: "Clutter density" }).uncheck();
  await page.getByRole("checkbox", { name: "Noise temperature" }).check();
  const course = await showInCourse(await page.getByLabel("Snippet").inputValue());

  const frame = course.frameLocator("iframe");
  const figure = frame.locator('[data-figure="4d"][aria-busy="false"]');
  await expect(figure).toBeVisible();
  await expect(frame.locator("[data-figure]")).toHaveCount(1);
  await expect(frame.getByRole("navigation")).toHaveCount(0);
  await expect(frame.getByRole("slider")).toHaveCount(2);

  // The panel holds the noise temperature, until it is given a slider.
  const plot = figure.getByRole("img").first();
  const entries = await course.evaluate(() => history.length);
  await slider(frame, "targetRangeM").press("ArrowRight");
  await typeInto(frame, "targetRangeM", "30");
  await expect.poll(() => course.frames()[1].url()).toContain("targetRangeM=30");
  const before = await plot.innerHTML();
  await typeInto(frame, "noiseTempK", "3000");
  await expect.poll(() => plot.innerHTML()).not.toBe(before);
  await expect.poll(() => course.frames()[1].url()).toContain("noiseTempK=3000");
  expect(await course.evaluate(() => history.length)).toBe(entries);

  const overflow = (root) => [
    root.scrollWidth - root.clientWidth,
    root.scrollHeight - root.clientHeight,
  ];
  for (const width of [320, 640, 900]) {
    await course.setViewportSize({ width, height: 900 });
    await expect.poll(() => frame.locator("html").evaluate(overflow)).toEqual([0, 0]);
  }

  const opening = context.waitForEvent("page");
  await frame.getByRole("link", { name: "Open in Clutterscope" }).click();
  const whole = await opening;
  await expect(whole.getByRole("link", { name: "Paper", exact: true })).toHaveAttribute(
    "aria-current",
    "page",
  );
  await expect(whole.locator('input[name="targetRangeM"]')).toHaveValue(/^30/);
});

test("a figure's name is enough, and a bad one gets a notice", async ({ page }) => {
  await open(page, "v=1&embed=4a");
  await expect(page.locator('[data-figure="4a"][aria-busy="false"]')).toBeVisible();
  const place = await slider(page, "bandwidthHz").boundingBox();
  await typeInto(page, "bandwidthHz", "3 GHz");
  await expect(page.getByRole("status").filter({ hasText: "carrier" })).toBeVisible();
  expect((await slider(page, "bandwidthHz").boundingBox()).y).toBe(place.y);

  await open(page, "v=1&embed=5c,txPowerDbm,targetRcsM2&txGainDbi=10");
  await expect(page.getByText("These curves use our additions")).toBeVisible();
  await expect(page.getByRole("slider")).toHaveCount(1);

  await open(page, "v=1&embed=3a,targetRangeM");
  await expect(page.getByText(/cover only 4\sm to 9\sm/)).toBeVisible();

  await open(page, "v=1&embed=9z");
  await expect(page.getByRole("status").filter({ hasText: 'embed is "9z"' })).toBeVisible();
  await expect(page.getByRole("navigation", { name: "Views" })).toBeVisible();
});
