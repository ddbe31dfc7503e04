import { readDocumentFile } from "../core/document/document-file.ts";
import type { UserDocument } from "../core/document/document.ts";
import { ClutterscopeError } from "../core/errors.ts";
import type { Scenario } from "../core/scenario/parameters.ts";
import type { PlacingOptions } from "../core/studies/site/placing.ts";
import { refuseFileOptions } from "../core/studies/site/survey-input.ts";
import { formatOf } from "../core/survey/read/format.ts";
import {
  COORDINATE_UNITS,
  RCS_UNITS,
  type SurveyOptions,
  WIDTH_UNITS,
} from "../core/survey/read/options.ts";
import { attemptSurveyFile } from "../core/survey/read/read-survey-file.ts";
import { checkSurveySize } from "../core/survey/read/survey-text.ts";
import { boundingBox, centralPlacement, type Survey } from "../core/survey/survey.ts";
import { usageError } from "./arguments.ts";
import type { Call, Flag } from "./command.ts";
import { isSavedByPage, nameOf, readBytes } from "./read-file.ts";

export const SURVEY_FLAGS: Record<string, Flag> = {
  x: { value: "COLUMN", help: "The column of x: its header, or its number counted from 1." },
  y: { value: "COLUMN", help: "The column of y." },
  rcs: { value: "COLUMN", help: "The column of RCS, or none to read no RCS." },
  units: { value: "UNIT", help: `The unit of x and y: ${COORDINATE_UNITS.join(", ")}.` },
  "rcs-units": { value: "UNIT", help: `The unit of the RCS: ${RCS_UNITS.join(" or ")}.` },
  width: {
    value: "COLUMN",
    help: "The column of each scatterer's diameter. None is read unasked.",
  },
  "width-units": { value: "UNIT", help: `The unit of the widths: ${WIDTH_UNITS.join(", ")}.` },
  sheet: { value: "SHEET", help: "A workbook's sheet: its name, or its number counted from 1." },
  "skip-bad-rows": { help: "Leaves out the rows that cannot be read, and warns of them." },
};

/** A survey, with what its file sets where the command line does not. */
export interface SiteInput {
  survey: Survey;
  scenario?: Scenario;
  placing?: PlacingOptions;
}

function surveyOptions({ flags }: Call): SurveyOptions {
  const valueOf = (flag: string) => flags.get(flag)?.[0];
  const rcs = valueOf("rcs");
  // The reader checks the units, and names those that it accepts.
  return {
    x: valueOf("x"),
    y: valueOf("y"),
    rcs: rcs === "none" ? null : rcs,
    units: valueOf("units")?.toLowerCase() as SurveyOptions["units"],
    rcsUnits: valueOf("rcs-units")?.toLowerCase() as SurveyOptions["rcsUnits"],
    width: valueOf("width"),
    widthUnits: valueOf("width-units")?.toLowerCase() as SurveyOptions["widthUnits"],
    sheet: valueOf("sheet"),
    skipBadRows: flags.has("skip-bad-rows") || undefined,
  };
}

function flagsFor({ key }: ClutterscopeError): string {
  if (key === "sheet") return "Use --sheet.";
  if (key === "width") return "Use --width (a header or a number) and --width-units.";
  return "Use --x, --y and --rcs (a header, a number or none), --units and --rcs-units.";
}

/** The reader's messages serve the page too, so they do not know the flags. */
async function surveyIn(bytes: Uint8Array, options: SurveyOptions): Promise<Survey> {
  const attempt = await attemptSurveyFile(bytes, options);
  if ("survey" in attempt) return attempt.survey;
  const { error, ambiguous, badRows } = attempt;
  const hints = [
    ambiguous && flagsFor(error),
    badRows > 0 && !options.skipBadRows && "--skip-bad-rows leaves such rows out.",
  ];
  const message = [error.message, ...hints].filter(Boolean).join(" ");
  throw new ClutterscopeError(error.code, message, error.key);
}

function savedSite({ survey, plan, scenario, settings }: UserDocument, name: string): SiteInput {
  if (!survey) throw usageError(`${name} holds a scenario, but no survey. Give it as INPUT.`);
  if (survey.x.length === 0) return { survey, scenario };
  const [x0, y0, x1, y1] = boundingBox(survey);
  const window = [
    settings["site.x0"] ?? x0,
    settings["site.y0"] ?? y0,
    settings["site.x1"] ?? x1,
    settings["site.y1"] ?? y1,
  ] as const;
  if (plan) {
    const [first] = plan.radars;
    const radar = first && ([first.x, first.y] as const);
    return { survey, scenario, placing: { window, radar, heading: first?.headingDeg } };
  }
  const [x, y] = [settings["site.radarX"], settings["site.radarY"]];
  const centre = centralPlacement(window);
  // A radar that was never moved follows the window, even one that a flag gives.
  const radar = (x ?? y) === null ? undefined : ([x ?? centre.x, y ?? centre.y] as const);
  return { survey, scenario, placing: { window, radar, heading: settings["site.heading"] } };
}

export async function readSiteInput(path: string, call: Call): Promise<SiteInput> {
  const name = nameOf(path);
  const options = surveyOptions(call);
  const bytes = await readBytes(path, () => checkSurveySize);
  if (formatOf(bytes) === "table" && isSavedByPage(bytes)) {
    refuseFileOptions(options);
    return savedSite(readDocumentFile(bytes, name), name);
  }
  return { survey: await surveyIn(bytes, { ...options, name }) };
}
