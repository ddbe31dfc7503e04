import { bufferedRandom } from "../../core/math/random/buffered.ts";
import { seedState, type Random } from "../../core/math/random/generator.ts";
import { clamp, type Span } from "../../core/math/spacing.ts";
import type { Steps } from "../../core/math/steps.ts";
import { toDecibels } from "../../core/math/units.ts";
import { formatNumber } from "../../core/quantity/format.ts";
import { isOutOfReach } from "../../core/radar/mount.ts";
import type { ThresholdRule } from "../../core/radar/threshold-rule.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { createTrial, type Trial } from "./count.ts";
import { cellEchoes } from "./echoes.ts";
import { HISTORY_ROWS, planScreen, type Plan } from "./plan.ts";
import { createScreen, type Frame, type Screen } from "./screen.ts";
import { cyclesPerMps, targetSpectrum } from "./spectra.ts";

export interface ScopeSetup {
  scenario: Scenario;
  /** Null where the formulas find no threshold, and undefined until they answer. */
  rule: ThresholdRule | null | undefined;
  seed: number;
  /** Which of the seed's layouts the picture shows. */
  layout: number;
}

/** What stays the same from frame to frame. */
export interface Scene {
  plan: Plan | null;
  /** The target's index in a frame, if it is there. */
  target: number | null;
  colourDb: Span;
  /** What the scope cannot draw or count, and why. */
  notes: string[];
}

export interface Count {
  layouts: number;
  hits: number;
}

/** The interval is then within ±0.003. */
const MAX_LAYOUTS = 100_000;

const STREAMS = { frames: 1, count: 2, layouts: 3 };

/** A new picture starts with its history filled, if that is no more samples than this. */
const MAX_HISTORY_SAMPLES = 2 ** 19;

const NO_PICTURE = {
  "no-ranges": "No range cell lies within the radar’s reach, so there is nothing to draw.",
  "too-costly": "This many pulses, looks and range cells are too much to draw live.",
  "too-many-blockers": "Too many scatterers stand along these paths to draw their shadows live.",
};

/** A lesser loss is hardly seen in the picture, and past the greater the figure says nothing more. */
const SHADOW_NOTE_DB = { min: 3, max: 100 };

/** From under the noise to about the target's level. It ignores the clutter, which can then be seen to grow. */
function colourSpan(scenario: Scenario, inReach: boolean): Span {
  const targetDb = inReach ? toDecibels(cellEchoes(scenario).target * scenario.pulses) : 0;
  return {
    min: -10,
    max: clamp(20 * Math.round((targetDb - 10) / 20) + 10, 30, 130),
    scale: "linear",
  };
}

function pictureNotes(scenario: Scenario, screen: Screen, rule: ScopeSetup["rule"]): string[] {
  const notes: string[] = [];
  const perMps = cyclesPerMps(scenario);
  if (scenario.pulses > 2 && screen.target !== null && scenario.targetSpeedMps * perMps > 0.5) {
    const apparent = formatNumber(targetSpectrum(scenario).centre / perMps);
    notes.push(`The target’s speed aliases, and shows as ${apparent} m/s.`);
  }
  const lossDb = -toDecibels(screen.targetShadow);
  if (lossDb >= SHADOW_NOTE_DB.min) {
    const loss = lossDb > SHADOW_NOTE_DB.max ? `over ${SHADOW_NOTE_DB.max}` : Math.round(lossDb);
    notes.push(`In this layout a shadow takes ${loss} dB from the target.`);
  }
  if (screen.thinned) notes.push("Crowded cells are drawn with fewer, stronger scatterers.");
  if (scenario.weibullShape !== 1 && scenario.clutterDensityPerM2 > 0)
    notes.push("The picture’s clutter fades as at α = 1. The count uses your α.");
  if (rule && !screen.detects)
    notes.push("The radar has too few range cells for this CFAR, so nothing is marked.");
  return notes;
}

/** One scenario's picture and count. It works only when asked, so its caller sets the pace. */
export class Scope {
  #screen: Screen | null = null;
  #frameRandom: Random = () => 0.5;
  #counting: Steps<void> | null = null;
  #count: Count = { layouts: 0, hits: 0 };
  #counted: Omit<ScopeSetup, "layout"> | null = null;
  #countNote: string | null = null;

  load(setup: ScopeSetup): Scene {
    const { scenario, rule, seed, layout } = setup;
    const inReach = !isOutOfReach(scenario);
    const planned = planScreen(scenario);
    const plan = typeof planned === "string" ? null : planned;
    const layoutSeed = seedState(seed, STREAMS.layouts, layout)[0]! >>> 0;
    const screen = plan && createScreen(scenario, plan, rule ?? null, layoutSeed);
    this.#screen = screen;
    this.#frameRandom = bufferedRandom(seedState(seed, STREAMS.frames, layout));
    if (plan?.bins === 1) {
      const frames = Math.min(HISTORY_ROWS, MAX_HISTORY_SAMPLES / (plan.ranges * scenario.looks));
      for (let frame = 0; frame < frames; frame++) this.frame();
    }

    // Another layout in the picture leaves the count running.
    const counted = { scenario, rule, seed };
    if (JSON.stringify(counted) !== JSON.stringify(this.#counted))
      this.#countNote = this.#startCount(setup, inReach);
    this.#counted = counted;

    const notes = [
      ...(typeof planned === "string" ? [NO_PICTURE[planned]] : []),
      ...(this.#countNote ? [this.#countNote] : []),
      ...(screen ? pictureNotes(scenario, screen, rule) : []),
    ];
    return { plan, target: screen?.target ?? null, colourDb: colourSpan(scenario, inReach), notes };
  }

  /** Returns why there is no count, if there is a reason to give. */
  #startCount({ scenario, rule, seed }: ScopeSetup, inReach: boolean): string | null {
    this.#counting = null;
    this.#count = { layouts: 0, hits: 0 };
    if (!inReach) return "The target is out of reach, so it is neither drawn nor counted.";
    if (rule === undefined) return null;
    if (rule === null) return "No threshold was found, so nothing is marked or counted.";
    const trial = createTrial(scenario, rule);
    if (!trial) return "One layout has too many pulses or scatterers to be counted live.";
    this.#counting = this.#trials(trial, bufferedRandom(seedState(seed, STREAMS.count)));
    return null;
  }

  *#trials(trial: Trial, random: Random): Steps<void> {
    while (this.#count.layouts < MAX_LAYOUTS) {
      if (yield* trial(random)) this.#count.hits++;
      this.#count.layouts++;
    }
  }

  frame(): Frame | null {
    return this.#screen?.nextFrame(this.#frameRandom) ?? null;
  }

  /** Counts for about so long, and then gives the next frame with the count so far. */
  advance(countMs: number): { frame: Frame | null; count: Count; counting: boolean } {
    const until = performance.now() + countMs;
    while (this.#counting && performance.now() < until)
      if (this.#counting.next().done) this.#counting = null;
    return { frame: this.frame(), count: { ...this.#count }, counting: this.#counting !== null };
  }
}
