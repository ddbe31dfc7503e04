import { expect, test } from "vitest";
import { MAX_MATERIAL_LOSS_DB, WALL_MATERIALS } from "./materials.ts";

// From a slab's complex transmission coefficient, its power averaged over 720 phases.
test.each([
  ["plasterboard", 2.4, 1.534],
  ["plasterboard", 60, 10.936],
  ["glass", 24, 2.678],
  ["glass", 77, 6.496],
  ["wood", 60, 17.807],
  ["brick", 24, 4.255],
  ["concrete", 5.8, 21.02],
  ["concrete", 24, 60.916],
] as const)("%s at %f GHz loses %f dB", (material, carrierGHz, lossDb) => {
  expect(WALL_MATERIALS[material].lossDb(carrierGHz * 1e9)).toBe(Number(lossDb.toFixed(1)));
});

test("metal is opaque", () => {
  expect(WALL_MATERIALS.metal.lossDb(1e9)).toBe(MAX_MATERIAL_LOSS_DB);
  expect(WALL_MATERIALS.metal.lossDb(100e9)).toBe(MAX_MATERIAL_LOSS_DB);
});

test("there is no figure outside the source's band", () => {
  expect(WALL_MATERIALS.brick.lossDb(40e9)).toBeGreaterThan(0);
  expect(WALL_MATERIALS.brick.lossDb(60e9)).toBeNull();
  expect(WALL_MATERIALS.concrete.lossDb(0.9e9)).toBeNull();
  for (const material of Object.values(WALL_MATERIALS)) {
    expect(material.lossDb(122e9)).toBeNull();
    expect(material.lossDb(NaN)).toBeNull();
  }
});
