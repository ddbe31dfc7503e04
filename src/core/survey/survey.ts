/** The scatterers of a real site. Point i is at (x[i], y[i]), in metres. */
export interface Survey {
  /** The file's name, or whatever else the user knows it by. */
  name: string;
  x: Float64Array;
  y: Float64Array;
  /** Each point's own RCS, and NaN where it has none. Null if no point has one. */
  rcsM2: Float64Array | null;
  /** What the reader did to the file's numbers, such as projecting them, as whole sentences. */
  notes: readonly string[];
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
export const MAX_COORDINATE_M = 1e9;
export const MAX_RCS_M2 = 1e12;
