import { useMemo, useState, type RefObject } from "react";
import type { Scenario } from "../../core/scenario/parameters.ts";
import type { PanelRequest } from "../../core/studies/figures/types.ts";
import { useJob } from "../jobs/use-job.ts";
import { useDocument } from "../state/document-store.ts";
import { useOnScreen } from "../ui/use-on-screen.ts";

/** The scenario while `following`, and otherwise the last one seen, at no cost to a drag. */
function useScenarioWhile(following: boolean): Scenario {
  const [lastSeen, setLastSeen] = useState(() => useDocument.getState().scenario);
  const [wasFollowing, setWasFollowing] = useState(following);
  if (following !== wasFollowing) {
    setWasFollowing(following);
    setLastSeen(useDocument.getState().scenario);
  }
  return useDocument(({ scenario }) => (following ? scenario : lastSeen));
}

/** A panel's curves. Off the screen it computes once, to lay itself out, and then rests. */
export function useFigure(
  element: RefObject<Element | null>,
  { panel, released, printed }: Omit<PanelRequest, "scenario">,
) {
  const onScreen = useOnScreen(element);
  const scenario = useScenarioWhile(onScreen);
  const isBehind = useDocument((document) => !onScreen && document.scenario !== scenario);
  const request = useMemo(
    () => ({ panel, scenario, released, printed }),
    [panel, scenario, released, printed],
  );
  const job = useJob("theoryFigure", request);
  return { ...job, stale: job.stale || isBehind, request, onScreen };
}
