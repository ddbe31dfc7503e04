// The main journeys in WebKit, Safari's engine. `npm run test:webkit` runs them.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { host } from "../support/static-host.js";
import { eventually, KEYS, startWebKit } from "./browser.js";

let site, page;

before(async () => {
  site = await host(process.env.E2E_PAGE_DIR ?? "dist/page");
  page = await startWebKit(site.address);
});

after(async () => {
  site?.stop();
  await page?.stop();
});

/** A journey starts from a link, must end with no alert on show, and leaves a screenshot. */
function journey(name, fragment, steps) {
  test(name, async () => {
    try {
      await page.open(fragment);
      await steps();
      const alerts = await page.run(() =>
        [...document.querySelectorAll("[role=alert]")].map((alert) => alert.textContent).join(""),
      );
      assert.equal(alerts, "");
    } finally {
      await page.screenshot(name);
    }
  });
}

const button = (name) => `//button[normalize-space()="${name}" or @aria-label="${name}"]`;
const textOf = (selector) => page.read(selector, (element) => element.textContent);
const boxOf = (selector) =>
  page.read(selector, (element) => element.getBoundingClientRect().toJSON());
const countOf = (selector) => page.run((all) => document.querySelectorAll(all).length, selector);
const resultOf = (key) =>
  page.read(`[data-result="${key}"]`, ({ dataset }) => Number(dataset.value));

function assertNear(actual, expected, tolerance) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not near ${expected}`);
}

const expectResult = (key, value, tolerance = 1e-6) =>
  eventually(async () => assertNear(await resultOf(key), value, tolerance));

async function settled() {
  await textOf("main h2");
  await eventually(async () => assert.equal(await countOf('[aria-busy="true"]'), 0));
}

async function pointAtMiddle(selector) {
  await page.read(selector, (element) => element.scrollIntoView({ block: "center" }));
  const { x, y, width, height } = await boxOf(selector);
  await page.pointAt({ x: x + width / 2, y: y + height / 2 });
}

journey("Explore computes a typed value, and keeps it over a reload", "", async () => {
  await settled();
  await page.fill('input[name="bandwidthHz"]', `1 GHz${KEYS.enter}`);
  await expectResult("pdc", 0.985071);
  await expectResult("simulatedPdc", 0.985, 0.05);
  await eventually(async () => assert.match(await page.run(() => location.hash), /bandwidthHz/));
  await page.reload();
  await expectResult("pdc", 0.985071);
});

journey("menus open and close", "", async () => {
  await settled();
  for (const name of ["Share", "Save"]) {
    await page.click(button(name));
    assert.ok((await boxOf(":popover-open button")).height > 0);
    await page.click("main h2");
    await eventually(async () => assert.equal(await countOf(":popover-open"), 0));
  }
});

journey("Paper draws its curves", "view=paper", async () => {
  await eventually(async () => assert.ok((await countOf(".recharts-surface path")) > 1));
});

journey("the wave solver runs", "view=waves", async () => {
  await eventually(async () => assert.ok((await resultOf("simulatedTimeS")) > 0));
});

journey("Design's map has a tip with a subscript", "view=design&design.tab=improve", async () => {
  await page.read('[data-figure="map"]', (map) => map.scrollIntoView());
  await textOf('[data-figure="map"][data-resolution]');
  await eventually(async () => {
    await pointAtMiddle('[data-figure="map"] [data-plot-area]');
    assert.equal(await countOf("[data-map-tip] sub"), 1);
  });
  // WebKit reports a positioned element's box rightly, and paints it elsewhere.
  const position = await page.read("[data-map-tip] sub", (sub) => getComputedStyle(sub).position);
  assert.equal(position, "static");
});

journey("Site measures a dropped survey", "view=site", async () => {
  await resultOf("density");
  // 21 by 21 trees, 2 m apart.
  const rows = Array.from({ length: 21 ** 2 }, (_, i) => [2 * (i % 21), 2 * Math.floor(i / 21)]);
  await page.run(
    (text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], "orchard.csv"));
      const drop = new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true });
      document.querySelector("main").dispatchEvent(drop);
    },
    ["x,y", ...rows].join("\n"),
  );
  await expectResult("density", 21 ** 2 / 40 ** 2);
  assert.ok((await boxOf("main canvas")).width > 0);
});

journey("Present fills the window, and a tip reads its tick", "view=learn&step=5", async () => {
  await page.click(button("Present"));
  await page.type(button("Next step"), KEYS.pageDown);
  await settled();
  const screen = await page.run(() => ({ width: innerWidth, height: innerHeight }));
  const slide = await boxOf("main");
  assertNear(slide.width, screen.width, 2);
  assertNear(slide.height, screen.height, 2);
  assertNear((await boxOf(".recharts-surface")).width, (await boxOf(".recharts-wrapper")).width, 2);

  const tick = await boxOf(
    '//*[local-name()="text" and starts-with(., "100") and contains(., "MHz")]',
  );
  const plot = await boxOf("[data-plot-area]");
  await page.pointAt({ x: tick.x + tick.width / 2, y: plot.y + plot.height / 2 });
  const tip = await textOf("foreignObject span");
  // The tip snaps to the nearest computed point.
  assert.match(tip, /MHz/);
  assertNear(parseFloat(tip), 100, 10);
});
