import type { ErrorCode } from "../../core/errors.ts";
import type {
  Outline,
  Sheets,
  SurveyOptions,
  TablePreview,
} from "../../core/survey/read/options.ts";
import { attemptSurveyFile } from "../../core/survey/read/read-survey-file.ts";
import type { Survey } from "../../core/survey/survey.ts";

export interface ImportRequest {
  input: Uint8Array | string;
  options?: SurveyOptions;
}

export interface ImportProblem {
  code: ErrorCode;
  message: string;
  /** Choosing the columns or the units would settle it. */
  ambiguous: boolean;
  /** How many rows `skipBadRows` would leave out. It is 0 if skipping would not help. */
  badRows: number;
}

/** Holds a survey or a problem, and the table wherever the file has one. */
export interface SurveyImport {
  survey?: Survey;
  problem?: ImportProblem;
  table?: TablePreview;
  outlines?: Outline[];
  sheets?: Sheets;
}

/** Reads a survey for a user who can be asked about it, so bad input is never thrown. */
export async function importSurvey({ input, options }: ImportRequest): Promise<SurveyImport> {
  const attempt = await attemptSurveyFile(input, options);
  const { table, outlines, sheets } = attempt;
  if ("survey" in attempt) return { survey: attempt.survey, table, outlines, sheets };
  const { error, ambiguous, badRows } = attempt;
  return {
    problem: { code: error.code, message: error.message, ambiguous, badRows },
    table,
    outlines,
    sheets,
  };
}
