import {
  DEFAULT_SCENARIO,
  type NumericKey,
  type Scenario,
  type ScenarioKey,
} from "./parameters.ts";

/**
 * - `product`: a layout's P_DC is exp(−n₀) times one factor for each scatterer.
 * - `theorem2`: Theorem 2 gives the optimum bandwidth, with no search.
 * - `matchedThreshold`: Corollary 2.1 gives a threshold.
 * - `fullwave`: the full-wave check covers it.
 */
type Feature = "product" | "theorem2" | "matchedThreshold" | "fullwave";

interface Option {
  /** `alone` has a formula of its own, so two such options together have to be simulated. */
  formula: "combines" | "alone";
  /** The run time of one P_DC. All round the radar, `slowInBeam` needs no integral over angle. */
  cost: "quick" | "slowInBeam" | "slow";
  supports: readonly Feature[];
}

const quick = (...supports: Feature[]): Option => ({
  formula: "combines",
  cost: "quick",
  supports,
});
const alone = (cost: Option["cost"], ...supports: Feature[]): Option => ({
  formula: "alone",
  cost,
  supports,
});

const BASIC = quick("product", "theorem2", "matchedThreshold", "fullwave");
const BEAM = quick("product", "theorem2");
const WIDE_CELL = quick("product", "matchedThreshold", "fullwave");
const LOSS = quick("product", "theorem2", "matchedThreshold");

type ChoiceKey = { [Key in ScenarioKey]: Scenario[Key] extends string ? Key : never }[ScenarioKey];

/** Every value of every choice, and each number that switches a part of the model on when off its default. */
const OPTIONS = {
  antenna: { isotropic: BASIC, sector: BEAM, gaussian: BEAM, array: BEAM },
  targetModel: {
    swerling0: alone("slow", "matchedThreshold"),
    swerling1: BASIC,
    swerling2: BASIC,
    swerling3: quick("matchedThreshold"),
    swerling4: quick("matchedThreshold"),
  },
  clutterSum: { incoherent: BASIC, coherent: alone("slow", "matchedThreshold", "fullwave") },
  cellModel: { narrow: BASIC, exact: WIDE_CELL, gaussian: WIDE_CELL },
  rcsConvention: { scale: BASIC, mean: BASIC },
  clutterSuppressionDb: { off: BASIC, on: LOSS },
  clusterSize: { off: BASIC, on: alone("slowInBeam", "product", "matchedThreshold") },
  clutterWidthM: { off: BASIC, on: { formula: "combines", cost: "slow", supports: ["fullwave"] } },
  attenuationDbPerM: { off: BASIC, on: LOSS },
  rainMmPerH: { off: BASIC, on: LOSS },
  pulses: { off: BASIC, on: LOSS },
  maxRangeM: { off: BASIC, on: LOSS },
  radarHeightM: { off: BASIC, on: LOSS },
  targetHeightM: { off: BASIC, on: LOSS },
  elevationBeamwidthDeg: { off: BASIC, on: LOSS },
  steeredElements: { off: BASIC, on: BEAM },
  // P_DC, which this table is about, depends on neither of these.
  detector: { fixed: BASIC, clutterMap: BASIC, caCfar: BASIC, osCfar: BASIC },
  metric: { pdc: BASIC, pd: BASIC },
} satisfies { [Key in ChoiceKey]: Record<Scenario[Key], Option> } & Partial<
  Record<NumericKey, Record<"off" | "on", Option>>
>;

export type OptionKey = keyof typeof OPTIONS;
export type TargetModel = Scenario["targetModel"];

export type TargetLaw = "steady" | "exponential" | "gamma";

export const OPTION_KEYS = Object.keys(OPTIONS) as OptionKey[];

/** The law of the target's RCS in one look, for code that needs to know no more than that. */
export const TARGET_LAW: Record<TargetModel, TargetLaw> = {
  swerling0: "steady",
  swerling1: "exponential",
  swerling2: "exponential",
  swerling3: "gamma",
  swerling4: "gamma",
};

/** A table over the target models, from one over the laws: in one look, Swerling 2 is 1 and 4 is 3. */
export function byTargetLaw<Value>(table: Record<TargetLaw, Value>): Record<TargetModel, Value> {
  const entries = Object.entries(TARGET_LAW).map(([model, law]) => [model, table[law]]);
  return Object.fromEntries(entries) as Record<TargetModel, Value>;
}

/** The table's entry for the value that a scenario gives one key. */
export function optionOf(scenario: Scenario, key: OptionKey): Option {
  const value = scenario[key];
  const options: Record<string, Option> = OPTIONS[key];
  return options[
    typeof value === "string" ? value : value === DEFAULT_SCENARIO[key] ? "off" : "on"
  ]!;
}

/** Counts a scenario's options that pass a test. It runs at every point, so it skips keys that cannot. */
function counter(test: (option: Option) => boolean): (scenario: Scenario) => number {
  const keys = OPTION_KEYS.filter((key) => Object.values(OPTIONS[key]).some(test));
  return (scenario) => {
    let count = 0;
    for (const key of keys) if (test(optionOf(scenario, key))) count++;
    return count;
  };
}

function allSupport(feature: Feature): (scenario: Scenario) => boolean {
  const countLacking = counter(({ supports }) => !supports.includes(feature));
  return (scenario) => countLacking(scenario) === 0;
}

export const isProductOfFactors = allSupport("product");
export const followsTheorem2 = allSupport("theorem2");
export const hasMatchedThreshold = allSupport("matchedThreshold");

const countAlone = counter(({ formula }) => formula === "alone");
const countSlow = counter(({ cost }) => cost === "slow");
const countSlowInBeam = counter(({ cost }) => cost === "slowInBeam");

/** Whether P_DC has a formula. With no clutter it always has. */
export function hasFormula(scenario: Scenario): boolean {
  return scenario.clutterDensityPerM2 === 0 || countAlone(scenario) < 2;
}

/** Whether one P_DC by formula takes milliseconds. */
export function isSlowFormula(scenario: Scenario): boolean {
  const hasBeam = scenario.antenna !== "isotropic" || scenario.steeredElements > 1;
  return countSlow(scenario) > 0 || (hasBeam && countSlowInBeam(scenario) > 0);
}
