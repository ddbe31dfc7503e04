import { describe, expect, test } from "vitest";
import placements from "../../../../fixtures/reference/placements.json";
import { plan } from "../../index.ts";

const STRONG = { metric: "pd", txPowerDbm: 90, farFieldM: 0.1, clutterDensityPerM2: 0 };
const square = (side) => [
  [0, 0],
  [side, 0],
  [side, side],
  [0, side],
];
const fence = (length) => ({
  line: [
    [0, 0],
    [length, 0],
  ],
});
const stops = ({ warnings }) => warnings.find(({ code }) => code === "share-not-reached")?.message;

describe("the fewest radars", { timeout: 60_000 }, () => {
  test.each(placements)("are $fewest in a reference case", async (entry) => {
    const result = await plan(entry.plan, entry.scenario, { cover: entry.cover });
    expect(result.radars).toHaveLength(entry.fewest);
    expect(result.coveredShare).toBeGreaterThanOrEqual(entry.cover);
    expect(result.shares).toHaveLength(entry.fewest + 1);
    expect(stops(result)).toBeUndefined();
    const again = await plan({ ...entry.plan, radars: result.radars }, entry.scenario);
    expect(again.coveredShare).toBe(result.coveredShare);
  });

  test("are none where the plan's own reach the share", async () => {
    const radars = [{ x: 5, y: 1, headingDeg: 0 }];
    const result = await plan({ zone: fence(10), radars }, STRONG, { cover: 1 });
    expect(result).toMatchObject({ radars, coveredShare: 1, shares: [1] });
  });

  test("fall short, and say so, where the mounts reach only a part", async () => {
    const site = {
      zone: fence(100),
      mounts: [
        [
          [0, 0],
          [20, 0],
        ],
      ],
    };
    const result = await plan(site, { ...STRONG, maxRangeM: 30 }, { cover: 0.9 });
    expect(result.coveredShare).toBeCloseTo(0.5, 2);
    expect(result.radars.length).toBeLessThanOrEqual(2);
    expect(stops(result)).toMatch(/No number of radars.*mounts cannot reach the rest/);
  });

  test("stop at the limit on radars", async () => {
    const radars = Array.from({ length: 99 }, () => ({ x: 0, y: 50, headingDeg: 0 }));
    const result = await plan(
      { zone: fence(100), radars },
      { ...STRONG, maxRangeM: 10 },
      { cover: 0.9 },
    );
    expect(result.radars).toHaveLength(100);
    expect(stops(result)).toContain("at most 100 radars");
  });
});

describe("a number of radars", { timeout: 60_000 }, () => {
  test("joins the plan's own on the mounts, the same for one seed", async () => {
    const own = { x: 20, y: 0, headingDeg: 30 };
    const site = {
      zone: fence(100),
      radars: [own],
      mounts: [
        [
          [0, 12],
          [100, 12],
        ],
      ],
    };
    const run = () => plan(site, { ...STRONG, maxRangeM: 20 }, { place: 1, seed: 5 });
    const result = await run();
    expect(result.radars).toEqual([own, expect.objectContaining({ y: 12 })]);
    expect(result.coveredShare).toBeCloseTo(0.4 + 0.32, 2);
    expect(await run()).toEqual(result);
  });

  test("leaves the plan alone if the mounts cannot reach the zone", async () => {
    const site = {
      zone: { area: square(5) },
      mounts: [
        [
          [50, 0],
          [50, 9],
        ],
      ],
    };
    const result = await plan(site, { ...STRONG, maxRangeM: 20 }, { place: 2 });
    expect(result.radars).toEqual([]);
    expect(stops(result)).toContain("The mounts cannot reach the zone");
  });

  test("reports the best so far, and can be stopped", async () => {
    const controller = new AbortController();
    const onProgress = (best) => best.radars.length === 2 && controller.abort(best);
    const options = { place: 3, signal: controller.signal, onProgress };
    const run = plan({ zone: fence(1000) }, { ...STRONG, maxRangeM: 50 }, options);
    await expect(run).rejects.toMatchObject({ coveredShare: expect.closeTo(0.2, 1) });
  });
});

test("weak radars add up, but not on one pole", { timeout: 60_000 }, async () => {
  const zone = {
    line: [
      [-0.5, 20],
      [0.5, 20],
    ],
  };
  const weak = { ...STRONG, txPowerDbm: 20 };
  const [{ value }] = (await plan({ radars: [{ x: 0, y: 0 }], places: [[0, 20]] }, weak)).places;
  const scenario = { ...weak, requiredPd: 1 - (1 - value) ** 1.5 };
  const onMount = (width) =>
    plan(
      {
        zone,
        mounts: [
          [
            [0, 0],
            [width, 0],
          ],
        ],
      },
      scenario,
      { cover: 0.9 },
    );
  expect((await onMount(2)).radars).toHaveLength(2);
  expect(await onMount(0.5)).toMatchObject({ radars: [], coveredShare: 0 });
});

test.each([
  [{ place: 1, cover: 0.5 }, "not both"],
  [{ cover: 95 }, "at most 1"],
  [{ place: 1.5 }, "whole number"],
  [{ place: 1, seed: -1 }, "seed"],
  [{ units: "ft" }, "none is given"],
])("%j is refused", async (options, message) => {
  await expect(plan({ zone: fence(10) }, {}, options)).rejects.toThrow(message);
});

test("a search needs a zone", async () => {
  await expect(plan({}, {}, { place: 1 })).rejects.toThrow("no zone");
});
