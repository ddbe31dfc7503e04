import { ClutterscopeError } from "../../errors.ts";
import type { Survey } from "../survey.ts";
import { openFeatures } from "./features.ts";
import { formatOf } from "./format.ts";
import type { SurveyOptions } from "./options.ts";
import {
  type Attempt,
  attemptSource,
  checkArguments,
  failedAttempt,
  nameIn,
  openText,
} from "./read-survey.ts";
import type { Source } from "./table.ts";

/** Each format's library is loaded only when a file needs it. */
async function openFile(input: Uint8Array | string, options: SurveyOptions): Promise<Source> {
  const name = nameIn(options);
  const format = formatOf(input);
  if (format === "kml" || format === "gpx") {
    const { readGpx, readKml } = await import("./markup.ts");
    return openFeatures((format === "kml" ? readKml : readGpx)(input, name), name, options);
  }
  if (format !== "zip" || typeof input === "string") return openText(input, options);

  const { openArchive } = await import("./archive.ts");
  const archive = openArchive(input, name);
  if ("workbook" in archive) {
    const { openWorkbook } = await import("./workbook.ts");
    return openWorkbook(archive.workbook, name, options.sheet ?? undefined);
  }
  const { readKml } = await import("./markup.ts");
  const file = readKml(archive.kml, name);
  return openFeatures({ ...file, notes: [...archive.notes, ...(file.notes ?? [])] }, name, options);
}

/** Reads a survey of any format as far as it can be read. Bad input is returned, not thrown. */
export async function attemptSurveyFile(
  input: Uint8Array | string,
  options: SurveyOptions = {},
): Promise<Attempt> {
  try {
    checkArguments(input, options);
    return attemptSource(await openFile(input, options), options);
  } catch (error) {
    if (!(error instanceof ClutterscopeError)) throw error;
    return failedAttempt(error);
  }
}

export async function readSurveyFile(
  input: Uint8Array | string,
  options: SurveyOptions = {},
): Promise<Survey> {
  const attempt = await attemptSurveyFile(input, options);
  if ("error" in attempt) throw attempt.error;
  return attempt.survey;
}
