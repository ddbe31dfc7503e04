import { SITE_SETTINGS } from "../../document/settings/site.ts";
import { ClutterscopeError } from "../../errors.ts";
import { badValue, quote } from "../../scenario/check-value.ts";
import {
  boundingBox,
  centralPlacement,
  type Placement,
  type Survey,
  type SurveyWindow,
} from "../../survey/survey.ts";

/** In the survey's coordinates, once they are in metres. */
export interface PlacingOptions {
  /** The rectangle that was surveyed. By default it is the points' bounding box. */
  window?: SurveyWindow;
  /** Where the radar stands. By default it is the window's centre. */
  radar?: readonly [x: number, y: number];
  /** In degrees. The default, 0, is along +x, and headings turn towards +y. */
  heading?: number;
}

const FARTHEST_M = SITE_SETTINGS["site.x0"].max;

function checkCoordinates(key: string, list: unknown, names: string[]): void {
  if (!Array.isArray(list) || list.length !== names.length) {
    const message = `${key} must be a list of ${names.length} numbers: ${names.join(", ")}.`;
    throw new ClutterscopeError("bad-value", message, key);
  }
  for (const [index, name] of names.entries()) {
    const value: unknown = list[index];
    if (typeof value === "number" && Math.abs(value) <= FARTHEST_M) continue;
    const accepted = `a number of metres, within ${FARTHEST_M.toExponential().replace("+", "")} of 0`;
    const message = `The ${name} of ${key} is ${quote(value)}, but must be ${accepted}.`;
    throw new ClutterscopeError("bad-value", message, key);
  }
}

/** Checks a caller's window and radar, and fills in the defaults. */
export function resolvePlacing(
  survey: Survey,
  { window = boundingBox(survey), radar, heading = 0 }: PlacingOptions,
): { window: SurveyWindow; radar: Placement } {
  checkCoordinates("window", window, ["x0", "y0", "x1", "y1"]);
  if (radar !== undefined) checkCoordinates("radar", radar, ["x", "y"]);
  if (!Number.isFinite(heading)) throw badValue("heading", heading, "a number of degrees");

  const centre = centralPlacement(window);
  const [x, y] = radar ?? [centre.x, centre.y];
  return { window, radar: { x, y, headingDeg: heading } };
}
