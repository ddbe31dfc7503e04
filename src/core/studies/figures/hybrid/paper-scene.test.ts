import { expect, test } from "vitest";
import { printedRcs } from "../../../../../fixtures/echo-widths.ts";
import { paperScene } from "./paper-scene.ts";
import { HOLE_RADIUS_M, MAX_RADIUS_M } from "./paper-setup.ts";

const PAPER = { density: 0.1, rcsM2: 0.8, weibullShape: 1, permittivity: 7.1, seed: 1 };
const SCENES = 200;

function manyScatterers(changes) {
  return Array.from({ length: SCENES }, (_, stream) =>
    paperScene({ ...PAPER, ...changes, stream }),
  ).flatMap((scene) => scene.scatterers);
}

test("outside an empty hole, the density is the one asked for", () => {
  const scatterers = manyScatterers();
  const expected = SCENES * PAPER.density * (400 - Math.PI * HOLE_RADIUS_M ** 2);
  expect(Math.abs(scatterers.length - expected)).toBeLessThan(4 * Math.sqrt(expected));
  expect(scatterers.every(({ x, y }) => Math.hypot(x, y) >= HOLE_RADIUS_M)).toBe(true);
});

test.each([1, 2])("(29) reads the sizes back as Weibull draws of shape %d", (weibullShape) => {
  const scatterers = manyScatterers({ weibullShape });
  const bright = scatterers.filter(({ radiusM }) => printedRcs(radiusM, 7.1, 1e9) > 1.2);
  const share = Math.exp(-((1.2 / 0.8) ** weibullShape));
  const standardError = Math.sqrt((share * (1 - share)) / scatterers.length);
  expect(Math.abs(bright.length / scatterers.length - share)).toBeLessThan(4 * standardError);
});

test("a heavy tail meets the cap, and no body vanishes", () => {
  const radii = manyScatterers({ weibullShape: 0.3, rcsM2: 10 }).map((body) => body.radiusM);
  expect(Math.max(...radii)).toBe(MAX_RADIUS_M);
  expect(Math.min(...radii)).toBeGreaterThan(0);
});

test("the seed and the stream set the layout, and the material does not", () => {
  const places = (changes) => paperScene({ ...PAPER, ...changes }).scatterers.map(({ x }) => x);
  expect(places({ rcsM2: 3, weibullShape: 2, permittivity: 2 })).toEqual(places());
  expect(places({ seed: 2 })).not.toEqual(places());
  expect(places({ stream: 1 })).not.toEqual(places());
  expect(places({ density: 0 })).toEqual([]);
});
