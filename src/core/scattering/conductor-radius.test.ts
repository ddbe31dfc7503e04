import { expect, test } from "vitest";
import { echoWidth } from "../../../fixtures/echo-widths.ts";
import { conductorRadiusM } from "./conductor-radius.ts";

test.each([0.005, 0.06, 0.8, 5, 14, 16, 40])("a conductor can have a width of %s m", (widthM) => {
  const radiusM = conductorRadiusM(widthM, 1e9);
  expect(echoWidth({ radiusM, permittivity: "conductor" }, 1e9) / widthM).toBeCloseTo(1, 3);
});
