import { PLAN_KEYS } from "../src/core/scenario/needs.ts";
import { SCENARIO_KEYS } from "../src/core/scenario/parameters.ts";
import { expect, expectResult, open, test } from "./support/index.ts";

/** Those of a plan are in Site alone. */
const KEYS = SCENARIO_KEYS.filter((key) => !PLAN_KEYS.includes(key));

/** The keys that lack exactly one box and slider, or one list, in an element of their own. */
function keysWithoutControl(keys) {
  const count = (selector) => document.querySelectorAll(selector).length;
  return keys.filter((key) => {
    const within = `[data-parameter="${key}"]`;
    const hasList = count(`${within} select[name="${key}"]`) === 1;
    const hasBox = count(`${within} input[name="${key}"]`) === 1;
    const hasSlider = count(`${within} [role="slider"]`) === 1;
    return count(`[name="${key}"]`) !== 1 || !(hasList || (hasBox && hasSlider));
  });
}

function repeatedResults() {
  const names = [...document.querySelectorAll("[data-result]")].map((one) => one.dataset.result);
  return names.filter((name, index) => names.indexOf(name) !== index);
}

for (const view of ["explore", "paper", "design"]) {
  test(`${view} has one control for each key, and the scenario's own P_DC`, async ({ page }) => {
    await open(page, `v=1&view=${view}&bandwidthHz=1e%2B9`);
    await expectResult(page, "pdc", 0.985071);
    expect(await page.evaluate(keysWithoutControl, KEYS)).toEqual([]);
    expect(await page.evaluate(repeatedResults)).toEqual([]);
  });
}
