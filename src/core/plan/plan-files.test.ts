import { expect, test } from "vitest";
import { writePlanFile, writePlanGeoJson } from "./plan-files.ts";
import { readPlan } from "./plan.ts";

const plan = readPlan({
  radars: [{ x: 100, y: 0, headingDeg: 135 }],
  walls: [{ from: [0, 0], to: [0, 100], lossDb: 6 }],
  zone: {
    area: [
      [0, 0],
      [0, 100],
      [100, 0],
    ],
  },
  mounts: [[[0, 0]]],
});
const name = '"], <b>yard</b>\n';
const site = { plan, name, origin: { longitudeDeg: 10, latitudeDeg: 0 }, heightM: 3 };

// On the equator, a degree is 111,319.49 m eastwards and 110,574.28 m northwards.
const EAST = [expect.closeTo(10 + 100 / 111_319.49, 7), 0];
const NORTH = [10, expect.closeTo(100 / 110_574.28, 7)];

test("a plan file reads back as the plan", () => {
  expect(readPlan(JSON.parse(writePlanFile(plan)))).toEqual(plan);
});

test("GeoJSON has degrees, bearings, an anticlockwise ring and the name as text", () => {
  const written = JSON.parse(writePlanGeoJson(site));
  expect(written.name).toBe(name);
  expect(written.features).toMatchObject([
    { properties: { role: "radar", bearingDeg: 315, heightM: 3 }, geometry: { coordinates: EAST } },
    { properties: { role: "wall", lossDb: 6 }, geometry: { coordinates: [[10, 0], NORTH] } },
    { geometry: { type: "Polygon", coordinates: [[[10, 0], EAST, NORTH, [10, 0]]] } },
    { properties: { role: "mount" }, geometry: { type: "Point" } },
  ]);
});

test("what could not be read back, or put in degrees, is refused", () => {
  const walls = [{ from: [1, 1], to: [1, 1], lossDb: 3 }];
  expect(() => writePlanFile({ ...plan, walls })).toThrow("no length");
  const far = { ...plan, places: [[1e6, 0]] };
  expect(() => writePlanGeoJson({ ...site, plan: far })).toThrow("200 km");
});
