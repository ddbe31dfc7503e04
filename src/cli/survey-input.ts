import { readDocumentFile } from "../core/document/document-file.ts";
import type { UserDocument } from "../core/document/document.ts";
import { ClutterscopeError } from "../core/errors.ts";
import type { Scenario } from "../core/scenario/parameters.ts";
import type { PlacingOptions } from "../core/studies/site/placing.ts";
import { refuseFileOptions } from "../core/studies/site/survey-input.ts";
import { COORDINATE_UNITS, RCS_UNITS, type SurveyOptions } from "../core/survey/read/options.ts";
import { attemptSurvey } from "../core/survey/read/read-survey.ts";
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
    skipBadRows: flags.has("skip-bad-rows") || undefined,
  };
}

/** The reader's messages serve the page too, so they do not know the flags. */
function surveyIn(bytes: Uint8Array, options: SurveyOptions): Survey {
  const attempt = attemptSurvey(bytes, options);
  if ("survey" in attempt) return attempt.survey;
  const { error, ambiguous, badRows } = attempt;
  const hints = [
    ambiguous && "Use --x, --y and --rcs (a header, a number or none), --units and --rcs-units.",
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
  if (isSavedByPage(bytes)) {
    refuseFileOptions(options);
    return savedSite(readDocumentFile(bytes, name), name);
  }
  return { survey: surveyIn(bytes, { ...options, name }) };
}
