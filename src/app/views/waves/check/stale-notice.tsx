import { formatFieldValue } from "../../../../core/quantity/format.ts";
import {
  changedKeys,
  labelInSentence,
  PARAMETERS,
  type Scenario,
} from "../../../../core/scenario/parameters.ts";
import type { RunRequest } from "../../../jobs/fullwave-run.ts";
import { useDocument } from "../../../state/document-store.ts";
import { Button } from "../../../ui/button.tsx";
import { Notice } from "../../../ui/notice.tsx";

/** Each key of `scenario` that differs in `other`, with its own value: "bandwidth 200 MHz". */
export function describeDifferences(scenario: Scenario, other: Scenario): string[] {
  return changedKeys(scenario, other).map((key) => {
    return `${labelInSentence(key)} ${formatFieldValue(PARAMETERS[key], scenario[key])}`;
  });
}

const MAX_NAMED = 4;

/** What a run had that the page no longer has. The run is current if there is nothing. */
export function outdatedBy(request: RunRequest, scenario: Scenario, seed: number): string[] {
  const differences = describeDifferences(request.scenario, scenario);
  return request.seed === seed ? differences : [...differences, `seed ${request.seed}`];
}

export function StaleNotice(props: { request: RunRequest; differences: string[] }) {
  const { request, differences } = props;
  const unnamed = differences.length - MAX_NAMED;
  const goBack = () => useDocument.setState({ scenario: request.scenario, seed: request.seed });
  return (
    <Notice
      tone="info"
      action={
        <Button small onClick={goBack}>
          Go back
        </Button>
      }
    >
      The dimmed results are for an earlier scenario, with{" "}
      {differences.slice(0, MAX_NAMED).join(", ")}
      {unnamed > 0 && ` and ${unnamed} more`}.
    </Notice>
  );
}
