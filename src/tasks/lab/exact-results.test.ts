import { expect, test } from "vitest";
import { readReference } from "../../../fixtures/reference.ts";
import { resolveScene } from "../../core/fdtd/resolve-scene.ts";
import { runToEnd } from "../../core/math/steps.ts";
import { exactProfile, exactRatios } from "./exact-results.ts";
import { loneCylinder, stationsAround } from "./lone-cylinder.ts";

const cases = readReference("waves")
  .map((reference) => ({ ...reference, scene: resolveScene(reference.scene) }))
  .filter(({ scene }) => loneCylinder(scene));

test("the series gives the reference's probes and echoes for each lone cylinder", () => {
  expect(cases.length).toBeGreaterThan(0);
  for (const { scene, expect: expected } of cases) {
    const request = { ...scene, cylinder: loneCylinder(scene), places: scene.probes };
    exactRatios(request).forEach((ratio, at) => expect(ratio).toBeCloseTo(expected.probes[at], 5));
    // The reference ends its weights near ±0.9 BW, which moves its profile by 0.36% of the peak.
    const allowed = 0.005 * Math.max(...expected.echoWidthM);
    runToEnd(exactProfile(request)).forEach((width, at) =>
      expect(Math.abs(width - expected.echoWidthM[at])).toBeLessThan(allowed),
    );
  }
});

test("with whole weights, the profile is the one that SciPy's series gives", () => {
  const [{ scene, expect: expected }] = cases;
  const profile = runToEnd(exactProfile({ ...scene, cylinder: loneCylinder(scene) }));
  expect(profile[expected.echoWidthM.indexOf(0.141863)]).toBeCloseTo(0.1412816, 6);
});

test("only one whole circle, clear of the source, counts as a lone cylinder", () => {
  const post = { x: 1, y: 0, radiusM: 0.2 };
  const lone = (scene) => loneCylinder(resolveScene({ sizeM: 4, ...scene }));
  expect(lone({ scatterers: [post] })).toMatchObject(post);
  expect(lone({ scatterers: [post, { ...post, y: 1 }] })).toBeUndefined();
  expect(lone({ scatterers: [{ ...post, shape: "square" }] })).toBeUndefined();
  expect(lone({ scatterers: [{ ...post, x: 1.9 }] })).toBeUndefined();
  expect(lone({ scatterers: [{ ...post, x: 0.1 }] })).toBeUndefined();
});

test("a bearing of 0° lies in the cylinder's shadow", () => {
  const scene = resolveScene({ sizeM: 4, scatterers: [{ x: 0, y: 1, radiusM: 0.2 }] });
  const { place } = stationsAround(scene.scatterers[0], scene).find((at) => at.bearingDeg === 0);
  expect(place[0]).toBeCloseTo(0, 12);
  expect(place[1]).toBeCloseTo(1.4998, 4);
});
