import gamma from "@stdlib/math-base-special-gamma";
import { bisectLeft } from "d3-array";
import { clamp } from "../../math/spacing.ts";
import { lnAntennaGain } from "../../radar/antenna.ts";
import { linkBudget } from "../../radar/link-budget.ts";
import { lnPathGain } from "../../radar/path-gain.ts";
import { cellReachM, lnFilterResponse, rangeCellWidthM } from "../../radar/range-cell.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import type { Survey } from "../../survey/survey.ts";
import { echoesAround } from "../site/echoes.ts";
import { shadowsAround, type PathFactor } from "../site/shadows.ts";
import { wallsAround } from "./walls.ts";
import type { PlanRequest } from "./request.ts";

const NO_POINTS = new Float64Array();
const NO_SURVEY: Survey = { name: "", x: NO_POINTS, y: NO_POINTS, rcsM2: null, notes: [] };

/** A power this far over the noise hides any target, and still leaves room to multiply. */
const LN_MAX_POWER = 200;

/** The nearest reference cell of a CFAR lies this many range cells from the target's. */
const FIRST_REFERENCE = 2;

/** Where the reference cells lie from the target's: half on each side, and the odd one nearer. */
export function referenceOffsetsM({
  metric,
  detector,
  cfarCells,
  bandwidthHz,
}: Scenario): number[] {
  if (metric !== "pd" || detector === "fixed" || detector === "clutterMap") return [];
  return Array.from({ length: cfarCells }, (_, cell) => {
    const side = cell % 2 === 0 ? -1 : 1;
    return side * (FIRST_REFERENCE + (cell >> 1)) * rangeCellWidthM(bandwidthHz);
  });
}

/** The echoes of one range cell. The arrays are used again for the next. */
export interface CellEchoes {
  count: number;
  /** Mean powers, over the noise. */
  powers: Float64Array;
  /** 1 for a point that has an RCS of its own. */
  areSteady: Uint8Array;
  /** The sum of the powers. */
  total: number;
}

/** The site from one position, whichever way the radar there faces. */
export interface Outlook {
  shadowGain: PathFactor;
  wallGain: PathFactor;
  /** Turns the antenna to a bearing, and its steered beam to the angle from there that has this sine. */
  aim: (pointing: number, targetSine: number) => void;
  /** The cell at a slant range, in the beam as it was last aimed. */
  cellAt: (rangeM: number) => CellEchoes;
}

/** r ↦ the ln of an unhindered target's echo over the noise, on the beam's axis. */
export function lnSnrByRange(scenario: Scenario): (rangeM: number) => number {
  const lnGain = lnPathGain(scenario);
  const { lnSignal, lnNoise } = linkBudget(scenario, () => 0);
  return (rangeM) => lnSignal - lnNoise + lnGain(rangeM);
}

/** `bisectLeft` from a table of even steps, since a CFAR looks up many cells for each place. */
function rangeFinder(rangesM: Float64Array): (rangeM: number) => number {
  const count = rangesM.length;
  if (count === 0) return () => 0;
  const stepM = rangesM[count - 1]! / count;
  const starts = new Uint32Array(count + 1).map((_, step) =>
    bisectLeft(rangesM, (step - 1) * stepM),
  );
  return (rangeM) => {
    let first = starts[clamp(Math.floor(rangeM / stepM), 0, count)]!;
    while (first < count && rangesM[first]! < rangeM) first++;
    return first;
  };
}

/** Near its peaks, the steered beam's ratio of sines would lose its digits, and is 1. */
const PEAK_SINE = 1e-8;

export function outlookFrom(
  request: PlanRequest,
  position: { x: number; y: number },
  isQuick: boolean,
): Outlook {
  const { scenario } = request;
  const { steeredElements: elements, cellModel } = scenario;
  const survey = request.survey ?? NO_SURVEY;
  const reachM = cellReachM(scenario).outwardsM;
  const farthestM =
    (scenario.maxRangeM ?? Infinity) + Math.max(0, ...referenceOffsetsM(scenario)) + reachM;
  const shadowGain = shadowsAround(survey, scenario, position, farthestM, { isQuick });
  const wallGain = wallsAround(request.plan.walls, position);
  const echoes = echoesAround(survey, scenario, position, [0, farthestM]);
  const rangesM = new Float64Array(echoes.map(({ rangeM }) => rangeM));
  const firstFrom = rangeFinder(rangesM);
  const steadiness = new Uint8Array(echoes.map(({ isSteady }) => Number(isSteady)));

  const lnView = lnAntennaGain({ ...scenario, steeredElements: 1 });
  const lnResponse = lnFilterResponse(scenario);
  const lnSnrAt = lnSnrByRange(scenario);
  // A narrow cell gives every echo the path gain of its middle, so there that is left for later.
  const lnUnit = cellModel === "narrow" ? 0 : -linkBudget(scenario, () => 0).lnNoiseTerm;
  const meanOverScale = gamma(1 + 1 / scenario.weibullShape);

  // An echo's shadow is found when it is first heard, and its place in the beam once for each pointing.
  const onAxis = new Float64Array(echoes.length).fill(NaN);
  const pointedAt = new Float64Array(echoes.length).fill(NaN);
  const inView = new Float64Array(echoes.length);
  /** For each echo, the sine and cosine of ψ/2 and of Kψ/2, for a beam steered dead ahead. */
  const phases = new Float64Array(elements > 1 ? 4 * echoes.length : 0);
  const steering = new Float64Array(4);
  let pointing = 0;

  function setPhases(into: Float64Array, at: number, sine: number): void {
    const half = (Math.PI / 2) * sine;
    into[at] = Math.sin(half);
    into[at + 1] = Math.cos(half);
    into[at + 2] = Math.sin(elements * half);
    into[at + 3] = Math.cos(elements * half);
  }

  function bringIntoView(echo: number): void {
    const { dx, dy, bearing, lnStrength, isSteady } = echoes[echo]!;
    const lnGain = lnView(bearing - pointing);
    pointedAt[echo] = pointing;
    inView[echo] = 0;
    if (lnGain === -Infinity) return;
    if (Number.isNaN(onAxis[echo])) {
      const power = Math.exp(Math.min(lnStrength + lnUnit, LN_MAX_POWER));
      onAxis[echo] = power * (isSteady ? 1 : meanOverScale) * shadowGain(dx, dy) * wallGain(dx, dy);
    }
    inView[echo] = onAxis[echo]! * Math.exp(lnGain);
    if (elements > 1) setPhases(phases, 4 * echo, Math.sin(bearing - pointing));
  }

  /** `lnSteeredGain`, by the sine of a difference, which spares each echo two sines. */
  function steeredGain(at: number): number {
    const below = phases[at]! * steering[1]! - phases[at + 1]! * steering[0]!;
    if (Math.abs(below) < PEAK_SINE) return 1;
    const above = phases[at + 2]! * steering[3]! - phases[at + 3]! * steering[2]!;
    const field = above / (elements * below);
    return field * field;
  }

  const cell: CellEchoes = {
    count: 0,
    powers: new Float64Array(echoes.length),
    areSteady: new Uint8Array(echoes.length),
    total: 0,
  };

  function cellAt(rangeM: number): CellEchoes {
    const first = firstFrom(rangeM - reachM);
    let end = first;
    while (end < rangesM.length && rangesM[end]! <= rangeM + reachM) end++;
    const scale =
      cellModel === "narrow" && end > first
        ? Math.exp(Math.min(lnSnrAt(rangeM), LN_MAX_POWER)) / scenario.thresholdRatio
        : 1;
    let count = 0;
    let total = 0;
    for (let echo = first; echo < end; echo++) {
      if (pointedAt[echo] !== pointing) bringIntoView(echo);
      let power = scale * inView[echo]!;
      if (power === 0) continue;
      if (elements > 1) power *= steeredGain(4 * echo);
      if (cellModel === "gaussian") power *= Math.exp(lnResponse(rangesM[echo]! - rangeM));
      cell.areSteady[count] = steadiness[echo]!;
      cell.powers[count++] = power;
      total += power;
    }
    cell.count = count;
    cell.total = total;
    return cell;
  }

  function aim(bearing: number, targetSine: number): void {
    pointing = bearing;
    if (elements > 1) setPhases(steering, 0, targetSine);
  }

  return { shadowGain, wallGain, aim, cellAt };
}
