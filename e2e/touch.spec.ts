import { expect, follow, numberBox, open, slider, test } from "./support/index.ts";

test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

/** Draws a real finger through each shift from a place. Its clock is its own, so no load makes it rest. */
async function stroke(page, [x, y], shifts, restS = 0) {
  const session = await page.context().newCDPSession(page);
  let timestamp = Date.now() / 1000;
  const send = (type, touchPoints) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints, timestamp: (timestamp += 0.02) });
  await send("touchStart", [{ x, y }]);
  timestamp += restS;
  for (const [right, down] of shifts) await send("touchMove", [{ x: x + right, y: y + down }]);
  // A finger that stops before it lifts starts no fling.
  timestamp += 0.3;
  await send("touchEnd", []);
  await session.detach();
}

const line = (right, down) => [0.1, 0.4, 0.7, 1].map((share) => [share * right, share * down]);
const UP = line(6, -60);
const scrolled = (page) => page.evaluate(() => scrollY);

async function placeOn(locator, across = 0.5, down = 0.5) {
  await locator.evaluate((element) => element.scrollIntoView({ block: "center" }));
  const { x, y, width, height } = await locator.boundingBox();
  return [x + across * width, y + down * height];
}

async function expectSwipeScrolls(page, place) {
  const before = await scrolled(page);
  await stroke(page, place, UP);
  await expect.poll(() => scrolled(page)).toBeGreaterThan(before);
}

test("a swipe scrolls past sliders and handles, which a tap or a sideways move takes", async ({
  page,
}) => {
  await open(page);
  const range = numberBox(page, "targetRangeM");
  const target = page.getByRole("slider", { name: "Target in the scene" });
  await expectSwipeScrolls(page, await placeOn(target));
  await expect(target).toHaveAttribute("aria-valuenow", "10");

  await page.getByRole("button", { name: "Parameters" }).tap();
  const track = slider(page, "targetRangeM");
  const place = await placeOn(track, 0.8);
  await stroke(page, place, UP);
  await expect.poll(async () => (await track.boundingBox()).y).toBeLessThan(place[1] - 30);
  await expect(range).toHaveValue("10 m");
  await expect(range).toHaveCSS("font-size", "16px");

  await page.touchscreen.tap(...(await placeOn(track, 0.8)));
  await expect(range).not.toHaveValue("10 m");
  await stroke(page, await placeOn(track, 0.8), line(-300, 10));
  await expect(range).toHaveValue("3 m");

  await page.getByRole("button", { name: "Parameters" }).tap();
  await stroke(page, await placeOn(target), line(60, 5));
  await expect(target).not.toHaveAttribute("aria-valuenow", "3");

  await follow(page, "view=site");
  const edge = page.getByRole("slider", { name: "Top edge of the window" });
  const top = await edge.getAttribute("aria-valuenow");
  await stroke(page, await placeOn(edge), line(0, 60));
  await expect(edge).toHaveAttribute("aria-valuenow", top);
  await stroke(page, await placeOn(edge), line(0, 60), 0.5);
  await expect(edge).not.toHaveAttribute("aria-valuenow", top);
});

test("a swipe scrolls past a scatterer, and a tap keeps what was typed for it", async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, "view=waves");
  const button = (name) => page.getByRole("button", { name, exact: true });
  const field = page.getByRole("application", { name: "The scene, to draw in" });
  const bodies = page.locator("[data-scatterers]");
  await button("Parameters").tap();
  await button("Empty").tap();
  await button("Parameters").tap();
  await button("Cylinder").tap();
  await page.touchscreen.tap(...(await placeOn(field, 0.75)));
  await button("Select").tap();
  const placed = await bodies.getAttribute("d");
  expect(placed).not.toBe("");

  await expectSwipeScrolls(page, await placeOn(field, 0.75));
  await expect(bodies).toHaveAttribute("d", placed);

  await page.touchscreen.tap(...(await placeOn(field, 0.75)));
  await stroke(page, await placeOn(field, 0.75), line(0, -90));
  await expect(bodies).not.toHaveAttribute("d", placed);

  const moved = await bodies.getAttribute("d");
  await button("Parameters").tap();
  await numberBox(page, "selected.size").fill("0.4");
  await page.touchscreen.tap(...(await placeOn(field, 0.2, 0.2)));
  await expect(numberBox(page, "selected.size")).toHaveCount(0);
  await expect(bodies).not.toHaveAttribute("d", moved);
});

test("a finger draws a fence corner by corner, and finishes it with the button", async ({
  page,
}) => {
  await open(page, "view=site&site.sample=random");
  const button = (name) => page.getByRole("button", { name, exact: true });
  const site = page.getByRole("application", { name: "The site, to draw on" });
  await button("Line to watch").tap();
  for (const [across, down] of [
    [0.2, 0.7],
    [0.8, 0.7],
    [0.8, 0.3],
  ])
    await page.touchscreen.tap(...(await placeOn(site, across, down)));
  await button("Finish").tap();
  await expect(page.locator("[data-zone]")).toHaveAttribute("d", /^M[^L]+L[^L]+L[^LZ]+$/);
  await expectSwipeScrolls(page, await placeOn(site, 0.3, 0.4));
  await button("Undo").tap();
  await expect(page.locator("[data-zone]")).toHaveAttribute("d", "");
});
