import { useEffect, useMemo, useState } from "react";
import { useStore } from "zustand";
import type { Scenario } from "../../../core/scenario/parameters.ts";
import { createScopePlayer } from "../../jobs/scope-player.ts";
import { useJob } from "../../jobs/use-job.ts";
import { useSeed } from "../../state/document-store.ts";
import { welcomesMotion } from "../../ui/observers.ts";

/** Runs the scope for a scenario while it is on screen. It is busy only until its first frame. */
export function useScope(scenario: Scenario, onScreen: boolean) {
  const [player] = useState(createScopePlayer);
  const [playing, setPlaying] = useState(welcomesMotion);
  const [layout, setLayout] = useState(0);
  const seed = useSeed();
  const threshold = useJob("thresholdRule", onScreen ? scenario : null);
  // The picture follows a drag at once, and is marked when its own threshold arrives.
  const rule = threshold.stale || threshold.error ? undefined : threshold.value;
  const setup = useMemo(() => ({ scenario, rule, seed, layout }), [scenario, rule, seed, layout]);

  useEffect(() => player.close, [player]);
  useEffect(
    () => player.show(onScreen ? setup : null, playing),
    [player, setup, onScreen, playing],
  );

  const stale = useStore(player.store, (state) => state.setup !== setup);
  const error = useStore(player.store, (state) => state.error);
  const busy = onScreen && error === undefined && (stale || threshold.busy);
  return {
    player,
    playing,
    setPlaying,
    nextLayout: () => setLayout(layout + 1),
    job: { busy, stale, error, retry: player.retry },
    threshold,
  };
}
