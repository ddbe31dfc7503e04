export const COORDINATE_UNITS = ["m", "ft", "degrees", "us-ft", "km", "cm", "mm"] as const;
export const RCS_UNITS = ["m2", "dbsm"] as const;
export const WIDTH_UNITS = ["m", "cm", "mm", "in", "ft"] as const;

export type CoordinateUnits = (typeof COORDINATE_UNITS)[number];
export type RcsUnits = (typeof RCS_UNITS)[number];
export type WidthUnits = (typeof WIDTH_UNITS)[number];

export const UNIT_NAMES: Record<CoordinateUnits | RcsUnits | WidthUnits, string> = {
  m: "metres",
  ft: "feet",
  degrees: "degrees",
  "us-ft": "US survey feet",
  km: "kilometres",
  cm: "centimetres",
  mm: "millimetres",
  in: "inches",
  m2: "m²",
  dbsm: "dBsm",
};

/** A column's header, or its number counted from 1. */
export type ColumnChoice = string | number;

/** What to assume of a survey file. Whatever is left out is taken from the file. */
export interface SurveyOptions {
  /** What the survey, and messages about it, call the file. */
  name?: string;
  x?: ColumnChoice;
  y?: ColumnChoice;
  /** Null reads no RCS, even if the file has some. */
  rcs?: ColumnChoice | null;
  /** In degrees, x is the longitude and y the latitude. */
  units?: CoordinateUnits;
  rcsUnits?: RcsUnits;
  /** The column of each point's diameter. None is read unless it is named here. */
  width?: ColumnChoice | null;
  widthUnits?: WidthUnits;
  /** A workbook's sheet: its name, or its number counted from 1. */
  sheet?: ColumnChoice;
  /** Leaves out the rows that cannot be read, and lists them in the survey's notes. */
  skipBadRows?: boolean;
}

/** The columns in use, counted from 1, so that they can be handed back as options. */
export interface ChosenColumns {
  x?: number;
  y?: number;
  rcs?: number;
  units: CoordinateUnits;
  rcsUnits: RcsUnits;
  width?: number;
  widthUnits?: WidthUnits;
}

/** Enough of a file for a user to choose its columns. */
export interface TablePreview {
  columns: string[];
  preview: string[][];
  chosen: ChosenColumns;
}

/** A workbook's sheets, and the one that was read. */
export interface Sheets {
  names: string[];
  chosen?: string;
}

/** A line or a polygon's ring from a file, which may serve as walls or as the zone. */
export interface Outline {
  name: string;
  /** A closed outline does not repeat its first point. */
  isClosed: boolean;
  /** Longitudes and latitudes if `inDegrees`, and otherwise metres. */
  points: [number, number][];
  inDegrees: boolean;
}
