import { expect, test } from "vitest";
import { scaledBesselI0 } from "./scaled-bessel-i0.ts";

test.each([0, 1e-9, 0.5, 7, 19.99, 20, 300, 1e5])("e⁻ˣ I₀(x) is its integral at %f", (x) => {
  const steps = 4000;
  let sum = 0;
  for (let step = 0; step < steps; step++)
    sum += Math.exp(-2 * x * Math.sin((Math.PI * step) / steps) ** 2);
  expect(scaledBesselI0(x) / (sum / steps)).toBeCloseTo(1, 11);
});
