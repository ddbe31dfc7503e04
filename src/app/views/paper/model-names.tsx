import { followsTheorem2 } from "../../../core/scenario/model-options.ts";
import { additionsInUse } from "../../../tasks/advice/additions.ts";
import { useDocument } from "../../state/document-store.ts";

export function useHasAdditions(): boolean {
  return useDocument(({ scenario }) => additionsInUse(scenario).length > 0);
}

/** What the curves of P_DC come from. It is a theorem only while the model is the paper's. */
export function CoverageModel() {
  const isNarrow = useDocument(({ scenario }) => scenario.cellModel === "narrow");
  if (useHasAdditions()) return "Our extended model";
  return isNarrow ? "Theorem 1" : "Equation (12)’s exact cell";
}

/** The same for the optimum bandwidth and the matched threshold. */
export function OptimumModel() {
  const isSearched = useDocument(({ scenario }) => !followsTheorem2(scenario));
  if (useHasAdditions()) return "Our extended model’s optimum, and the matched threshold";
  return isSearched ? "A search for the optimum, and Corollary 2.1" : "Theorem 2 and its corollary";
}
