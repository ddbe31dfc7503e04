import { tabFootprint } from "../harness/footprint.js";
import { limitRow, round } from "../harness/report.js";

/** "Flat" allows for the allocator's own drift. A leak of 20 kB a slider step would exceed it. */
const FLAT = { limit: 15, unit: "MB" };

function atRest(page) {
  return page.waitForFunction(() => !document.querySelector('[aria-busy="true"]'));
}

/** Moves a slider to and fro, a step a frame. */
async function stepSlider({ key, count }) {
  const slider = document.querySelector(`[data-parameter="${key}"] [role="slider"]`);
  const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set;
  for (let step = 0; step < count; step++) {
    setValue.call(slider, 60 + Math.abs((step % 50) - 25));
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise(requestAnimationFrame);
  }
}

export default async function memory({ tiny, browser, openProduct, openBench, closePages }) {
  /** Runs a little of the work first, so that code and caches are already counted. */
  async function growth(what, page, work, count) {
    await work(Math.ceil(count / 5));
    const before = await tabFootprint(browser, page);
    await work(count);
    const after = await tabFootprint(browser, page);
    const detail = `${round(before)} MB, then ${round(after)} MB`;
    await closePages();
    return limitRow(`Growth over ${what}`, after - before, { ...FLAT, detail });
  }

  const paper = await openProduct("view=paper");
  const figure2 = paper.locator('[data-figure="2"]');
  await figure2.waitFor({ state: "attached" });
  if (!tiny) {
    await figure2.scrollIntoViewIfNeeded();
    await figure2.getByText("9 of 9").waitFor();
  }
  const withMaps = await tabFootprint(browser, paper, { collect: false });
  const rows = [limitRow("The tab, with Fig. 2 done", withMaps, { limit: 300, unit: "MB" })];

  await paper.evaluate(() => scrollTo(0, 0));
  const slide = (count) => paper.evaluate(stepSlider, { key: "clutterDensityPerM2", count });
  rows.push(await growth("1,000 slider changes", paper, slide, tiny ? 5 : 1000));

  const waves = await openProduct("view=waves");
  async function restart(count) {
    for (let draw = 0; draw < count; draw++) {
      await waves.getByRole("button", { name: "Draw again" }).click();
      await waves.waitForTimeout(150);
    }
    await atRest(waves);
  }
  rows.push(await growth("50 solver restarts", waves, restart, tiny ? 1 : 50));

  const bench = await openBench();
  const simulate = (trials) =>
    bench.evaluate((input) => window.call("monte-carlo", "simulate", input), { trials });
  rows.push(await growth("5×10⁸ Monte Carlo trials", bench, simulate, tiny ? 1000 : 5e8));
  return rows;
}
