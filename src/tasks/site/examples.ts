import { range } from "d3-array";
import { createRandom } from "../../core/math/random/generator.ts";
import { WALL_MATERIALS } from "../../core/plan/materials.ts";
import { EMPTY_PLAN, type Plan, type Point, type Wall } from "../../core/plan/plan.ts";
import { DEFAULT_SCENARIO, type Scenario } from "../../core/scenario/parameters.ts";
import { RADAR_PRESETS } from "../../core/scenario/presets.ts";
import { uniformPoints, type Points } from "../../core/survey/statistics/points.ts";
import type { Survey, SurveyWindow } from "../../core/survey/survey.ts";
import { drawNear, pointsAt, toCentimetres } from "./samples.ts";

/** A made-up site, with a plan and a radar that suits it. */
export interface SiteExample {
  title: string;
  summary: string;
  presetId: string;
  scenario: Scenario;
  survey: Survey;
  window: SurveyWindow;
  plan: Plan;
}

const SEED = 1;

function radarOf(presetId: string, changes: Partial<Scenario> = {}) {
  const preset = RADAR_PRESETS.find(({ id }) => id === presetId)!;
  return { presetId, scenario: { ...DEFAULT_SCENARIO, ...preset.scenario, ...changes } };
}

function surveyOf(name: string, { x, y }: Points): Survey {
  return {
    name: `Generated example: ${name}`,
    x: x.map(toCentimetres),
    y: y.map(toCentimetres),
    rcsM2: null,
    notes: [],
  };
}

function cornersOf([x0, y0, x1, y1]: SurveyWindow): Point[] {
  return [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ];
}

const closed = (corners: Point[]) => [...corners, corners[0]!];

function wallsAlong(points: Point[], lossDb: number): Wall[] {
  return points.slice(1).map((to, index) => ({ from: points[index]!, to, lossDb }));
}

function office(): SiteExample {
  const radar = radarOf("people");
  const lossOf = (material: keyof typeof WALL_MATERIALS) =>
    WALL_MATERIALS[material].lossDb(radar.scenario.carrierHz)!;
  const window: SurveyWindow = [0, 0, 14, 8];
  const corners = cornersOf(window);
  // A radar right on a wall would see both sides of it.
  const justInside = cornersOf([0.1, 0.1, 13.9, 7.9]);
  const desks = [2, 4.5, 7].flatMap((x) => [2, 4, 6].map((y): Point => [x, y]));
  const furniture: Point[] = [...desks, [11.4, 6.2], [12.6, 6.2], [9.5, 1], [13.2, 3.2]];
  const random = createRandom(SEED);
  return {
    title: "Office",
    summary: "60 GHz sensors, a glass meeting room and a store",
    ...radar,
    survey: surveyOf("office", pointsAt(furniture.map((place) => drawNear(place, 0.15, random)))),
    window,
    plan: {
      ...EMPTY_PLAN,
      radars: [
        { x: 0.1, y: 4, headingDeg: 0 },
        { x: 6, y: 7.9, headingDeg: -90 },
        { x: 10, y: 0.1, headingDeg: 100 },
      ],
      walls: [
        ...wallsAlong(closed(corners), lossOf("concrete")),
        ...wallsAlong(
          [
            [10, 8],
            [10, 4.5],
            [14, 4.5],
          ],
          lossOf("glass"),
        ),
        ...wallsAlong(
          [
            [12, 0],
            [12, 2],
            [14, 2],
          ],
          lossOf("plasterboard"),
        ),
      ],
      zone: { area: corners },
      mounts: [closed(justInside)],
    },
  };
}

function fence(): SiteExample {
  const random = createRandom(SEED);
  const line: Point[] = [
    [5, 10],
    [65, 10],
    [95, 40],
  ];
  // A belt of trees follows the fence, and a thicket has grown across it.
  const belt = range(4, 62, 1.2).map((x) => drawNear([x, 18], 2, random));
  const bend = range(0, 28, 1.2).map((along) => drawNear([61 + along, 18 + along], 2, random));
  const thicket = range(14).map((tree) => drawNear([30 + tree, 10.5], 0.8, random));
  return {
    title: "Fence along trees",
    summary: "24 GHz sensors on the posts of a 100 m fence",
    ...radarOf("yard", { clutterWidthM: 0.4, clutterHeightM: 10 }),
    survey: surveyOf("fence along trees", pointsAt([...belt, ...bend, ...thicket])),
    window: [0, 0, 100, 55],
    plan: {
      ...EMPTY_PLAN,
      radars: [
        { x: 5, y: 10, headingDeg: 0 },
        { x: 65, y: 10, headingDeg: 180 },
        { x: 95, y: 40, headingDeg: -135 },
      ],
      zone: { line },
      mounts: [line],
    },
  };
}

function forest(): SiteExample {
  // 10 mW is enough for a plot of this size.
  // At these ranges the nearest trunks would fill a CFAR's reference cells and blind it.
  const radar = radarOf("forest", { scanSectorDeg: 360, detector: "clutterMap", txPowerDbm: 10 });
  const window: SurveyWindow = [0, 0, 180, 120];
  const count = Math.round(180 * 120 * radar.scenario.clutterDensityPerM2);
  return {
    title: "Forest plot",
    summary: "A scanning UHF radar in two hectares of pine",
    ...radar,
    survey: surveyOf("forest plot", uniformPoints(count, window, createRandom(SEED))),
    window,
    plan: {
      ...EMPTY_PLAN,
      radars: [{ x: 60, y: 55, headingDeg: 0 }],
      zone: {
        area: [
          [10, 15],
          [160, 8],
          [172, 70],
          [150, 112],
          [15, 105],
        ],
      },
    },
  };
}

/** The same every time. */
export function siteExamples(): SiteExample[] {
  return [office(), fence(), forest()];
}
