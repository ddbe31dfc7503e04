import { expect, expectResult, open, test } from "./support/index.ts";

const settledScene = (page) => page.locator('[data-figure="1"][aria-busy="false"]');
const targetOf = (page) => page.getByRole("slider", { name: "Target in the scene" });
const rangeOf = async (page) => Number(await targetOf(page).getAttribute("aria-valuenow"));

/** Where every scatterer is drawn, whether or not it counts. */
async function scatterersOf(page) {
  await settledScene(page).waitFor();
  const paths = await page
    .locator("[data-clutter] path")
    .evaluateAll((all) => all.map((path) => path.getAttribute("d")));
  return paths.join("").split("M").slice(1).sort();
}

test("the target follows the pointer and the keys through clutter that stays put", async ({
  page,
}) => {
  await open(page);
  const before = await scatterersOf(page);
  expect(before.length).toBeGreaterThan(5);

  await targetOf(page).hover();
  const map = await settledScene(page)
    .getByRole("img", { name: /plan view/ })
    .boundingBox();
  const target = await targetOf(page).boundingBox();
  const radarX = map.x + map.width / 2;
  const twiceAsFar = radarX + 2 * (target.x + target.width / 2 - radarX);
  await page.mouse.down();
  await page.mouse.move(twiceAsFar, target.y, { steps: 4 });
  await expect.poll(() => rangeOf(page)).toBeCloseTo(20, 0);
  expect(await scatterersOf(page)).toEqual(before);

  await page.mouse.move(map.x, target.y);
  await page.mouse.up();
  await expect.poll(() => rangeOf(page)).toBe(3);

  await page.keyboard.press("PageUp");
  await page.keyboard.press("ArrowLeft");
  await expect(page).toHaveURL(/targetRangeM=3\.68/);
});

test("drawing again changes the layout but not P_DC, and the link repeats it", async ({ page }) => {
  await open(page);
  const first = await scatterersOf(page);
  await page.getByRole("button", { name: "Draw again" }).click();
  await expect(page).toHaveURL(/seed=2/);
  const second = await scatterersOf(page);
  expect(second).not.toEqual(first);
  await expect(settledScene(page)).toContainText(/clears the threshold|short, lost in/);
  await expectResult(page, "pdc", 0.868172);

  await page.reload();
  expect(await scatterersOf(page)).toEqual(second);
});

test("a beam is drawn, and only the scatterers inside it count", async ({ page }) => {
  await open(page, "antenna=sector&beamwidthDeg=90&clutterDensityPerM2=0.3&targetModel=swerling0");
  const scene = settledScene(page);
  await expect(scene.getByRole("img", { name: /sector beam 90/ })).toBeVisible();
  await expect(scene.locator("[data-beam]")).toBeVisible();
  await expect(scene).toContainText("has a steady RCS");
  const paths = await scene
    .locator('[data-clutter="in-cell"] path')
    .evaluateAll((all) => all.map((path) => path.getAttribute("d")));
  const counted = [...paths.join("").matchAll(/M(\S+) (\S+?)h/g)];
  expect(counted.length).toBeGreaterThan(0);
  expect(counted.filter(([, x, y]) => Math.abs(Number(y)) > Number(x))).toEqual([]);
});

test("shadows are drawn, named, and given their part of the answer", async ({ page }) => {
  await open(page, "clutterWidthM=2&clutterDensityPerM2=0.3&carrierHz=6e10&txPowerDbm=50");
  const scene = settledScene(page);
  await expect(scene.locator("[data-shadows]")).toBeVisible();
  await expect(scene.locator("[data-blocking]")).toBeAttached();
  await expect(scene).toContainText(/In shadow: −[\d.]+\sdB/);
  const answer = page.getByLabel("The answer");
  await expect(answer).toContainText("Lost to shadow");
  await expect(answer).toContainText("No suppression wins shadow back");
  await expect(page.getByRole("button", { name: /Apply the saturation power/ })).toBeDisabled();
});
