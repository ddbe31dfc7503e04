import type { Scenario } from "../../../../core/scenario/parameters.ts";
import { changeScenario } from "../../../state/document-store.ts";
import { Button } from "../../../ui/button.tsx";
import { Notice } from "../../../ui/notice.tsx";
import { describeDifferences } from "./changes.ts";

interface UnfitNoticeProps {
  scenario: Scenario;
  reasons: readonly string[];
  nearest: Scenario;
}

/** Says why the check does not cover a scenario, and offers the nearest one that it does. */
export function UnfitNotice({ scenario, reasons, nearest }: UnfitNoticeProps) {
  return (
    <Notice tone="warning">
      <p className="font-semibold">The check does not cover this scenario.</p>
      <ul className="list-disc pl-4">
        {reasons.map((reason) => (
          <li key={reason}>{reason}</li>
        ))}
      </ul>
      <p className="my-2">
        The nearest that fits has {describeDifferences(nearest, scenario).join(", ")}.
      </p>
      <Button look="primary" onClick={() => changeScenario(nearest)}>
        Use the nearest that fits
      </Button>
    </Notice>
  );
}
