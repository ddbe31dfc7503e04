import { expect, test } from "vitest";
import { runToEnd } from "../../core/math/steps.ts";
import { readPlan } from "../../core/plan/plan.ts";
import { resolveScenario } from "../../core/scenario/resolve.ts";
import { planResult } from "../../core/studies/plan/plan-result.ts";
import { resolveSurvey } from "../../core/studies/site/survey-input.ts";
import { planMap } from "./plan-map.ts";
import { zoneSuppression } from "./zone-suppression.ts";

const BOX = [0, 0, 8, 4];
const ROOM = {
  carrierHz: 10e9,
  bandwidthHz: 3e8,
  farFieldM: 0.3,
  txPowerDbm: 60,
  clutterWidthM: 0.4,
};

function requestOf({ radarX = 0, pointX = 3, lossDb = 30, ...given } = {}) {
  return {
    scenario: resolveScenario({ ...ROOM, ...given }),
    plan: readPlan({
      radars: [
        { x: radarX, y: 0, headingDeg: 0 },
        { x: 8, y: 4, headingDeg: 180 },
      ],
      walls: [{ from: [5, 0], to: [5, 3], lossDb }],
      zone: {
        area: [
          [0, 0],
          [8, 0],
          [8, 4],
          [0, 4],
        ],
      },
      places: [
        [0.5, 0.5],
        [4.5, 1.5],
        [7.5, 2.5],
      ],
    }),
    survey: resolveSurvey(
      [
        [pointX, 1],
        [6, 3],
        [2, 3],
      ],
      {},
    ),
    window: BOX,
  };
}

test("the map has the plan's values and share, whatever was mapped before", () => {
  for (const change of [{}, { radarX: 1 }, { pointX: 4 }, { lossDb: 0 }, { txPowerDbm: 20 }]) {
    const request = requestOf(change);
    const map = runToEnd(planMap({ request, box: BOX, size: 8 }));
    const { places, coveredShare } = runToEnd(planResult(request));
    expect(map).toMatchObject({ columns: 8, rows: 4, coveredShare });
    [0, 12, 23].forEach((cell, place) => {
      expect(map.values[cell]).toBeCloseTo(places[place].value, 3);
    });
  }
});

test("suppression is the least that covers the share, and cannot lift a shadow", () => {
  const shareWith = (clutterSuppressionDb) =>
    runToEnd(planResult(requestOf({ clutterSuppressionDb }))).coveredShare;
  const { suppressionDb } = runToEnd(zoneSuppression({ request: requestOf(), share: 0.95 }));
  expect(shareWith(suppressionDb)).toBeGreaterThanOrEqual(0.95);
  expect(shareWith(suppressionDb - 0.1)).toBeLessThan(0.95);

  const beyond = runToEnd(zoneSuppression({ request: requestOf(), share: 1 }));
  expect(beyond.suppressionDb).toBeNull();
  expect(beyond.bestShare).toBeLessThan(1);
});
