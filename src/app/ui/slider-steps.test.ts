import { describe, expect, it } from "vitest";
import { SETTINGS } from "../../core/document/settings/index.ts";
import { PARAMETERS } from "../../core/scenario/parameters.ts";
import { sliderSteps } from "./slider-steps.ts";

const sliders = Object.entries({ ...PARAMETERS, ...SETTINGS }).filter(([, field]) => field.slider);

describe.each(sliders)("the slider of %s", (_, { slider, whole, min, max }) => {
  const steps = sliderSteps(slider, whole);

  it("runs from one end of its span to the other, within the accepted range", () => {
    expect([steps.valueAtStep(0), steps.valueAtStep(steps.count)]).toEqual([
      slider.min,
      slider.max,
    ]);
    expect(slider.min).toBeGreaterThanOrEqual(min);
    expect(slider.max).toBeLessThanOrEqual(max);
  });

  it("moves on at every step, so an arrow key never sticks", () => {
    for (let step = 0; step <= steps.count; step++) {
      expect(steps.stepOf(steps.valueAtStep(step))).toBe(step);
    }
  });
});
