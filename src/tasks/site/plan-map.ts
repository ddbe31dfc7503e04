import type { Warning } from "../../core/errors.ts";
import { memoise } from "../../core/math/memoise.ts";
import { clamp } from "../../core/math/spacing.ts";
import type { Steps } from "../../core/math/steps.ts";
import { checkWholeNumber } from "../../core/scenario/check-value.ts";
import {
  combineLayers,
  layerOf,
  NO_COVER,
  zoneCover,
  type Layer,
  type ZoneCover,
} from "../../core/studies/plan/layers.ts";
import type { PlanRequest } from "../../core/studies/plan/request.ts";
import { createSiteModel } from "../../core/studies/plan/site-model.ts";
import { planWarnings, VALUE_UNKNOWN } from "../../core/studies/plan/warnings.ts";
import { ZONE_SAMPLES, zoneSamples, type Places } from "../../core/studies/plan/zone-samples.ts";
import type { Survey, SurveyWindow } from "../../core/survey/survey.ts";
import { blindSpotsOf, type BlindSpots } from "./blind-spots.ts";

const MAX_SIZE = 1024;

/** What a draft has at most: cells along the longer side, and places in the zone. */
const DRAFT = { size: 50, zoneSamples: 1000 };

export interface PlanMapRequest {
  /** Its zone is null, or has no problems. */
  request: PlanRequest;
  /** The ground to map. */
  box: SurveyWindow;
  /** Cells along the box's longer side. */
  size: number;
  /** A coarse map and a rough share, quick enough to follow a drag. */
  draft?: boolean;
}

/** The grids hold each cell's centre, row by row from the lowest y, and are as in a `Layer`. */
export interface PlanMap extends ZoneCover, Pick<Layer, "limits" | "falseAlarms"> {
  box: SurveyWindow;
  columns: number;
  rows: number;
  values: Float32Array;
  /** The share of the cells that meet the requirement. Null if unknown. */
  boxShare: number | null;
  blindSpots: BlindSpots;
  isDraft: boolean;
  warnings: Warning[];
}

function gridOver([x0, y0, x1, y1]: SurveyWindow, size: number) {
  const longerM = Math.max(x1 - x0, y1 - y0);
  const cellsAlong = (sideM: number) => clamp(Math.round((size * sideM) / longerM) || 1, 1, size);
  const [columns, rows] = [cellsAlong(x1 - x0), cellsAlong(y1 - y0)];
  const cells = new Float64Array(columns * rows);
  return {
    columns,
    rows,
    x: cells.map((_, cell) => x0 + (((cell % columns) + 0.5) * (x1 - x0)) / columns),
    y: cells.map((_, cell) => y0 + ((Math.floor(cell / columns) + 0.5) * (y1 - y0)) / rows),
  };
}

/** A worker gets a new copy of the survey each time, so it is known again by two hashes of its numbers. */
function fingerprintOf(survey: Survey | null): string[] {
  return [survey?.x, survey?.y, survey?.rcsM2, survey?.widthM].map((column) => {
    if (!column) return "";
    const words = new Int32Array(column.buffer, column.byteOffset, 2 * column.length);
    let [one, other] = [words.length, 0];
    for (const word of words) {
      one = Math.imul(one ^ word, 0x9e3779b1);
      one ^= one >>> 15;
      other = Math.imul(other ^ word, 0x85ebca6b);
      other ^= other >>> 13;
    }
    return `${one} ${other}`;
  });
}

/** Each radar's layer, for a site and a list of places: the map and the zone, as a draft and in full. */
const knownLayers = memoise<string, Map<string, Layer>>(() => new Map(), 6);

/** Ours: the scenario's metric from all of a plan's radars. Only a radar that has moved is worked out again. */
export function* planMap({ request, box, size, draft = false }: PlanMapRequest): Steps<PlanMap> {
  checkWholeNumber("size", size, 1, MAX_SIZE);
  const { scenario, plan, survey, window } = request;
  const model = createSiteModel(request);
  const site = [scenario, plan.walls, plan.zone, window, fingerprintOf(survey)];

  function* layerAt(places: Places, name: unknown): Steps<Layer> {
    const known = knownLayers(JSON.stringify([site, name]));
    const keys = plan.radars.map(({ x, y, headingDeg }) => `${x} ${y} ${headingDeg}`);
    for (const key of known.keys()) if (!keys.includes(key)) known.delete(key);
    const layers: Layer[] = [];
    for (const [at, key] of keys.entries()) {
      const layer = known.get(key) ?? (yield* layerOf(model, plan.radars[at]!, places));
      known.set(key, layer);
      layers.push(layer);
    }
    return combineLayers(layers, places.x.length, model.required);
  }

  const { columns, rows, ...cells } = gridOver(box, draft ? Math.min(size, DRAFT.size) : size);
  const { values, limits, falseAlarms } = yield* layerAt(cells, [box, columns, rows]);
  let cover = NO_COVER;
  let blindSpots: BlindSpots = { limits: [], gaps: [] };
  if (plan.zone) {
    const samples = zoneSamples(plan.zone, draft ? DRAFT.zoneSamples : ZONE_SAMPLES);
    const layer = yield* layerAt(samples, draft);
    cover = zoneCover(samples, layer.values, model.required);
    blindSpots = blindSpotsOf(samples, layer, model.required);
  }
  const hasGaps = values.some(Number.isNaN) || (plan.zone && cover.coveredShare === null);
  return {
    box,
    columns,
    rows,
    values: new Float32Array(values),
    limits,
    falseAlarms,
    ...cover,
    boxShare: hasGaps
      ? null
      : values.filter((value) => value >= model.required).length / values.length,
    blindSpots,
    isDraft: draft,
    warnings: [...planWarnings(request), ...(hasGaps ? [VALUE_UNKNOWN] : [])],
  };
}
