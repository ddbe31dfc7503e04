import type { UserDocument } from "../../../../core/document/document.ts";
import { isMentioned, mentionOf } from "../../../../core/document/link-survey.ts";
import { DEFAULT_SETTINGS } from "../../../../core/document/settings/index.ts";
import { UNPLACED } from "../../../../core/document/settings/site.ts";
import { planToJson, type Plan } from "../../../../core/plan/plan.ts";
import { changedKeys, DEFAULT_SCENARIO } from "../../../../core/scenario/parameters.ts";
import type { SiteExample } from "../../../../tasks/site/examples.ts";
import { useDocument } from "../../../state/document-store.ts";
import { showParts, useAwaitedSurvey } from "../../../state/site.ts";
import { cancelImport } from "../import/import-store.ts";

const textOf = (plan: Plan) => JSON.stringify(planToJson(plan));

/** The parts that an example would replace and that are the user's own work, by name. */
export function ownParts(document: UserDocument, examples: readonly SiteExample[]): string[] {
  const { scenario, survey, plan, picture, settings } = document;
  const isPlaced = Object.entries(UNPLACED).some(
    ([key, value]) => settings[key as keyof typeof UNPLACED] !== value,
  );
  const isOwn = {
    scenario: [DEFAULT_SCENARIO, ...examples.map((example) => example.scenario)].every(
      (given) => changedKeys(scenario, given).length > 0,
    ),
    survey: survey && !examples.some((example) => isMentioned(survey, mentionOf(example.survey))),
    plan: plan ? examples.every((example) => textOf(example.plan) !== textOf(plan)) : isPlaced,
    picture,
  };
  return Object.entries(isOwn).flatMap(([part, own]) => (own ? [part] : []));
}

/** One step of the history. With `keepScenario`, the user's own radar is tried on the example's site. */
export function showExample(example: SiteExample, keepScenario = false): void {
  const { survey, plan, scenario, presetId, window } = example;
  const [x0, y0, x1, y1] = window;
  cancelImport();
  useAwaitedSurvey.setState({ searching: false });
  showParts({
    survey,
    plan,
    ...(!keepScenario && { scenario }),
    settings: {
      ...useDocument.getState().settings,
      ...UNPLACED,
      "site.x0": x0,
      "site.y0": y0,
      "site.x1": x1,
      "site.y1": y1,
      "site.sample": DEFAULT_SETTINGS["site.sample"],
      ...(!keepScenario && { "design.preset": presetId }),
    },
  });
}
