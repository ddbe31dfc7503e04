import { sum } from "d3-array";
import { drawWeibull } from "../../core/math/random/distributions.ts";
import type { Random } from "../../core/math/random/generator.ts";
import type { Steps } from "../../core/math/steps.ts";
import type { ThresholdRule } from "../../core/radar/threshold-rule.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { crosses, referenceCells } from "./detector.ts";
import { cellEchoes, drawTargetRcs, meanOverScale } from "./echoes.ts";
import { createMotion, type Motion } from "./motion.ts";
import { createProcessor } from "./processor.ts";
import { addNoise, addScaled, clear, createPulses } from "./pulses.ts";
import { clutterSpectrum, targetSpectrum } from "./spectra.ts";

/** Pulses, scatterers and blockers drawn for one layout with its reference cells: about a second of work. */
export const MAX_TRIAL_DRAWS = 2 ** 23;

/** A cell's scatterers and their blockers are drawn without a pause. */
export const MAX_CELL_DRAWS = 2 ** 19;

/** Draws a layout and says whether the target was detected in it. It pauses after each look. */
export type Trial = (random: Random) => Steps<boolean>;

/** The model's own trial, made of pulses. Null where one would take too long. */
export function createTrial(scenario: Scenario, rule: ThresholdRule): Trial | null {
  const { pulses: count, looks, weibullShape } = scenario;
  const echoes = cellEchoes(scenario);
  const references = new Float64Array(referenceCells(rule));
  const isNormal = weibullShape === 1;
  const blockers = echoes.blockers.layout + echoes.blockers.target;
  const cellDraws = looks * count + echoes.draws * (isNormal ? 1 : looks) + blockers;
  if (
    echoes.draws + blockers > MAX_CELL_DRAWS ||
    (1 + references.length) * cellDraws > MAX_TRIAL_DRAWS
  )
    return null;

  const spectrum = targetSpectrum(scenario);
  const { binPower, weights } = createProcessor(count, spectrum.centre, 1);
  const target = createMotion(spectrum, count);
  const clutter = createMotion(clutterSpectrum(scenario), count);
  const targetGain = target.meanResponse(weights);
  const clutterGain = clutter.meanResponse(weights);
  const rcsMean = meanOverScale(weibullShape);
  const pulses = createPulses(count);

  /** The model's RCS laws hold after the filter, so the motion's own fading is divided out. */
  function addUnfaded(random: Random, motion: Motion, powerInBin: number): void {
    const echo = motion.draw(random);
    const drawn = binPower(echo);
    if (drawn > 0) addScaled(pulses, echo, powerInBin / drawn);
  }

  /** The power of the scatterers' sum, each with a new RCS and phase. */
  function coherentPower(random: Random, layout: number[]): number {
    let [re, im] = [0, 0];
    for (const power of layout) {
      const amplitude = Math.sqrt((power * drawWeibull(random, weibullShape)) / rcsMean);
      const phase = 2 * Math.PI * random();
      re += amplitude * Math.cos(phase);
      im += amplitude * Math.sin(phase);
    }
    return re * re + im * im;
  }

  function* observe(random: Random, rcs?: number[]): Steps<{ total: number; meanPower: number }> {
    const layout = echoes.drawLayout(random);
    const clutterPower = sum(layout);
    const targetPower = rcs ? targetGain * echoes.target * echoes.drawShadow(random) : 0;
    let total = 0;
    for (let look = 0; look < looks; look++) {
      clear(pulses);
      addNoise(random, pulses, 1);
      if (clutterPower > 0) {
        // At α = 1 every echo is a normal process of one spectrum, and so is their sum.
        if (isNormal) addScaled(pulses, clutter.draw(random), clutterPower);
        else addUnfaded(random, clutter, clutterGain * coherentPower(random, layout));
      }
      if (rcs) addUnfaded(random, target, targetPower * rcs[look]!);
      total += binPower(pulses);
      yield;
    }
    return { total, meanPower: 1 + clutterGain * clutterPower };
  }

  return function* (random) {
    const { total, meanPower } = yield* observe(random, drawTargetRcs(scenario, random));
    for (let cell = 0; cell < references.length; cell++)
      references[cell] = (yield* observe(random)).total;
    return crosses(rule, total, meanPower, references);
  };
}
