import {
  labelInSentence,
  type Scenario,
  type ScenarioKey,
} from "../../core/scenario/parameters.ts";
import { additionsInUse } from "../../tasks/advice/additions.ts";
import { useDocument } from "../state/document-store.ts";
import { Caption } from "../ui/layout.tsx";

const MAX_NAMED = 3;

/** For the keys whose labels would not read as names in a list. */
const NAMES: Partial<Record<ScenarioKey, string>> = {
  cellModel: "Gaussian cell",
  clutterSum: "coherent clutter",
  pulses: "Doppler filter",
  steeredElements: "steered beam",
  targetModel: "target fluctuation",
};

function nameOf(key: ScenarioKey): string {
  return NAMES[key] ?? labelInSentence(key);
}

function describeAdditions(scenario: Scenario): string {
  const names = additionsInUse(scenario).map(nameOf);
  const rest = names.length - MAX_NAMED;
  return names.slice(0, MAX_NAMED).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}

/** Says that the results rest on our additions. With the paper's own model it shows nothing. */
export function BeyondPaper() {
  const additions = useDocument(({ scenario }) => describeAdditions(scenario));
  if (additions === "") return null;
  return (
    <Caption data-beyond-paper>
      <span className="font-semibold text-ink">Beyond the paper.</span> These results use our own
      additions to its model: {additions}.
    </Caption>
  );
}
