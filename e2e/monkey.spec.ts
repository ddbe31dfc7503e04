// MONKEY_MOVES=600 MONKEY_SEEDS=1,2,3 makes a long run.
import { readFragment } from "../src/core/document/link.ts";
import { evaluate } from "../src/core/index.ts";
import { expect, expectResult, open, test } from "./support/index.ts";
import { createMonkey } from "./support/monkey.ts";

const MOVES = Number(process.env.MONKEY_MOVES ?? 40);
const SEEDS = (process.env.MONKEY_SEEDS ?? "1").split(",").map(Number);
const MOVES_BETWEEN_RESTS = 20;

const STARTS = [
  "view=design&clusterSize=20&antenna=array",
  "targetModel=swerling0&clutterSum=coherent",
  "view=paper",
  "view=site",
];

/** The pool, the formulas' worker and the live field's. */
const mostWorkers = (page) => page.evaluate(() => Math.min(navigator.hardwareConcurrency, 6) + 2);

/** What is wrong with the page at any moment, busy or not. */
function flawsOf(page) {
  return page.evaluate(() => {
    const nonsense = /.{0,60}\b(NaN|undefined|Infinity|object Object|could not be shown)\b.{0,60}/g;
    const { innerText, innerHTML } = document.body;
    const twice = document.querySelectorAll('[data-result="pdc"]').length > 1;
    return [
      ...(innerText.match(nonsense) ?? []),
      ...(innerHTML.match(/[\w-]+="[^"]{0,60}\b(NaN|undefined|Infinity)\b/g) ?? []),
      ...(twice ? ["two results called pdc"] : []),
    ];
  });
}

/** Each result that claims to be current but is not the library's for the address. */
async function wrongResults(page) {
  const { address, shown } = await page.evaluate(() => ({
    address: location.href,
    shown: [...document.querySelectorAll("[data-result][data-value]")]
      .filter((element) => !element.closest('[data-stale="true"], [aria-busy="true"]'))
      .map(({ dataset }) => [dataset.result, JSON.parse(dataset.value)]),
  }));
  const { scenario, view } = readFragment(address).document;
  // Each step of the lesson has a scenario of its own.
  if (view === "learn" || shown.length === 0) return [];
  const right = evaluate(scenario);
  const agrees = (a, b) => a === b || Math.abs(a - b) <= 1e-6 * Math.abs(b) + 1e-300;
  return shown
    .filter(([key, value]) => key in right && !agrees(value, right[key]))
    .map(([key, value]) => `${key} is ${value}, not ${right[key]}, at ${address}`);
}

for (const seed of SEEDS) {
  test(`random use leaves nothing broken or stale, with seed ${seed}`, async ({ page }, info) => {
    test.setTimeout(info.timeout + 1000 * MOVES);
    await open(page, STARTS[seed % STARTS.length]);
    await expect(page.locator("main h2").first()).toBeVisible();
    const move = createMonkey(page, seed);

    for (let count = 1; count <= MOVES; count++) {
      const where = `after move ${count}, ${await move()}, at ${page.url()}`;
      expect.soft(await flawsOf(page), where).toEqual([]);
      if (count % MOVES_BETWEEN_RESTS !== 0) continue;
      await expect(page.locator('[data-result="pdc"][aria-busy="true"]'), where).toHaveCount(0);
      // The address follows the page a moment later.
      await expect.poll(() => wrongResults(page), where).toEqual([]);
      await expect.poll(() => page.workers().length).toBeLessThanOrEqual(await mostWorkers(page));
    }

    // No costly work from before may stand in a cheap scenario's way.
    await page.evaluate(() => (location.hash = "v=1&bandwidthHz=1e9"));
    await expectResult(page, "pdc", 0.985071);
    await expectResult(page, "simulatedPdc", 0.985071, 1e-3);
    await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
  });
}
