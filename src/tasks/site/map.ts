import { group, sum } from "d3-array";
import { ClutterscopeError, type Warning } from "../../core/errors.ts";
import { clamp } from "../../core/math/spacing.ts";
import type { Steps } from "../../core/math/steps.ts";
import { lnAntennaGain } from "../../core/radar/antenna.ts";
import { groundDistanceM, heightGapM, slantRangeM } from "../../core/radar/mount.ts";
import { nearestEchoM } from "../../core/radar/range-cell.ts";
import { checkWholeNumber } from "../../core/scenario/check-value.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import {
  hasLayoutFormula,
  headingRadians,
  type SiteRequest,
} from "../../core/studies/site/request.ts";
import { surroundingsOf, type Surroundings } from "../../core/studies/site/surroundings.ts";
import { COARSE_MAP, MAP_TOO_COSTLY } from "../../core/studies/site/warnings.ts";
import { scattererFactor } from "../../core/theory/scatterer-factor.ts";
import { cellFormula } from "../../core/theory/site-cell.ts";
import { reachOf, ringCoverage } from "./rings.ts";

/** A tall, thin window gets cells that are taller than they are wide. */
const MAX_ROWS_PER_COLUMN = 3;

/** The centres of a map's cells as the radar sees them, row by row from the lowest y. */
interface MapPlaces {
  rows: number;
  /** The longer side of a cell. */
  cellM: number;
  /** Slant ranges. */
  rangesM: Float64Array;
  /** sin θ_t, to which a steered beam turns. */
  sines: Float64Array;
  /** ln G(θ_t) of the field of view, which is −∞ where the antenna is blind. */
  lnGains: Float64Array;
}

function mapPlaces({ window, radar, scenario }: SiteRequest, columns: number): MapPlaces {
  const [x0, y0, x1, y1] = window;
  const aspect = (y1 - y0) / (x1 - x0) || 0;
  const rows = clamp(Math.round(columns * aspect), 1, MAX_ROWS_PER_COLUMN * columns);
  const [widthM, heightM] = [(x1 - x0) / columns, (y1 - y0) / rows];
  const heading = headingRadians(radar);
  const lnBeam = lnAntennaGain({ ...scenario, steeredElements: 1 });
  const gapM = heightGapM(scenario);

  const rangesM = new Float64Array(rows * columns);
  const sines = new Float64Array(rows * columns);
  const lnGains = new Float64Array(rows * columns);
  for (let row = 0; row < rows; row++) {
    const dy = y0 + (row + 0.5) * heightM - radar.y;
    for (let column = 0; column < columns; column++) {
      const dx = x0 + (column + 0.5) * widthM - radar.x;
      rangesM[row * columns + column] = slantRangeM(Math.sqrt(dx * dx + dy * dy), gapM);
      const bearing = Math.atan2(dy, dx) - heading;
      sines[row * columns + column] = Math.sin(bearing);
      lnGains[row * columns + column] = lnBeam(bearing);
    }
  }
  return { rows, cellM: Math.max(widthM, heightM), rangesM, sines, lnGains };
}

const MAX_COLUMNS = 1024;

/** Up to this many factors, each place gets its own product. Past it, places share rings. */
const MAX_EXACT_FACTORS = 500_000;

/** A steered beam has other clutter at each bearing, so sharing saves far less. */
const MAX_EXACT_STEERED_FACTORS = 5_000_000;

const RINGS_PER_CELL = 2;

/** Steps in sin θ_t between a steered beam's peak and its first null. */
const STEPS_PER_LOBE = 8;

const PLACES_PER_YIELD = 1024;

export interface SiteMapRequest extends SiteRequest {
  columns: number;
}

export interface SiteMap {
  columns: number;
  rows: number;
  /** At each cell's centre, row by row from the lowest y. NaN inside the far field, or if unknown. */
  pdc: Float32Array;
  /** Of the area outside the far field, the part that meets `requiredPdc`. Null if unknown. */
  share: number | null;
  warnings: Warning[];
}

/** Fills in `pdc` at the places that the beam reaches. */
type Painter = (
  pdc: Float64Array,
  lit: readonly number[],
  view: { places: MapPlaces; surroundings: Surroundings; scenario: Scenario },
) => Steps<void>;

const paintEachPlace: Painter = function* (pdc, lit, { places, surroundings, scenario }) {
  const factor = scattererFactor(scenario.weibullShape);
  for (const [done, place] of lit.entries()) {
    const cell = surroundings.cellAt(places.rangesM[place]!, places.sines[place]);
    pdc[place] = cellFormula(cell, factor, places.lnGains[place]);
    if (done % PLACES_PER_YIELD === 0) yield;
  }
};

/** Each target moves to the nearest ring, by a quarter of a map cell at most, and the nearest beam. */
const paintByRings: Painter = function* (pdc, lit, { places, surroundings, scenario }) {
  const stepM = places.cellM / RINGS_PER_CELL;
  const { steeredElements, maxRangeM } = scenario;
  const sineStep = 2 / (steeredElements * STEPS_PER_LOBE);
  const gapM = heightGapM(scenario);

  function ringOf(place: number): number {
    const groundM = groundDistanceM(places.rangesM[place]!, gapM);
    const ringM = slantRangeM(Math.round(groundM / stepM) * stepM || groundM, gapM);
    return clamp(ringM, nearestEchoM(scenario), maxRangeM ?? Infinity);
  }
  const beamOf = (place: number) =>
    steeredElements > 1 ? Math.round(places.sines[place]! / sineStep) * sineStep : 0;

  for (const [ringM, beams] of group(lit, ringOf, beamOf)) {
    for (const [sine, sharing] of beams) {
      const coverageAt = yield* ringCoverage(surroundings.cellAt(ringM, sine), scenario);
      for (const place of sharing) pdc[place] = coverageAt?.(places.lnGains[place]!) ?? NaN;
    }
  }
};

/** P_DC for a target at each place in the window, with the antenna held on the radar's heading. */
export function* siteMap(request: SiteMapRequest): Steps<SiteMap> {
  const { scenario } = request;
  if (scenario.clutterWidthM > 0 || request.survey.widthM) {
    const message =
      "Targets on a ring do not share a shadow, so points with a width need a plan's map.";
    throw new ClutterscopeError("unsupported", message, "clutterWidthM");
  }
  const columns = checkWholeNumber("columns", request.columns, 1, MAX_COLUMNS);
  const places = mapPlaces(request, columns);
  const reachM = reachOf(request);
  const surroundings = surroundingsOf(request, 0, reachM + places.cellM);
  yield;

  const outside = [...places.rangesM.keys()].filter(
    (place) => places.rangesM[place]! >= scenario.farFieldM,
  );
  const lit = outside.filter(
    (place) => places.lnGains[place]! > -Infinity && places.rangesM[place]! <= reachM,
  );
  const pdc = new Float64Array(places.rangesM.length).fill(NaN);
  for (const place of outside) pdc[place] = 0;

  const isFormula = hasLayoutFormula(scenario);
  const factors = sum(lit, (place) => surroundings.countAt(places.rangesM[place]!));
  const mostFactors = scenario.steeredElements > 1 ? MAX_EXACT_STEERED_FACTORS : MAX_EXACT_FACTORS;
  const paint = isFormula && factors <= mostFactors ? paintEachPlace : paintByRings;
  yield* paint(pdc, lit, { places, surroundings, scenario });

  const hasGaps = lit.some((place) => Number.isNaN(pdc[place]));
  const covered = lit.filter((place) => pdc[place]! >= scenario.requiredPdc).length;
  return {
    columns,
    rows: places.rows,
    pdc: new Float32Array(pdc),
    share: hasGaps || outside.length === 0 ? null : covered / outside.length,
    warnings: [...(isFormula ? [] : [COARSE_MAP]), ...(hasGaps ? [MAP_TOO_COSTLY] : [])],
  };
}
