import { beforeAll, describe, expect, test } from "vitest";
import { rangeCell } from "../../../radar/range-cell.ts";
import { DEFAULT_SCENARIO } from "../../../scenario/parameters.ts";
import { PANELS } from "../panels.ts";
import { evaluate } from "../../coverage/evaluate.ts";
import { inlineRunner } from "../../tasks.ts";
import { planRuns } from "./field-runs.ts";
import { hybridDots } from "./hybrid-dots.ts";
import { hybridFigure } from "./hybrid-figure.ts";
import { RINGS_M } from "./paper-setup.ts";

describe.each(["3a", "3b"])("Fig. %s", (id) => {
  const request = { panel: PANELS[id], scenario: DEFAULT_SCENARIO };
  const fractions = [];
  let figure;
  let gains;

  // Keeps the measured gains as they pass, so that the nine fields are solved only once.
  async function run(name, input, options) {
    const output = await inlineRunner.run(name, input, options);
    if (name === "meanPathGains") gains = output;
    return output;
  }

  function gapAfter(changes) {
    const scenario = { ...DEFAULT_SCENARIO, ...changes };
    const moved = { ...request, scenario, released: Object.keys(changes) };
    return hybridDots(inlineRunner, moved, gains, { seed: 1 }).then(({ gap }) => gap);
  }

  beforeAll(async () => {
    const onProgress = ({ fraction }) => fractions.push(fraction);
    figure = await hybridFigure({ width: 1, run }, request, { seed: 1, onProgress });
  }, 180_000);

  test("every dot is within 0.03 of Theorem 1, and the farthest is marked", () => {
    const gaps = figure.series
      .filter(({ kind }) => kind === "hybrid")
      .flatMap(({ scenario, points }) =>
        points.map(([bandwidthHz, pdc]) =>
          Math.abs(pdc - evaluate({ ...scenario, bandwidthHz, cellModel: "narrow" }).pdc),
        ),
      );
    expect(gaps).toHaveLength(30);
    expect(Math.max(...gaps)).toBeLessThan(0.03);
    expect(figure.marks).toMatchObject([{ kind: "largest-gap", value: Math.max(...gaps) }]);
  });

  test("the measured path gain falls with q near 1, not the lines' 2", () => {
    expect(gains).toHaveLength(3);
    for (const { exponent } of gains) expect(Math.abs(exponent - 1)).toBeLessThan(0.1);
  });

  test("progress rises to 1, and the coarse grid is mentioned once", () => {
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBe(1);
    expect(figure.warnings).toMatchObject([{ message: expect.stringContaining("3.75") }]);
  });

  test.each([4, 9])("dots and lines still agree with the target at %d m", async (targetRangeM) => {
    expect((await gapAfter({ targetRangeM })).mark.value).toBeLessThan(0.03);
  });

  test("at low power they part, since the measured gain is 28 dB higher", async () => {
    const { mark, extraGainDb, noiseLoss, withinSampling } = await gapAfter({ txPowerDbm: -10 });
    expect(mark.value).toBeGreaterThan(0.5);
    expect(withinSampling).toBe(false);
    expect(Math.abs(extraGainDb - 28)).toBeLessThan(1.5);
    expect(noiseLoss.line).toBeGreaterThan(100 * noiseLoss.dot);
  });
});

test("the rings cover every cell that Fig. 3 can draw", () => {
  const { limits, xSpan } = PANELS["3a"];
  const cellAt = (targetRangeM) =>
    rangeCell({ ...DEFAULT_SCENARIO, targetRangeM, bandwidthHz: xSpan.min });
  expect(RINGS_M[0]).toBeLessThanOrEqual(cellAt(limits.targetRangeM.min).innerM);
  expect(RINGS_M.at(-1)).toBeGreaterThanOrEqual(cellAt(limits.targetRangeM.max).outerM);
});

test("the eighteen scenes are separate draws, with the densest in the first column", () => {
  const plans = [...planRuns(PANELS["3a"]), ...planRuns(PANELS["3b"])];
  expect(new Set(plans.map(({ clutter }) => clutter.stream)).size).toBe(18);
  expect(plans.slice(0, 3).map(({ clutter }) => clutter.density)).toEqual([0.1, 0.08, 0.05]);
  expect(plans.map(({ clutter }) => clutter.weibullShape).join("")).toBe("111111111222222222");
});
