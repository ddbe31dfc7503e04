import type { PlacingOptions } from "../../core/studies/site/placing.ts";
import { measureSite } from "../../core/studies/site/site.ts";
import { numberFlag, usageError } from "../arguments.ts";
import type { Command } from "../command.ts";
import { coordinatesFlag, WINDOW_FLAG } from "../coordinates.ts";
import { printJson } from "../output.ts";
import { scenarioKeysHelp } from "../scenario-help.ts";
import { forEachScenario, INPUT_OPERAND, SET_FLAG } from "../scenario-input.ts";
import { readSiteInput, SURVEY_FLAGS } from "../survey-input.ts";

const PLACING_FLAGS = {
  window: WINDOW_FLAG,
  radar: {
    value: "X,Y",
    help: "Where the radar stands, in metres. The default is the window's centre.",
  },
  heading: {
    value: "DEG",
    help: "Where it looks. The default, 0, is along +x, and headings turn towards +y.",
  },
};

export const siteCommand: Command = {
  summary: "Measures a surveyed site, and gives the coverage on that very layout.",
  operands: [
    {
      name: "SURVEY",
      required: true,
      help: "A table of x and y (text or .xlsx), GeoJSON, KML, KMZ, GPX, a site file that the page saved, or - for standard input.",
    },
    INPUT_OPERAND,
  ],
  flags: { ...PLACING_FLAGS, ...SURVEY_FLAGS, set: SET_FLAG },
  example: "trees.csv --window 0,0,200,200 --radar 95,96 --heading 45 --set targetRangeM=20",
  details: scenarioKeysHelp,

  async run(call) {
    const [path = "-", input] = call.operands;
    if (path === "-" && input === "-") {
      throw usageError("SURVEY and INPUT cannot both be standard input. Put one in a file.");
    }
    const window = coordinatesFlag(call, "window", WINDOW_FLAG);
    const radar = coordinatesFlag(call, "radar", PLACING_FLAGS.radar);
    const heading = numberFlag(call, "heading");

    const { survey, scenario, placing } = await readSiteInput(path, call);
    // Their values are checked as the library's are.
    const resultFor = measureSite(survey, {
      window: window ?? placing?.window,
      radar: radar ?? placing?.radar,
      heading: heading ?? placing?.heading,
    } as PlacingOptions);
    printJson(await forEachScenario(input, call, resultFor, { defaults: scenario }));
  },
};
