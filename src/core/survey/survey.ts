/** The scatterers of a real site. Point i is at (x[i], y[i]), in metres. */
export interface Survey {
  /** The file's name, or whatever else the user knows it by. */
  name: string;
  x: Float64Array;
  y: Float64Array;
  /** Each point's own RCS, and NaN where it has none. Null if no point has one. */
  rcsM2: Float64Array | null;
  /** Each point's own width, and NaN where the scenario's `clutterWidthM` holds. */
  widthM?: Float64Array;
  /** Where 0, 0 is on the Earth, if the survey came in degrees. */
  origin?: Origin;
  /** What the reader did to the file's numbers, such as projecting them, as whole sentences. */
  notes: readonly string[];
}

/** A place on WGS 84, from which x runs east and y north. */
export interface Origin {
  longitudeDeg: number;
  latitudeDeg: number;
}

/** The rectangle that was surveyed. Points outside it play no part in the statistics. */
export type SurveyWindow = readonly [x0: number, y0: number, x1: number, y1: number];

/** Where a radar stands. Heading 0 is along +x, and headings turn towards +y. */
export interface Placement {
  x: number;
  y: number;
  headingDeg: number;
}

export const MAX_SURVEY_POINTS = 1_000_000;
export const MAX_SURVEY_BYTES = 100_000_000;
/** KML and GPX take many times their size in memory. */
export const MAX_MARKUP_BYTES = 20_000_000;
export const MAX_SHEET_CELLS = 20_000_000;
export const MAX_COORDINATE_M = 1e9;
export const MAX_RCS_M2 = 1e12;
export const MAX_WIDTH_M = 1e4;

/** For a site that is drawn by hand. */
export const EMPTY_SURVEY: Survey = {
  name: "Drawn by hand",
  x: new Float64Array(),
  y: new Float64Array(),
  rcsM2: null,
  notes: [],
};

export function boundingBox({ x, y }: Pick<Survey, "x" | "y">): SurveyWindow {
  let [x0, y0, x1, y1] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let point = 0; point < x.length; point++) {
    x0 = Math.min(x0, x[point]!);
    x1 = Math.max(x1, x[point]!);
    y0 = Math.min(y0, y[point]!);
    y1 = Math.max(y1, y[point]!);
  }
  return [x0, y0, x1, y1];
}

export function areaOf([x0, y0, x1, y1]: SurveyWindow): number {
  return (x1 - x0) * (y1 - y0);
}

/** Where the radar stands until it is moved. */
export function centralPlacement([x0, y0, x1, y1]: SurveyWindow): Placement {
  return { x: (x0 + x1) / 2, y: (y0 + y1) / 2, headingDeg: 0 };
}
