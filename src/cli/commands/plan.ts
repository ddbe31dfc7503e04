import { readPlan } from "../../core/plan/plan.ts";
import { checkGoal, type PlacingGoal } from "../../core/studies/plan/place-radars.ts";
import { planSite, surveyedGround } from "../../core/studies/plan/plan.ts";
import type { SurveyWindow } from "../../core/survey/survey.ts";
import { numberFlag, usageError } from "../arguments.ts";
import type { Call, Command } from "../command.ts";
import { coordinatesFlag, WINDOW_FLAG } from "../coordinates.ts";
import { printJson } from "../output.ts";
import { percent, withProgress } from "../progress.ts";
import { readJsonFile } from "../read-file.ts";
import { scenarioKeysHelp } from "../scenario-help.ts";
import { forEachScenario, INPUT_OPERAND, SEED_FLAG, SET_FLAG } from "../scenario-input.ts";
import { readSiteInput, SURVEY_FLAGS } from "../survey-input.ts";

const FLAGS_OF_A_SURVEY = { window: WINDOW_FLAG, ...SURVEY_FLAGS };

async function readSurveyFlag(call: Call) {
  const path = call.flags.get("survey")?.[0];
  if (path !== undefined) return readSiteInput(path, call);
  const stray = Object.keys(FLAGS_OF_A_SURVEY).find((flag) => call.flags.has(flag));
  if (stray) throw usageError(`--${stray} is about a survey, so it needs --survey FILE.`);
  return undefined;
}

export const planCommand: Command = {
  summary: "Gives what a plan's radars cover, and places more of them.",
  operands: [
    {
      name: "PLAN",
      required: true,
      help: "A JSON file of radars, walls, a zone, mounts and places, or - for standard input.",
    },
    INPUT_OPERAND,
  ],
  flags: {
    survey: {
      value: "FILE",
      help: "The scatterers, as site reads them. Without it there are none.",
    },
    place: { value: "N", help: "Adds N radars, with the positions and headings that cover most." },
    cover: { value: "SHARE", help: "Adds the fewest radars that cover this share, such as 0.95." },
    seed: SEED_FLAG,
    ...FLAGS_OF_A_SURVEY,
    set: SET_FLAG,
  },
  example: "fence.json --survey trees.csv --cover 0.95 --set maxRangeM=60",
  details: scenarioKeysHelp,

  async run(call) {
    const [path = "-", input] = call.operands;
    if ([path, input, call.flags.get("survey")?.[0]].filter((name) => name === "-").length > 1) {
      throw usageError("Only one of PLAN, INPUT and --survey can be standard input.");
    }
    // Their values are checked as the library's are.
    const [place, cover, seed] = ["place", "cover", "seed"].map((flag) => numberFlag(call, flag));
    const goal = { place, cover, seed } as PlacingGoal;
    const window = coordinatesFlag(call, "window", WINDOW_FLAG) as SurveyWindow | undefined;

    const plan = readPlan(await readJsonFile(path));
    checkGoal(plan, goal);
    const site = await readSurveyFlag(call);
    const ground = surveyedGround(site?.survey ?? null, window ?? site?.placing?.window);
    const results = await withProgress((show) =>
      forEachScenario(
        input,
        call,
        (scenario, label) =>
          planSite(
            { scenario, plan, ...ground },
            {
              ...goal,
              onProgress: ({ fraction, radars, coveredShare }) =>
                show(
                  `${label}${percent(fraction)} done, ${percent(coveredShare)} covered by ${radars.length}`,
                ),
            },
          ),
        { defaults: site?.scenario },
      ),
    );
    printJson(results);
  },
};
